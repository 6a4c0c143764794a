import type { Plane } from './planes.js';

/** Each pixel's object, from 1, with 0 for the ground. */
export interface Labels extends Plane<Int32Array> {
  /** For each object in turn, the number that its mask gave it. Default: its label. */
  readonly numbers?: readonly number[];
  /** For each object in turn, the class that its outline was given. */
  readonly classes?: readonly (string | undefined)[];
  /** By label, all the pixels of each object that another partly covers. */
  readonly covered?: ReadonlyMap<number, Int32Array>;
  /** Not 0 on a second compartment, such as the nuclei within cells. */
  readonly inner?: ArrayLike<number>;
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

/** In the order of their labels. `stretch` has a pixel's depth, height and width. */
export function regionsOf(
  { depth, height, width, values, covered }: Labels,
  [deep, tall]: readonly number[] = [1, 1],
): Region[] {
  const regions: { -readonly [Key in keyof Region]: Region[Key] }[] = [];
  const regionOf = (label: number): (typeof regions)[number] => {
    regions[label - 1] ??= { label, area: 0, slice: 0, row: 0, column: 0, radius: 0, isAtEdge: false };
    return regions[label - 1];
  };
  const visit = (use: (region: (typeof regions)[number], s: number, r: number, c: number) => void): void => {
    for (let line = 0, at = 0; at < values.length; line++)
      for (let c = 0; c < width; c++, at++) {
        const label = values[at];
        if (label !== 0 && !covered?.has(label))
          use(regionOf(label), Math.floor(line / height), line % height, c);
      }
    for (const [label, places] of covered ?? [])
      for (const at of places) use(regionOf(label), 0, Math.floor(at / width), at % width);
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
  const present = regions.filter(Boolean);
  for (const region of present) {
    region.slice /= region.area;
    region.row /= region.area;
    region.column /= region.area;
  }
  visit((region, s, r, c) => {
    const square =
      (deep * (s - region.slice)) ** 2 + (tall * (r - region.row)) ** 2 + (c - region.column) ** 2;
    region.radius = Math.max(region.radius, Math.sqrt(square));
  });
  return present;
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
