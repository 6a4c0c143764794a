import * as tf from '@tensorflow/tfjs-core';
import type { Heap, HeapKernel } from '../heap.js';

// Stock Slice and SplitV copy their whole input out of the heap first, and stock Concat makes a view for every row.

const sizeFrom = (shape: readonly number[], axis: number): number => tf.util.sizeFromShape(shape.slice(axis));

function cut(heap: Heap, x: tf.Tensor, begin: readonly number[], size: number[]): tf.TensorInfo {
  const y = heap.output(size);
  // Axes after the last one that is cut form one run, and the axis before that gives the rows of a block.
  const last = Math.max(
    0,
    size.findLastIndex((length, axis) => length !== x.shape[axis]),
  );
  const run = sizeFrom(size, last);
  const copy = (axis: number, from: number, to: number): void => {
    const [fromStep, toStep] = [4 * sizeFrom(x.shape, axis + 1), 4 * sizeFrom(size, axis + 1)];
    if (axis >= last - 1)
      heap.kernels.copyBlock(to, toStep, from, fromStep, axis < last ? size[axis] : 1, run);
    else for (let i = 0; i < size[axis]; i++) copy(axis + 1, from + i * fromStep, to + i * toStep);
  };
  copy(
    0,
    heap.address(x) + 4 * begin.reduce((offset, start, axis) => offset * x.shape[axis] + start, 0),
    heap.address(y),
  );
  return y;
}

export const slice: HeapKernel<tf.SliceAttrs> = (heap, { x }, attrs) => {
  const [begin, size] = tf.slice_util.parseSliceParams(x, attrs.begin, attrs.size);
  tf.slice_util.assertParamsValid(x, begin, size);
  return cut(heap, x, begin, size);
};

export const split: HeapKernel<tf.SplitVAttrs> = (heap, { x }, attrs) => {
  const [axis] = tf.util.parseAxisParam(attrs.axis, x.shape);
  const begin = x.shape.map(() => 0);
  return tf.backend_util.prepareSplitSize(x, attrs.numOrSizeSplits, axis).map((length) => {
    const part = cut(heap, x, begin, x.shape.with(axis, length));
    begin[axis] += length;
    return part;
  });
};

export const concat: HeapKernel<tf.ConcatAttrs> = (heap, inputs, attrs) => {
  const parts = Object.values(inputs);
  const shapes = parts.map(({ shape }) => shape);
  const [axis] = tf.util.parseAxisParam(attrs.axis, shapes[0]);
  tf.backend_util.assertParamsConsistent(shapes, axis);
  const y = heap.output(tf.backend_util.computeOutShape(shapes, axis));
  const rows = tf.util.sizeFromShape(y.shape.slice(0, axis));
  let to = heap.address(y);
  for (const part of parts) {
    const run = sizeFrom(part.shape, axis);
    heap.kernels.copyBlock(to, 4 * sizeFrom(y.shape, axis), heap.address(part), 4 * run, rows, run);
    to += 4 * run;
  }
  return y;
};
