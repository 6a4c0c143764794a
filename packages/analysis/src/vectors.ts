import { firstNonFinite, meanOf } from '@gsub/arrays/internal';
import { rowsOf, sizeOf } from '@gsub/support/internal';

/** Vectors of one length: a list of rows, or one row-major array of [count, length]. */
export type Vectors =
  readonly ArrayLike<number>[] | { readonly shape: readonly number[]; readonly values: ArrayLike<number> };

const asFloats = (values: ArrayLike<number>): Float32Array =>
  values instanceof Float32Array ? values : Float32Array.from(values);

function split(call: string, vectors: Vectors): Float32Array[] {
  if (Array.isArray(vectors) && vectors.every((row) => typeof row?.length === 'number'))
    return vectors.map(asFloats);
  const { shape, values } = (vectors ?? {}) as Exclude<Vectors, readonly unknown[]>;
  if (shape?.length === 2 && values?.length === sizeOf(shape)) return rowsOf(asFloats(values), shape[0]);
  throw new TypeError(
    `${call}: expected a list of rows, or { shape: [count, length], values } with that many values.`,
  );
}

/** One or more finite rows of equal length. They may be views of the caller's array. */
export function rowsIn(call: string, vectors: Vectors): Float32Array[] {
  const rows = split(call, vectors);
  if (rows.length === 0) throw new RangeError(`${call}: there are no vectors.`);
  for (const [index, row] of rows.entries()) {
    if (row.length !== rows[0].length)
      throw new RangeError(
        `${call}: vector ${index} has ${row.length} numbers, and the first has ${rows[0].length}.`,
      );
    if (firstNonFinite(row) >= 0) throw new RangeError(`${call}: vector ${index} holds NaN or infinity.`);
  }
  return rows;
}

export const centreOf = (rows: readonly Float32Array[]): Float32Array => Float32Array.from(meanOf(rows));

export const areEqual = (a: Float32Array, b: Float32Array): boolean => a.every((value, i) => value === b[i]);
