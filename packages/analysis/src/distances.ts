import { mean } from '@gsub/support/internal';
import { centreOf, rowsIn, type Vectors } from './vectors.js';

export function squaredDistance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) {
    const difference = a[i] - b[i];
    sum += difference * difference;
  }
  return sum;
}

/**
 * The Euclidean distance between two vectors of one length.
 * @example
 * distance([0, 0], [3, 4]); // 5
 */
export function distance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a.length !== b.length)
    throw new RangeError(`distance: the vectors have ${a.length} and ${b.length} numbers.`);
  return Math.sqrt(squaredDistance(a, b));
}

/**
 * The root mean square distance between two of the vectors.
 * @example
 * const scale = typicalDistance([[0, 0], [3, 4], [1, 1]]);
 */
export function typicalDistance(vectors: Vectors): number {
  const rows = rowsIn('typicalDistance', vectors);
  const centre = centreOf(rows);
  return Math.sqrt(2 * mean(rows.map((row) => squaredDistance(row, centre))));
}

export interface Neighbour {
  readonly index: number;
  readonly distance: number;
}

/**
 * The `count` vectors that are nearest to `query`, the nearest first. Equal distances keep their order.
 * @example
 * const [{ index }] = nearest([[0, 0], [3, 4]], [3, 3], 1); // 1
 */
export function nearest(vectors: Vectors, query: ArrayLike<number>, count: number): Neighbour[] {
  if (!Number.isInteger(count) || count < 1)
    throw new RangeError(`nearest: count must be a positive whole number, but got ${count}.`);
  const [point] = rowsIn('nearest, in the query', [query]);
  return rowsIn('nearest', vectors)
    .map((row, index) => ({ index, distance: distance(row, point) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, count);
}
