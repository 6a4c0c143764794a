import { fromTable, type RowMap, transposeRows } from '@gsub/subsampling/internal';
import type { AdamStep } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { Heap, HeapKernel } from '../heap.js';

function applyRows(heap: Heap, x: number, map: RowMap, items: number, width: number): tf.TensorInfo {
  const rows = map.starts.length - 1;
  const y = heap.output([items, rows, width]);
  const tables = [heap.copy(map.starts), heap.copy(map.sources), map.weights ? heap.copy(map.weights) : 0];
  for (let item = 0; item < items; item++) {
    heap.kernels.mapRows(
      heap.address(y) + 4 * item * rows * width,
      x + 4 * item * map.sourceCount * width,
      rows,
      4 * width,
      ...tables,
    );
  }
  return y;
}

/** Our kernels compute in float32. Other types go through it, which is exact up to 2²⁴. */
export const asFloat = (x: tf.Tensor): tf.Tensor => (x.dtype === 'float32' ? x : tf.cast(x, 'float32'));

export const mapRows: HeapKernel<{ map: RowMap }> = (heap, { x }, { map }) =>
  tf.tidy(() => {
    const y = tf
      .engine()
      .makeTensorFromTensorInfo(
        applyRows(heap, heap.address(asFloat(x)), map, x.shape[0], x.shape[2] as number),
      );
    return x.dtype === 'float32' ? y : tf.cast(y, x.dtype);
  });

export const unsortedSegmentSum: HeapKernel<tf.UnsortedSegmentSumAttrs> = (
  heap,
  { x, segmentIds },
  { numSegments },
) =>
  tf.tidy(() => {
    const ids = heap
      .ints(heap.address(segmentIds), segmentIds.size)
      .map((id) => (id < numSegments ? id : -1));
    const rest = x.shape.slice(segmentIds.rank);
    const lists = tf.reshape(x, [1, ids.length, tf.util.sizeFromShape(rest)]);
    return tf.reshape(
      mapRows(heap, { x: lists }, { map: transposeRows(fromTable(ids, numSegments)) }) as tf.Tensor,
      [numSegments, ...rest],
    );
  });

export const squaredError: HeapKernel = (heap, inputs) => {
  const [loss, gradient] = [heap.output([]), heap.output(inputs.prediction.shape)];
  tf.tidy(() => {
    const addresses = [asFloat(inputs.prediction), asFloat(inputs.target), gradient].map((tensor) =>
      heap.address(tensor),
    );
    heap.floats(heap.address(loss), 1)[0] = heap.kernels.squaredError(...addresses, inputs.prediction.size);
  });
  return [loss, gradient];
};

export const adamStep: HeapKernel<AdamStep> = (
  heap,
  { weights, gradient, mean, square },
  { scale, beta1, beta2, rate, epsilon },
) => {
  const results = [weights, mean, square].map(({ shape }) => heap.output(shape));
  const addresses = [weights, gradient, mean, square, ...results].map((tensor) => heap.address(tensor));
  heap.kernels.adamStep(...addresses, weights.size, scale, beta1, beta2, rate, epsilon);
  return results;
};

/** The stock kernel copies, and the gradient tape clones every tensor that it saves. Tensors never change, so they can share. */
export const identity: HeapKernel = (heap, { x }) => {
  heap.backend.incRef(x.dataId);
  return { dataId: x.dataId, shape: x.shape, dtype: x.dtype };
};
