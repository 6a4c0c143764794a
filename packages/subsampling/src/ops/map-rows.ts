import { current, derived } from '@gsub/replay/internal';
import { assertFullPrecision } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { hasKernel, linear, runKernel } from './ops.js';
import { type RowMap, transposeRows } from './row-map.js';

/** Kernel contract: `mapRows` of `x`. */
export const MAP_ROWS = 'GsubMapRows';

export interface MapRowsAttrs {
  readonly map: RowMap;
  readonly shape: readonly number[];
  readonly width: number;
}

const gatherRows = (x: tf.Tensor, rows: ArrayLike<number>): tf.Tensor =>
  tf.gather(x, tf.tensor1d(Int32Array.from(rows), 'int32'), 1);

/** The rows listed in `rows`, which all have `degree` sources. */
function sumsOfDegree(x: tf.Tensor, map: RowMap, rows: readonly number[], degree: number): tf.Tensor {
  const [items, , width] = x.shape;
  if (degree === 0) return tf.zeros([items, rows.length, width]);
  const entries = new Int32Array(rows.length * degree).map(
    (_, i) => map.starts[rows[Math.floor(i / degree)]] + (i % degree),
  );
  const { sources, weights } = map;
  let terms = gatherRows(
    x,
    entries.map((j) => sources[j]),
  );
  if (weights)
    terms = tf.mul(
      terms,
      tf.tensor(
        Float32Array.from(entries, (j) => weights[j]),
        [entries.length, 1],
      ),
    );
  return degree === 1 ? terms : tf.sum(tf.reshape(terms, [items, rows.length, degree, width]), 2);
}

/** Stock tfjs has no fast scatter, so rows are grouped by their number of sources and each group is one gather. */
function plainMapRows(x: tf.Tensor, map: RowMap): tf.Tensor {
  assertFullPrecision(tf);
  const byDegree = new Map<number, number[]>();
  for (let row = 0; row < map.starts.length - 1; row++) {
    const degree = map.starts[row + 1] - map.starts[row];
    const rows = byDegree.get(degree) ?? [];
    if (rows.push(row) === 1) byDegree.set(degree, rows);
  }
  const parts = [...byDegree].map(([degree, rows]) => sumsOfDegree(x, map, rows, degree));
  if (parts.length === 1) return parts[0];
  const places = new Int32Array(map.starts.length - 1);
  for (const [place, row] of [...byDegree.values()].flat().entries()) places[row] = place;
  return gatherRows(tf.concat(parts, 1), places);
}

/**
 * Applies a row map to `x`, read as consecutive lists of `map.sourceCount` rows, and gives the result `shape`.
 * A row is the last axis unless `width` says otherwise.
 */
export function mapRows(
  x: tf.Tensor,
  map: RowMap,
  shape: readonly number[],
  width: number = x.shape[x.rank - 1],
): tf.Tensor {
  const apply = (input: tf.Tensor, by: RowMap, to: readonly number[]): tf.Tensor => {
    if (!hasKernel(MAP_ROWS))
      return tf.reshape(plainMapRows(tf.reshape(input, [-1, by.sourceCount, width]), by), [...to]);
    // A live map keeps its sizes.
    const { sourceCount, starts } = current(by);
    const size = (input.size / sourceCount) * (starts.length - 1);
    const attrs: MapRowsAttrs = { map: by, shape: tf.util.inferFromImplicitShape([...to], size), width };
    return runKernel(MAP_ROWS, { x: input }, attrs);
  };
  return linear(
    x,
    (input) => apply(input, map, shape),
    (dy) => apply(dy, derived(map, transposeRows), x.shape),
  );
}
