import type { Plane } from './planes.js';

/** Each pixel's object, from 1, with 0 for the ground. */
export interface Labels extends Plane<Int32Array> {
  /** For each object in turn, the number that its mask gave it. Default: its label. */
  readonly numbers?: readonly number[];
}

export interface Region {
  readonly label: number;
  readonly area: number;
  /** The centroid. */
  readonly slice: number;
  readonly row: number;
  readonly column: number;
  /** The farthest pixel's distance from the centroid, in pixels along a row. */
  readonly radius: number;
  readonly isAtEdge: boolean;
}

/** Numbers the connected parts of what is not 0, in the order of their first pixels. Corners connect where `diagonal`. */
export function connectedParts(
  { depth, height, width, values }: Plane<ArrayLike<number>>,
  diagonal = true,
): Labels {
  const labels = new Int32Array(values.length);
  const stack: number[] = [];
  for (let first = 0, count = 0; first < labels.length; first++) {
    if (!values[first] || labels[first]) continue;
    labels[first] = ++count;
    for (let at: number | undefined = first; at !== undefined; at = stack.pop()) {
      const slice = Math.floor(at / (height * width));
      const row = Math.floor(at / width) - slice * height;
      const column = at % width;
      for (let s = Math.max(0, slice - 1); s <= Math.min((depth ?? 1) - 1, slice + 1); s++) {
        for (let r = Math.max(0, row - 1); r <= Math.min(height - 1, row + 1); r++) {
          for (let c = Math.max(0, column - 1); c <= Math.min(width - 1, column + 1); c++) {
            const next = (s * height + r) * width + c;
            if (labels[next] || values[next] !== values[first]) continue;
            if (!diagonal && Number(s !== slice) + Number(r !== row) + Number(c !== column) > 1) continue;
            labels[next] = count;
            stack.push(next);
          }
        }
      }
    }
  }
  return { depth, height, width, values: labels };
}

/** In the order of their labels, which run from 1 with no gap. `stretch` has a pixel's depth, height and width. */
export function regionsOf(
  { depth, height, width, values }: Labels,
  [deep, tall]: readonly number[] = [1, 1],
): Region[] {
  const regions: { -readonly [Key in keyof Region]: Region[Key] }[] = [];
  const visit = (use: (region: (typeof regions)[number], s: number, r: number, c: number) => void): void => {
    for (let line = 0, at = 0; at < values.length; line++)
      for (let c = 0; c < width; c++, at++) {
        const label = values[at];
        if (label === 0) continue;
        regions[label - 1] ??= { label, area: 0, slice: 0, row: 0, column: 0, radius: 0, isAtEdge: false };
        use(regions[label - 1], Math.floor(line / height), line % height, c);
      }
  };
  visit((region, s, r, c) => {
    region.area++;
    region.slice += s;
    region.row += r;
    region.column += c;
    region.isAtEdge ||=
      r === 0 ||
      c === 0 ||
      r === height - 1 ||
      c === width - 1 ||
      (depth !== undefined && (s === 0 || s === depth - 1));
  });
  for (const region of regions) {
    region.slice /= region.area;
    region.row /= region.area;
    region.column /= region.area;
  }
  visit((region, s, r, c) => {
    const square =
      (deep * (s - region.slice)) ** 2 + (tall * (r - region.row)) ** 2 + (c - region.column) ** 2;
    region.radius = Math.max(region.radius, Math.sqrt(square));
  });
  return regions;
}

/** The value that half of all the objects' area lies below, which specks do not sway. */
export function typicalOf(regions: readonly Region[], measure: (region: Region) => number): number {
  let rest = regions.reduce((sum, { area }) => sum + area, 0) / 2;
  for (const region of regions.toSorted((a, b) => measure(a) - measure(b))) {
    rest -= region.area;
    if (rest <= 0) return measure(region);
  }
  return 0;
}

/** Spreads each object by up to `reach` pixels over what `allowed` marks, until it meets another. */
export function grown({ height, width, values }: Labels, allowed: ArrayLike<number>, reach: number): Labels {
  const labels = values.slice();
  let front: number[] = [];
  for (let at = 0; at < labels.length; at++) if (labels[at]) front.push(at);
  for (let round = 0; round < reach; round++) {
    const next: number[] = [];
    for (const at of front) {
      const row = Math.floor(at / width);
      const column = at - row * width;
      for (let r = Math.max(0, row - 1); r <= Math.min(height - 1, row + 1); r++) {
        for (let c = Math.max(0, column - 1); c <= Math.min(width - 1, column + 1); c++) {
          const to = r * width + c;
          // Corners count in every other round, so that the front is nearly round.
          if (labels[to] || !allowed[to] || (round % 2 === 0 && r !== row && c !== column)) continue;
          labels[to] = labels[at];
          next.push(to);
        }
      }
    }
    front = next;
  }
  return { height, width, values: labels };
}
