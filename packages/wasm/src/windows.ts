import type { Side } from './scheme.js';

/** A side's neighbours as `rows` and `windows` of `Side` in assembly/transfer.ts. */
export type Windows = Readonly<Record<'rows' | 'windows', Int32Array>>;

const known = new WeakMap<Side, Windows>();

/** Away from the borders, all rows have one window at different origins. A full table would be larger than the maps that it reads. */
export function windowsOf(side: Side): Windows {
  const cached = known.get(side);
  if (cached) return cached;
  const { neighbours, offsets } = side;
  const rows = new Int32Array((2 * neighbours.length) / offsets);
  const places = new Map<string, number>();
  const windows: number[] = [];
  const window = new Int32Array(offsets);
  for (let row = 0, place = 0; row < rows.length / 2; row++) {
    const own = neighbours.subarray(row * offsets, (row + 1) * offsets);
    let origin = 2 ** 31 - 1;
    for (let d = 0; d < offsets; d++) if (own[d] >= 0 && own[d] < origin) origin = own[d];
    let isAsBefore = row > 0;
    for (let d = 0; d < offsets; d++) {
      window[d] = own[d] < 0 ? -1 : own[d] - origin;
      isAsBefore &&= window[d] === windows[place + d];
    }
    if (!isAsBefore) {
      const key = window.join();
      place = places.get(key) ?? windows.length;
      if (place === windows.length) for (const offset of window) windows.push(offset);
      places.set(key, place);
    }
    rows[2 * row] = 4 * place;
    rows[2 * row + 1] = origin;
  }
  const made = { rows, windows: Int32Array.from(windows) };
  known.set(side, made);
  return made;
}
