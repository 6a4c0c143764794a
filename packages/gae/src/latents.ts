import { Random, type Seed } from '@gsub/random';
import { meanSquaredError } from '@gsub/train';
import { normalNoise } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { Trunk } from './trunk.js';

export function priorCodes(count: number, latents: number, variational: boolean, seed: Seed): tf.Tensor2D {
  if (!variational)
    throw new TypeError('sample: only a model with variational: true has a prior to sample from.');
  if (!Number.isInteger(count) || count < 1)
    throw new RangeError(`sample: it needs at least one image to draw, but got ${count}.`);
  return normalNoise([count, latents], new Random(seed)) as tf.Tensor2D;
}

/** From an encoder's means and log variances [batch, 2·latents]: a draw, and the summed KL divergence from the standard normal. */
export function drawPosterior(
  posterior: tf.Tensor,
  random: Random,
): { code: tf.Tensor; divergence: tf.Scalar } {
  const [mean, logVariance] = tf.split(posterior, 2, 1);
  const deviation = tf.exp(tf.mul(logVariance, 0.5));
  const terms = tf.sub(tf.add(tf.square(mean), tf.square(deviation)), tf.add(logVariance, 1));
  return {
    code: tf.add(mean, tf.mul(deviation, normalNoise(mean.shape, random))),
    divergence: tf.mul(tf.sum(terms), 0.5),
  };
}

/** The code itself, or the posterior's mean. */
export const codeOf = (encoded: tf.Tensor, latents: number): tf.Tensor2D =>
  tf.slice(encoded, 0, [-1, latents]) as tf.Tensor2D;

/** The standard deviation of a variational model's Gaussian likelihood. */
const SIGMA = 0.1;

/** The mean squared error. A variational model adds its divergence, so that the sum is the negative ELBO times 2σ² for each value. */
export function autoencoderLoss(
  trunk: Trunk,
  images: tf.Tensor,
  variational: boolean,
  random: Random,
  { enter, leave }: Partial<Record<'enter' | 'leave', (images: tf.Tensor) => tf.Tensor>> = {},
): tf.Scalar {
  const encoded = trunk.encode(enter?.(images) ?? images);
  if (!variational) return meanSquaredError(trunk.decode(encoded, leave), images);
  const { code, divergence } = drawPosterior(encoded, random);
  return tf.add(
    meanSquaredError(trunk.decode(code, leave), images),
    tf.mul(divergence, (2 * SIGMA ** 2) / images.size),
  );
}
