import { current } from '@gsub/replay/internal';
import { fromTable, type MapRowsAttrs, transposeRows } from '@gsub/subsampling/internal';
import type { AdamStep } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { Heap, HeapKernel } from '../heap.js';

function applyRows(heap: Heap, x: tf.Tensor, { map, shape, width }: MapRowsAttrs): tf.TensorInfo {
  const { starts, sourceCount, weights } = current(map);
  const [rows, items] = [starts.length - 1, x.size / (sourceCount * width)];
  const y = heap.output(shape);
  const tables = [
    heap.table(map, (own) => own.starts),
    heap.table(map, (own) => own.sources),
    weights ? heap.table(map, (own) => own.weights as Float32Array) : 0,
  ] as const;
  for (let item = 0; item < items; item++) {
    heap.kernels.mapRows(
      heap.address(y) + 4 * item * rows * width,
      heap.address(x) + 4 * item * sourceCount * width,
      rows,
      4 * width,
      ...tables,
    );
  }
  return y;
}

/** Our kernels compute in float32. Other types go through it, which is exact up to 2²⁴. */
export const asFloat = (x: tf.Tensor): tf.Tensor => (x.dtype === 'float32' ? x : tf.cast(x, 'float32'));

export const mapRows: HeapKernel<MapRowsAttrs> = (heap, { x }, attrs) =>
  x.dtype === 'float32'
    ? applyRows(heap, x, attrs)
    : tf.tidy(() =>
        tf.cast(tf.engine().makeTensorFromTensorInfo(applyRows(heap, asFloat(x), attrs)), x.dtype),
      );

export const unsortedSegmentSum: HeapKernel<tf.UnsortedSegmentSumAttrs> = (
  heap,
  { x, segmentIds },
  { numSegments },
) => {
  const ids = heap.ints(heap.address(segmentIds), segmentIds.size).map((id) => (id < numSegments ? id : -1));
  const rest = x.shape.slice(segmentIds.rank);
  const map = transposeRows(fromTable(ids, numSegments));
  return mapRows(heap, { x }, { map, shape: [numSegments, ...rest], width: tf.util.sizeFromShape(rest) });
};

export const squaredError: HeapKernel = (heap, inputs) => {
  const [loss, gradient] = [heap.output([]), heap.output(inputs.prediction.shape)];
  tf.tidy(() => {
    const addresses = heap.addresses(asFloat(inputs.prediction), asFloat(inputs.target), gradient);
    heap.kernels.squaredError(heap.address(loss), ...addresses, inputs.prediction.size);
  });
  return [loss, gradient];
};

export const adamStep: HeapKernel<AdamStep> = (
  heap,
  { weights, gradient, mean, square },
  { scale, beta1, beta2, rate, epsilon },
) => {
  const addresses = heap.addresses(weights, gradient, mean, square);
  heap.kernels.adamStep(...addresses, weights.size, scale, beta1, beta2, rate, epsilon);
  return [];
};

/** The stock kernel copies, and the gradient tape clones every tensor that it saves. Tensors never change, so they can share. */
export const identity: HeapKernel = (heap, { x }) => {
  heap.backend.incRef(x.dataId);
  return { dataId: x.dataId, shape: x.shape, dtype: x.dtype };
};
