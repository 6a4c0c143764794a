// Where objects go on the stage. Places lie about 0, span 1 along the longer side, and have y downwards.
import type { Points } from '../../data/atlas-data.js';
import type { Column } from '../../data/cells.js';
import { endsOf } from './scales.js';

export interface Axis {
  readonly name: string;
  /** A place is (value − middle) / span. */
  readonly middle: number;
  readonly span: number;
}

export interface Layout {
  /** NaN for an object with no value. */
  readonly xs: Float32Array;
  readonly ys: Float32Array;
  readonly backdrop: readonly Float32Array[];
  readonly wide: number;
  readonly tall: number;
  /** The map has none. */
  readonly axes?: readonly Axis[];
}

function placesAlong(
  values: ArrayLike<number>,
  { middle, span }: Omit<Axis, 'name'>,
  first = 0,
  step = 1,
): Float32Array {
  const places = new Float32Array(values.length / step);
  for (let i = 0; i < places.length; i++) places[i] = (values[first + i * step] - middle) / span;
  return places;
}

export function layoutOfMap({ map, backdrop }: Points): Layout {
  const ends = [0, 1].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (const points of [map, backdrop])
      for (let at = axis; at < points.length; at += 2) {
        if (points[at] < low) low = points[at];
        if (points[at] > high) high = points[at];
      }
    return [low, high];
  });
  const span = Math.max(...ends.map(([low, high]) => high - low)) || 1;
  const placesOf = (points: Float32Array): Float32Array[] =>
    ends.map(([low, high], axis) =>
      placesAlong(points, { middle: (low + high) / 2, span: axis ? -span : span }, axis, 2),
    );
  const [[xs, ys], [wide, tall]] = [
    placesOf(map),
    ends.map(([low, high]) => Math.max(0.2, (high - low) / span)),
  ];
  return { xs, ys, backdrop: placesOf(backdrop), wide, tall };
}

/** A few far values lie beyond the first view. */
export function layoutOfAxes(x: Column, y: Column): Layout {
  const [wide, tall] = [1, 0.85];
  const axes = [x, y].map(({ name, values }, axis) => {
    const [low, high] = endsOf(values, 0.001);
    return { name, middle: (low + high) / 2, span: (1.15 * (high - low || 1)) / (axis ? -tall : wide) };
  });
  const [xs, ys] = [x, y].map(({ values }, axis) => placesAlong(values, axes[axis]));
  return { xs, ys, backdrop: [new Float32Array(), new Float32Array()], wide, tall, axes };
}

const divisorOf = (a: number, b: number): number => (b === 0 ? a : divisorOf(b, a % b));

/** A larger set is shuffled in so many runs of neighbours, which are far quicker to read from memory. */
const MOST_RUNS = 2 ** 16;

/** A fixed shuffle by the golden ratio, so that no label is always drawn on top and any first part is a fair sample. */
export function shuffled(count: number): Int32Array {
  const length = Math.ceil(count / MOST_RUNS);
  const runs = Math.ceil(count / length);
  let step = Math.max(1, Math.round(0.618034 * runs));
  while (runs > 1 && divisorOf(runs, step) > 1) step++;
  const order = new Int32Array(count);
  for (let at = 0, run = 0; at < count; run = (run + step) % runs)
    for (let i = run * length, end = Math.min(count, i + length); i < end; i++) order[at++] = i;
  return order;
}

/** The nearest object that passes, or −1 where none is within `reach`. */
export function nearestTo(
  { xs, ys }: Layout,
  x: number,
  y: number,
  reach = Infinity,
  passes?: Uint8Array,
): number {
  let [nearest, least] = [-1, reach ** 2];
  for (let i = 0; i < xs.length; i++) {
    const square = (xs[i] - x) ** 2 + (ys[i] - y) ** 2;
    if (!(square < least) || passes?.[i] === 0) continue;
    nearest = i;
    least = square;
  }
  return nearest;
}

/** For the commonest levels, the member to write the name at. A level that is spread thinly among others has none. */
export function anchorsOf(
  { xs, ys }: Layout,
  column: Column,
  order: Int32Array,
): { level: number; object: number }[] {
  const members = new Map<number, number[]>();
  const sample = order.subarray(0, 3000);
  for (const object of sample)
    members.get(column.values[object])?.push(object) ?? members.set(column.values[object], [object]);
  const near = (objects: ArrayLike<number>, to: number): number => {
    let total = 0;
    for (let i = 0; i < objects.length; i++)
      total += Number((xs[objects[i]] - xs[to]) ** 2 + (ys[objects[i]] - ys[to]) ** 2 < 0.003);
    return total;
  };
  return [...members]
    .filter(([level]) => level >= 0)
    .sort((a, b) => b[1].length - a[1].length)
    .slice(0, 70)
    .flatMap(([level, own]) => {
      const best = own
        .slice(0, 40)
        .map((object) => ({ object, kin: near(own, object) }))
        .reduce((a, b) => (b.kin > a.kin ? b : a));
      const least = Math.max(0.3, (0.5 * (1 + own.length / sample.length)) ** 2 + 0.1);
      return column.name === 'cluster' || best.kin > least * near(sample, best.object)
        ? [{ level, object: best.object }]
        : [];
    });
}
