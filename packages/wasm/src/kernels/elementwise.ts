import { SATURATE } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import { BroadcastVector } from '../broadcast-vector.js';
import type { HeapKernel } from '../heap.js';

// Stock wasm broadcasts, sums and takes exponentials one value at a time.

/** In the order of their numbers in assembly/elementwise.ts. */
const binaryOps = (): string[] => [tf.Add, tf.Sub, tf.Multiply, tf.RealDiv, tf.Maximum];
const unaryOps = (): string[] => [
  tf.Exp,
  tf.Log,
  tf.Sigmoid,
  tf.Softplus,
  tf.Relu,
  tf.Step,
  tf.Neg,
  tf.Square,
];

/** An axis of the result, and each operand's step along it in bytes. */
interface Axis {
  size: number;
  readonly a: number;
  readonly b: number;
}

/** From the innermost out, with neighbours joined where both operands cross them alike. */
function axesOf(shape: readonly number[], aShape: readonly number[], bShape: readonly number[]): Axis[] {
  const axes: Axis[] = [];
  for (let back = 1, aStep = 4, bStep = 4; back <= shape.length; back++) {
    const [size, aSize, bSize] = [shape[shape.length - back], aShape.at(-back) ?? 1, bShape.at(-back) ?? 1];
    if (size === 1) continue;
    const [a, b, inner] = [aSize === 1 ? 0 : aStep, bSize === 1 ? 0 : bStep, axes.at(-1)];
    if (inner && a === inner.a * inner.size && b === inner.b * inner.size) inner.size *= size;
    else axes.push({ size, a, b });
    aStep *= aSize;
    bStep *= bSize;
  }
  while (axes.length < 2) axes.push({ size: 1, a: 4, b: 4 });
  return axes;
}

const binary =
  (op: number): HeapKernel =>
  (heap, inputs) => {
    const shape = tf.broadcast_util.assertAndGetBroadcastShape(inputs.a.shape, inputs.b.shape);
    const y = heap.output(shape);
    const axes = axesOf(shape, inputs.a.shape, inputs.b.shape);
    const [run, rows] = axes;
    // A few channels against many pixels: the channels are repeated, so that the loops run over whole vectors.
    const repeats =
      run.size < 16 && rows.size >= 256 && run.a > 0 && run.b > 0 && rows.b === 0 && rows.a === 4 * run.size;
    const repeated = repeats ? new BroadcastVector(heap, run.size) : undefined;
    let to = heap.address(y);
    const visit = (depth: number, a: number, b: number): void => {
      if (depth === 1) {
        const bytes = 4 * run.size * rows.size;
        if (repeated) {
          const [cycle, rest] = [repeated.repeat(b), bytes % repeated.bytes];
          const whole = bytes - rest;
          heap.kernels.binary(
            op,
            to,
            whole / repeated.bytes,
            repeated.bytes,
            a,
            repeated.bytes,
            true,
            cycle,
            0,
            true,
          );
          heap.kernels.binary(op, to + whole, 1, rest, a + whole, 0, true, cycle, 0, true);
        } else
          heap.kernels.binary(op, to, rows.size, 4 * run.size, a, rows.a, run.a > 0, b, rows.b, run.b > 0);
        to += bytes;
      } else {
        const axis = axes[depth];
        for (let i = 0; i < axis.size; i++) visit(depth - 1, a + i * axis.a, b + i * axis.b);
      }
    };
    visit(axes.length - 1, heap.address(inputs.a), heap.address(inputs.b));
    return y;
  };

const unary =
  (op: number): HeapKernel<tf.StepAttrs | undefined> =>
  (heap, { x }, attrs) => {
    const y = heap.output(x.shape);
    heap.kernels.unary(
      op,
      heap.address(y),
      heap.address(x),
      4 * tf.util.sizeFromShape(x.shape),
      attrs?.alpha ?? 0,
    );
    return y;
  };

const saturate: HeapKernel<{ leak: number }> = (heap, { x }, { leak }) => {
  const results = [heap.output(x.shape), heap.output(x.shape)];
  heap.kernels.saturate(...heap.addresses(results[0], results[1], x), 4 * x.size, leak);
  return results;
};

const sum: HeapKernel<tf.SumAttrs> = (heap, { x }, { axis, keepDims }) => {
  const summed = tf.util.parseAxisParam(axis, x.shape);
  const kept = x.shape.map((size, i) => (summed.includes(i) ? 1 : size));
  const y = heap.output(keepDims ? kept : kept.filter((_, i) => !summed.includes(i)));
  const sizeOf = (shape: readonly number[], from: number, to?: number): number =>
    tf.util.sizeFromShape(shape.slice(from, to));
  // Each pass takes one run of neighbouring axes, from the innermost out.
  let [from, end] = [heap.address(x), x.shape.length];
  do {
    while (end > 0 && !summed.includes(end - 1)) end--;
    let start = end;
    while (summed.includes(start - 1)) start--;
    const [outer, bytes] = [sizeOf(x.shape, 0, start), 4 * sizeOf(kept, end)];
    const isLast = !summed.some((i) => i < start);
    const to = isLast ? heap.address(y) : heap.scratch(outer * bytes);
    heap.clear(to, outer * bytes);
    heap.kernels.sumAxis(to, from, outer, sizeOf(x.shape, start, end), bytes);
    [from, end] = [to, isLast ? 0 : start];
  } while (end > 0);
  return y;
};

export const elementwiseKernels = (): Record<string, HeapKernel> => ({
  ...Object.fromEntries(binaryOps().map((name, op) => [name, binary(op)])),
  ...Object.fromEntries(unaryOps().map((name, op) => [name, unary(op)])),
  [tf.Sum]: sum,
  [SATURATE]: saturate,
});
