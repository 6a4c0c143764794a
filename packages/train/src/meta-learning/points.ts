import { firstNonFinite } from '@gsub/arrays/internal';
import * as tf from '@tensorflow/tfjs-core';

/** [points] where each is one number, [points, size], or [tasks, points, size]. */
export type Points = tf.Tensor | ArrayLike<number> | readonly (readonly number[])[];

/** Places, and a function's values there. */
export interface Observations {
  readonly x: Points;
  readonly y: Points;
}

/** Both have the query's tasks and points, and the function's outputs. The caller disposes of them. */
export interface Prediction {
  readonly mean: tf.Tensor;
  /** The standard deviation of a new observation. */
  readonly deviation: tf.Tensor;
}

/** Points in memory, as [tasks, points, size], with the rank that they came in. */
export interface ReadPoints {
  readonly shape: [number, number, number];
  readonly values: Float32Array;
  readonly rank: number;
}

async function inMemory(what: string, points: Points): Promise<{ shape: number[]; values: Float32Array }> {
  if (points instanceof tf.Tensor)
    return { shape: points.shape, values: Float32Array.from(await points.data()) };
  if (!Array.isArray(points) && !ArrayBuffer.isView(points))
    throw new TypeError(`${what} must be a tensor or an array.`);
  const rows: unknown[] = Array.from(points as ArrayLike<unknown>);
  const sizeOf = (row: unknown): number | undefined => (row as ArrayLike<number> | null)?.length;
  const size = sizeOf(rows[0]);
  const odd = rows.findIndex((row) => sizeOf(row) !== size);
  if (odd >= 0) throw new RangeError(`${what}: point ${odd} is not of the same size as point 0.`);
  const entries = size === undefined ? rows : rows.flatMap((row) => Array.from(row as ArrayLike<unknown>));
  return {
    shape: size === undefined ? [rows.length] : [rows.length, size],
    values: Float32Array.from(entries, (entry) => (typeof entry === 'number' ? entry : Number.NaN)),
  };
}

/** Checks the points that a user gives. `like` is other points that these must pair with. */
export async function readPoints(
  call: string,
  name: string,
  points: Points,
  size: number,
  like?: { tasks: number; points?: number },
): Promise<ReadPoints> {
  const what = `${call}: ${name}`;
  const { shape: given, values } = await inMemory(what, points);
  const [tasks, count, found] = given.length === 3 ? given : [1, given[0], given[1] ?? 1];
  if (values.length === 0) throw new RangeError(`${what} has no points, and needs at least one.`);
  if (given.length < 1 || given.length > 3 || found !== size)
    throw new RangeError(
      `${what} must be [points, ${size}] or [tasks, points, ${size}], but is [${given.join(', ')}].`,
    );
  if (like && tasks !== like.tasks)
    throw new RangeError(`${what} has ${tasks} tasks, and the observed x has ${like.tasks}.`);
  if (count !== (like?.points ?? count))
    throw new RangeError(`${what} has ${count} points, and its x has ${like?.points}.`);
  const bad = firstNonFinite(values);
  if (bad >= 0)
    throw new RangeError(
      `${what} holds ${values[bad]} at point ${Math.floor(bad / size) % count}. Replace it with a number.`,
    );
  return { shape: [tasks, count, size], values, rank: given.length };
}

export async function readObservations(
  call: string,
  name: string,
  given: Observations,
  inputs: number,
  outputs: number,
  tasks?: number,
): Promise<ReadPoints[]> {
  const x = await readPoints(call, `the ${name} x`, given?.x, inputs, tasks ? { tasks } : undefined);
  return [
    x,
    await readPoints(call, `the ${name} y`, given.y, outputs, { tasks: x.shape[0], points: x.shape[1] }),
  ];
}

export const toTensor = ({ values, shape }: ReadPoints): tf.Tensor => tf.tensor(values, shape);

/** Gives a result [..., tasks, points, size] the rank of the query. */
export function shapedLike({ rank }: ReadPoints, result: tf.Tensor): tf.Tensor {
  const [tasks, points, size] = result.shape.slice(-3);
  const last = rank === 3 ? [tasks, points, size] : rank === 1 && size === 1 ? [points] : [points, size];
  return tf.reshape(result, [...result.shape.slice(0, -3), ...last]);
}

/** The points of [tasks, points, …] from `first` on, or `count` of them. */
export const pointsFrom = (x: tf.Tensor, first: number, count = -1): tf.Tensor =>
  tf.slice(x, [0, first], [-1, count]);
