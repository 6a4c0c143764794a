import { dot } from '@gsub/arrays/internal';
import { range } from '@gsub/support/internal';
import { centreOf, rowsIn, type Vectors } from './vectors.js';

/**
 * Each vector's coordinates along the directions of greatest spread (PCA), found by power iteration on a sample.
 * @param count How many directions.
 * @returns A row of `count` numbers for each vector.
 * @example
 * const points = principalCoordinates([[0, 0, 1], [1, 1, 1], [3, 2, 1]], 2);
 */
export function principalCoordinates(vectors: Vectors, count: number): number[][] {
  const codes = rowsIn('principalCoordinates', vectors);
  if (!Number.isInteger(count) || count < 1)
    throw new RangeError(`principalCoordinates: count must be a positive whole number, but got ${count}.`);
  const centre = centreOf(codes);
  const centred = codes.map((code) => code.map((value, axis) => value - centre[axis]));
  let rest = centred.filter((_, i) => i % Math.ceil(codes.length / 500) === 0);
  const directions = range(count).map(() => {
    let direction = centre.map((_, axis) => Math.cos(axis));
    for (let round = 0; round < 30; round++) {
      const weights = rest.map((code) => dot(code, direction));
      const next = direction.map((_, axis) =>
        rest.reduce((sum, code, i) => sum + weights[i] * code[axis], 0),
      );
      const length = Math.sqrt(dot(next, next)) || 1;
      direction = next.map((value) => value / length);
    }
    rest = rest.map((code) => {
      const along = dot(code, direction);
      return code.map((value, axis) => value - along * direction[axis]);
    });
    return direction;
  });
  return centred.map((code) => directions.map((direction) => dot(code, direction)));
}
