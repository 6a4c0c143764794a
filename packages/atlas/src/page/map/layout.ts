// Where things go on the map. A place is from 0 to 1 along the longer side, with y downwards.
import { quadtree } from 'd3-quadtree';
import { backdrop, type Column, everyObject, map, pictured } from '../data.js';

const ends = [0, 1].map((axis) => {
  const along = [...map, ...backdrop].filter((_, i) => i % 2 === axis);
  return [along.reduce((a, b) => Math.min(a, b)), along.reduce((a, b) => Math.max(a, b))];
});
const span = Math.max(...ends.map(([low, high]) => high - low)) || 1;

/** About the middle, which is 0. */
const placesOf = (points: Float32Array): Float32Array[] =>
  ends.map(([low, high], axis) =>
    new Float32Array(points.length / 2).map(
      (_, i) => ((axis ? -1 : 1) * (points[2 * i + axis] - (low + high) / 2)) / span,
    ),
  );

export const [xs, ys] = placesOf(map);
export const [backdropXs, backdropYs] = placesOf(backdrop);
export const [wide, tall] = ends.map(([low, high]) => Math.max(0.2, (high - low) / span));

let tree: ReturnType<typeof quadtree<number>> | undefined;

export function nearestTo(x: number, y: number, within?: number): number {
  tree ??= quadtree(
    [...everyObject],
    (i) => xs[i],
    (i) => ys[i],
  );
  return tree.find(x, y, within) ?? -1;
}

/** A fixed shuffle, so that no label is always drawn on top. */
const shuffled = (objects: Iterable<number>): Int32Array =>
  Int32Array.from(objects).sort((a, b) => Math.imul(a + 1, 0x9e3779b1) - Math.imul(b + 1, 0x9e3779b1));
export const drawingOrder = shuffled(everyObject);
const candidates = shuffled(pictured);
const spaced = new Map<number, number[]>();

/** Objects whose pictures do not overlap, at `gap` apart. The choice is for the whole map, so that panning does not change it. */
export function spacedBy(least: number): number[] {
  const level = Math.ceil(3 * Math.log2(least));
  const known = spaced.get(level);
  if (known) return known;
  const gap = 2 ** (level / 3);
  const cells = new Map<number, number>();
  for (const object of candidates) {
    const key = Math.floor(xs[object] / gap) * 1e6 + Math.floor(ys[object] / gap);
    const isBlocked = [0, -1, 1, 1e6, -1e6, 1e6 - 1, 1e6 + 1, -1e6 - 1, -1e6 + 1].some((step) => {
      const other = cells.get(key + step);
      return (
        other !== undefined &&
        Math.abs(xs[other] - xs[object]) < gap &&
        Math.abs(ys[other] - ys[object]) < gap
      );
    });
    if (!isBlocked) cells.set(key, object);
  }
  spaced.set(level, [...cells.values()]);
  return [...cells.values()];
}

const anchors = new WeakMap<Column, { level: number; object: number }[]>();

/** For the commonest levels, the member to write the name at. A level that is spread thinly among others has none. */
export function anchorsOf(column: Column): { level: number; object: number }[] {
  const known = anchors.get(column);
  if (known) return known;
  const members = new Map<number, number[]>();
  const sample = drawingOrder.subarray(0, 5000);
  for (const object of sample)
    members.get(column.values[object])?.push(object) ?? members.set(column.values[object], [object]);
  const near = (objects: ArrayLike<number> & Iterable<number>, to: number): number => {
    let total = 0;
    for (const other of objects)
      total += Number((xs[other] - xs[to]) ** 2 + (ys[other] - ys[to]) ** 2 < 0.003);
    return total;
  };
  const found = [...members]
    .filter(([level]) => level >= 0)
    .sort((a, b) => b[1].length - a[1].length)
    .slice(0, 70)
    .flatMap(([level, own]) => {
      const best = own
        .slice(0, 40)
        .map((object) => ({ object, kin: near(own, object) }))
        .reduce((a, b) => (b.kin > a.kin ? b : a));
      return column.name === 'cluster' ||
        best.kin >
          Math.max(0.3, (0.5 * (1 + own.length / sample.length)) ** 2 + 0.1) * near(sample, best.object)
        ? [{ level, object: best.object }]
        : [];
    });
  anchors.set(column, found);
  return found;
}
