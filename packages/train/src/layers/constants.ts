import type { Random } from '@gsub/random';
import { tensorFrom } from '@gsub/replay/internal';
import * as tf from '@tensorflow/tfjs-core';

/** The value of `compute`, through which no gradient passes. */
export const constant = (compute: () => tf.Tensor): tf.Tensor =>
  tf.customGrad(() => ({ value: tf.clone(compute()), gradFunc: () => [] }))();

export const normalNoise = (shape: number[], random: Random): tf.Tensor =>
  tensorFrom(random, shape, (stream) =>
    new Float32Array(tf.util.sizeFromShape(shape)).map(() => stream.normal()),
  );
