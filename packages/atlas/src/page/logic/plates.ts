import type { Column } from '../../data/cells.js';

const FORMATS = [
  [2, 3],
  [3, 4],
  [4, 6],
  [6, 8],
  [8, 12],
  [16, 24],
  [32, 48],
];

export interface Well {
  /** Its level in the column of wells. */
  readonly level: number;
  readonly row: number;
  readonly column: number;
  readonly count: number;
  /** Of a column of numbers its mean, and of one of text the commonest level. NaN where no object has a value. */
  readonly value: number;
}

/** From 0, for a name such as B03 or AA12. */
export function placeOf(name: string): { row: number; column: number } | undefined {
  const [, letters, digits] = /^([A-Z]|A[A-F])[-_ ]?0*([1-9]\d?)$/.exec(name.toUpperCase()) ?? [];
  if (!letters) return undefined;
  return {
    row: 26 * (letters.length - 1) + letters.charCodeAt(letters.length - 1) - 65,
    column: Number(digits) - 1,
  };
}

export const rowName = (row: number): string => (row < 26 ? '' : 'A') + String.fromCharCode(65 + (row % 26));

/** The rows and columns of the least plate that has all these wells. Undefined where they are not wells. */
export function formatOf(names: readonly string[]): number[] | undefined {
  const places = names.flatMap((name) => placeOf(name) ?? []);
  if (places.length === 0) return undefined;
  return FORMATS.find(([rows, columns]) => places.every(({ row, column }) => row < rows && column < columns));
}

function summaryOf({ levels, values }: Column, objects: readonly number[]): number {
  const own = objects
    .map((object) => values[object])
    .filter((value) => (levels ? value >= 0 : Number.isFinite(value)));
  if (!levels) return own.reduce((a, b) => a + b, 0) / own.length;
  const counts = new Map<number, number>();
  for (const level of own) counts.set(level, (counts.get(level) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? Number.NaN;
}

/** The wells that some of the `objects` are in. */
export function wellsOf(wells: Column, shown: Column, objects: Int32Array): Well[] {
  const members = (wells.levels ?? []).map((): number[] => []);
  for (const object of objects) members[wells.values[object]]?.push(object);
  return members.flatMap((own, level) => {
    const place = placeOf(wells.levels?.[level] ?? '');
    return place && own.length > 0
      ? { level, ...place, count: own.length, value: summaryOf(shown, own) }
      : [];
  });
}
