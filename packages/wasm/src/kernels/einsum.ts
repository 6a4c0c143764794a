import * as tf from '@tensorflow/tfjs-core';
import type { HeapKernel } from '../heap.js';

/** Einsum as tfjs defines it (one or two operands, no repeated label in one), by sums, transposes and one batched GEMM. */
export const einsum: HeapKernel<tf.EinsumAttrs> = (_, inputs, { equation }) => {
  const operands = Object.values(inputs);
  const { allDims, summedDims, idDims } = tf.backend_util.decodeEinsumEquation(equation, operands.length);
  tf.backend_util.checkEinsumDimSizes(allDims.length, idDims, operands);
  const sizes = new Map(
    idDims.flatMap((labels, i) => labels.map((label, axis) => [label, operands[i].shape[axis]] as const)),
  );
  const shapeOf = (labels: number[]): number[] => labels.map((label) => sizes.get(label) as number);
  const arrange = (x: tf.Tensor, labels: number[], order: number[]): tf.Tensor =>
    tf.transpose(
      x,
      order.map((label) => labels.indexOf(label)),
    );
  const kept = allDims.map((_, label) => label).filter((label) => !summedDims.includes(label));
  const [left, right = []] = idDims;
  const batch = kept.filter((label) => left.includes(label) && right.includes(label));
  const shared = summedDims.filter((label) => left.includes(label) && right.includes(label));
  const own = (labels: number[]): number[] =>
    kept.filter((label) => labels.includes(label) && !batch.includes(label));

  return tf.tidy(() => {
    const [a, b] = [left, right].map((labels, i) => {
      const alone = labels.filter((label) => summedDims.includes(label) && !shared.includes(label));
      const parts = [batch, own(labels), shared, alone];
      const arranged = arrange(operands[i] ?? tf.scalar(1), labels, parts.flat());
      return tf.sum(
        tf.reshape(
          arranged,
          parts.map((part) => tf.util.sizeFromShape(shapeOf(part))),
        ),
        3,
      );
    });
    const labels = [...batch, ...own(left), ...own(right)];
    return arrange(tf.reshape(tf.matMul(a, b, false, true), shapeOf(labels)), labels, kept);
  });
};
