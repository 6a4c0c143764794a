import { hasKernel, runKernel } from '@gsub/subsampling/internal';
import * as tf from '@tensorflow/tfjs-core';
import { PlainCorrelation, toCoarseByViews } from './plain/correlation.js';
import type { Plan } from './plan.js';

/** Kernel contract: from `x`, `filter` [..., inputs, outputs] and `bias`, the output of `ConvolveAttrs.shape`. */
export const CONVOLVE = 'GsubConvolve';
/** Kernel contract: from `x`, `filter`, the output `y` and its gradient `dy`, the gradients of filter, bias and, if wanted, x. */
export const CONVOLVE_GRADIENTS = 'GsubConvolveGradients';

export interface ConvolveAttrs {
  readonly plan: Plan;
  readonly relu: boolean;
  readonly shape: number[];
  readonly inputGradient: boolean;
}

const slotShape = ({ shape, size }: tf.Tensor): number[] => {
  const [inputs, outputs] = shape.slice(-2);
  return [size / (inputs * outputs), inputs, outputs];
};

function plainForward(
  x: tf.Tensor,
  filter: tf.Tensor,
  bias: tf.Tensor,
  { plan, relu, shape }: ConvolveAttrs,
): tf.Tensor {
  const correlate = (): tf.Tensor => {
    if (plan.exact && plan.reads.length > 1) return toCoarseByViews(plan, x, filter, slotShape(filter));
    const plain = new PlainCorrelation(plan, slotShape(filter));
    return plan.transposed ? plain.toFine(x, filter) : plain.toCoarse(x, filter);
  };
  const y = tf.add(tf.reshape(tf.tidy(correlate), [-1, bias.size]), bias);
  return tf.reshape(relu ? tf.relu(y) : y, shape);
}

function plainGradients(
  { x, filter, y, dy }: Record<string, tf.Tensor>,
  { plan, relu, inputGradient }: ConvolveAttrs,
): tf.Tensor[] {
  const plain = new PlainCorrelation(plan, slotShape(filter));
  const dz = relu ? tf.mul(dy, tf.step(y)) : dy;
  return [
    tf.reshape(plan.transposed ? plain.filterGradient(dz, x) : plain.filterGradient(x, dz), filter.shape),
    tf.sum(tf.reshape(dz, [-1, dz.shape[dz.rank - 1]]), 0),
    ...(inputGradient
      ? [tf.reshape(plan.transposed ? plain.toCoarse(dz, filter) : plain.toFine(dz, filter), x.shape)]
      : []),
  ];
}

/** Convolution, bias and ReLU as one differentiable op: the backend's kernel where it has one, else stock ops. */
export function runPlan(x: tf.Tensor, filter: tf.Tensor, bias: tf.Tensor, attrs: ConvolveAttrs): tf.Tensor {
  const fast = hasKernel(CONVOLVE);
  const op = tf.customGrad((...args) => {
    const value = fast
      ? runKernel<tf.Tensor>(CONVOLVE, { x, filter, bias }, attrs)
      : plainForward(x, filter, bias, attrs);
    (args.at(-1) as tf.GradSaveFunc)([x, filter, value]);
    const gradFunc = (dy: tf.Tensor, [x, filter, y]: tf.Tensor[]): tf.Tensor[] =>
      tf.tidy(() =>
        fast
          ? runKernel<tf.Tensor[]>(CONVOLVE_GRADIENTS, { x, filter, y, dy }, attrs)
          : plainGradients({ x, filter, y, dy }, attrs),
      );
    return { value, gradFunc };
  });
  return attrs.inputGradient ? op(filter, bias, x) : op(filter, bias);
}
