import { roundUp } from '@gsub/arrays/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { HeapKernel } from '../heap.js';

const ROWS = 96;
const DEPTH = 256;

/** The index in a broadcast operand's batch for an index in the result's. */
function sourceIndex(index: number, shape: readonly number[], result: readonly number[]): number {
  let [source, step, rest] = [0, 1, index];
  for (let axis = 1; axis <= shape.length; axis++) {
    const [size, full] = [shape[shape.length - axis], result[result.length - axis]];
    source += ((rest % full) % size) * step;
    step *= size;
    rest = Math.floor(rest / full);
  }
  return source;
}

/** Stock wasm uses a scalar loop for any batch or transpose. Here a row's result does not depend on the other rows. */
export const batchMatMul: HeapKernel<tf.BatchMatMulAttrs> = (heap, { a, b }, { transposeA, transposeB }) => {
  if (a.dtype !== 'float32' || b.dtype !== 'float32')
    throw new TypeError('matMul: the wasm backend multiplies only float32.');
  const [m, k] = transposeA ? a.shape.slice(-2).reverse() : a.shape.slice(-2);
  const [depth, n] = transposeB ? b.shape.slice(-2).reverse() : b.shape.slice(-2);
  if (k !== depth)
    throw new RangeError(
      `matMul: the inner sizes of [${a.shape}] and [${b.shape}] are ${k} and ${depth}, and must match.`,
    );
  const [aBatch, bBatch] = [a.shape.slice(0, -2), b.shape.slice(0, -2)];
  const batch = tf.broadcast_util.assertAndGetBroadcastShape(aBatch, bBatch);
  const c = heap.output([...batch, m, n]);
  const { gemm, copyBlock, tiles } = heap.kernels;
  const [tileRows, tileDepth] = [Math.min(m, ROWS), Math.min(k, DEPTH)];
  const [aRow, cRow] = [4 * (transposeA ? tileRows : tileDepth) + 16, 4 * roundUp(n, tiles.columns)];
  const aTile = heap.spare(((transposeA ? tileDepth : tileRows) + tiles.spareRows) * aRow);
  // With no terms, no product writes it.
  const cTile = heap[k > 0 ? 'spare' : 'zeros']((tileRows + tiles.spareRows) * cRow);
  const [bRow, bColumn] = transposeB ? [4, 4 * k] : [4 * n, 4];
  const packFrom =
    (bAt: number) =>
    (to: number): void => {
      for (let p = 0; p < k; p += DEPTH)
        heap.kernels.pack(bAt + p * bRow, bRow, bColumn, Math.min(DEPTH, k - p), n, to + p * cRow);
    };
  const isOneB = tf.util.sizeFromShape(bBatch) === 1;
  const packed = isOneB
    ? heap.prepared(b, [transposeB, k, n], k * cRow, packFrom(heap.address(b)))
    : heap.scratch(k * cRow);

  for (let item = 0, lastB = -1; item < tf.util.sizeFromShape(batch); item++) {
    const aAt = heap.address(a) + 4 * m * k * sourceIndex(item, aBatch, batch);
    const bAt = heap.address(b) + 4 * k * n * sourceIndex(item, bBatch, batch);
    if (!isOneB && bAt !== lastB) packFrom(bAt)(packed);
    lastB = bAt;
    for (let i = 0; i < m; i += ROWS) {
      const rows = Math.min(ROWS, m - i);
      for (let p = 0; p < k; p += DEPTH) {
        const terms = Math.min(DEPTH, k - p);
        if (transposeA) copyBlock(aTile, aRow, aAt + 4 * (p * m + i), 4 * m, terms, rows);
        else copyBlock(aTile, aRow, aAt + 4 * (i * k + p), 4 * k, rows, terms);
        gemm(
          aTile,
          transposeA ? 4 : aRow,
          transposeA ? aRow : 4,
          packed + p * cRow,
          0,
          cTile,
          cRow,
          rows,
          n,
          terms,
          p > 0,
        );
      }
      copyBlock(heap.address(c) + 4 * (item * m + i) * n, 4 * n, cTile, cRow, rows, n);
    }
  }
  return c;
};
