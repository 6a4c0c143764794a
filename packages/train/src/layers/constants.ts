import type { Random } from '@gsub/random';
import * as tf from '@tensorflow/tfjs-core';

/** The value of `compute`, through which no gradient passes. */
export const constant = (compute: () => tf.Tensor): tf.Tensor =>
  tf.customGrad(() => ({ value: tf.clone(compute()), gradFunc: () => [] }))();

export const normalNoise = (shape: number[], random: Random): tf.Tensor =>
  tf.tensor(
    new Float32Array(tf.util.sizeFromShape(shape)).map(() => random.normal()),
    shape,
  );
