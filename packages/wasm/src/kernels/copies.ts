import * as tf from '@tensorflow/tfjs-core';
import { overwrites } from '../backend.js';
import type { Heap, HeapKernel } from '../heap.js';

// Stock Slice and SplitV copy their whole input out of the heap first, and stock Concat makes a view for every row.

const sizeFrom = (shape: readonly number[], axis: number): number => tf.util.sizeFromShape(shape.slice(axis));

/** Copies between `part` and the block of `whole` that starts at `begin`. */
function copyPart(
  heap: Heap,
  whole: tf.TensorInfo,
  part: tf.TensorInfo,
  begin: readonly number[],
  into: 'part' | 'whole',
): void {
  // From the innermost out. An axis joins the one inside it where that one is not cut.
  const axes = [{ count: 1, wholeStep: 4, partStep: 4 }];
  for (let axis = part.shape.length - 1; axis >= 0; axis--) {
    const [inner, wholeStep] = [axes[axes.length - 1], 4 * sizeFrom(whole.shape, axis + 1)];
    if (inner.count * inner.wholeStep === wholeStep) inner.count *= part.shape[axis];
    else axes.push({ count: part.shape[axis], wholeStep, partStep: inner.count * inner.partStep });
  }
  if (axes.length === 1) axes.push({ count: 1, wholeStep: 0, partStep: 0 });
  const copy = (depth: number, inWhole: number, inPart: number): void => {
    const { count, wholeStep, partStep } = axes[depth];
    if (depth > 1)
      for (let i = 0; i < count; i++) copy(depth - 1, inWhole + i * wholeStep, inPart + i * partStep);
    else if (into === 'part')
      heap.kernels.copyBlock(inPart, partStep, inWhole, wholeStep, count, axes[0].count);
    else heap.kernels.copyBlock(inWhole, wholeStep, inPart, partStep, count, axes[0].count);
  };
  const offset = begin.reduce((sum, start, axis) => sum * whole.shape[axis] + start, 0);
  copy(axes.length - 1, heap.address(whole) + 4 * offset, heap.address(part));
}

function cut(heap: Heap, x: tf.Tensor, begin: readonly number[], size: number[]): tf.TensorInfo {
  const y = heap.output(size);
  copyPart(heap, x, y, begin, 'part');
  return y;
}

export const pad: HeapKernel<tf.PadV2Attrs> = (heap, { x }, { paddings, constantValue }) => {
  const y = heap.output(paddings.map(([before, after], axis) => before + x.shape[axis] + after));
  heap.kernels.fill(heap.address(y), 4 * sizeFrom(y.shape, 0), constantValue);
  copyPart(
    heap,
    y,
    x,
    paddings.map(([before]) => before),
    'whole',
  );
  return y;
};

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

export const flatten: HeapKernel = (heap, inputs) => {
  const parts = Object.values(inputs);
  const y = heap.output([parts.reduce((sum, { size }) => sum + size, 0)]);
  let to = heap.address(y);
  for (const part of parts) {
    heap.kernels.copyBlock(to, 0, heap.address(part), 0, 1, part.size);
    to += 4 * part.size;
  }
  return y;
};

export const zerosLike: HeapKernel = (heap, { x }) => {
  const y = heap.output(x.shape);
  heap.clear(heap.address(y), 4 * sizeFrom(x.shape, 0));
  return y;
};

export const unflatten: HeapKernel<{ variables: tf.Variable[] }> = (heap, { flat }, { variables }) => {
  const { dataIdMap, wasm } = heap.backend;
  const isInPlace = variables.every(({ dataId }) => dataIdMap.get(dataId).refCount === 1);
  const parts = isInPlace ? variables : variables.map(({ shape }) => heap.output(shape));
  let from = heap.address(flat);
  for (const [i, { size }] of variables.entries()) {
    const { id, memoryOffset } = dataIdMap.get(parts[i].dataId);
    heap.kernels.copyBlock(memoryOffset, 0, from, 0, 1, size);
    from += 4 * size;
    // Stock convolutions keep their packed filter until they are told that it is gone.
    wasm.tfjs.disposeData(id);
    wasm.tfjs.registerTensor(id, size, memoryOffset);
  }
  overwrites.count++;
  return isInPlace ? [] : parts;
};
