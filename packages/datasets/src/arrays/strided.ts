import { sizeOf } from '@gsub/support/internal';
import type { Values } from '../source.js';

/** The distance between neighbours along each axis. */
export const stridesOf = ({ shape, fortran }: { shape: readonly number[]; fortran?: boolean }): number[] =>
  shape.map((_, axis) => sizeOf(fortran ? shape.slice(0, axis) : shape.slice(axis + 1)));

/** The values from `offset` along `strides`, in row-major order. */
export function gatherStrided(
  values: Values,
  offset: number,
  shape: readonly number[],
  strides: readonly number[],
): Values {
  const result = new (values.constructor as new (length: number) => Values)(sizeOf(shape));
  let next = 0;
  const walk = (axis: number, at: number): void => {
    if (axis < shape.length - 1) for (let i = 0; i < shape[axis]; i++) walk(axis + 1, at + i * strides[axis]);
    else for (let i = 0; i < shape[axis]; i++) result[next++] = values[at + i * strides[axis]];
  };
  walk(0, offset);
  return result;
}
