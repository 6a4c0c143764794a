import type { Parameters } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';

/** The sum of the squares of every matrix. Biases and the step are left out. */
export const squaredWeights = ({ variables }: Parameters): tf.Tensor =>
  tf.addN(variables.filter(({ rank }) => rank === 2).map((weight) => tf.sum(tf.square(weight))));

/** The mean square of C − I, where C holds the cosines between a matrix's rows. */
export function correlationOf(rows: tf.Tensor): tf.Tensor {
  const units = tf.mul(rows, tf.rsqrt(tf.add(tf.sum(tf.square(rows), 1, true), 1e-12)));
  return tf.mean(tf.square(tf.sub(tf.matMul(units, units, false, true), tf.eye(rows.shape[0]))));
}
