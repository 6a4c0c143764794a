import * as tf from '@tensorflow/tfjs-core';
import { type FeatureMap, mapLayout } from '../feature-map.js';
import { linear } from '../ops/ops.js';
import { byScore, type PoseFinder } from './pose-finder.js';

/** The 19 taps of Φ's blur along one axis: a box of 5 convolved with a Gaussian of 15 and σ = 5. */
export function blurTaps(): Float32Array {
  const gaussian = Array.from({ length: 15 }, (_, i) => Math.exp(-((i - 7) ** 2) / (2 * 5 ** 2)));
  const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
  return Float32Array.from(
    { length: 19 },
    (_, i) => sum(gaussian.slice(Math.max(0, i - 4), i + 1)) / (5 * sum(gaussian)),
  );
}

function circulant(size: number): tf.Tensor {
  const taps = blurTaps();
  const matrix = new Float32Array(size * size);
  for (let i = 0; i < size; i++) {
    for (const [tap, weight] of taps.entries())
      matrix[i * size + ((i + tap + 9 * (size - 1)) % size)] += weight;
  }
  return tf.tensor(matrix, [size, size]);
}

/**
 * The score that the paper's Φ maximises, [batch, ...shape, fibre]: each channel's distance from its mean over the
 * group, summed over channels and blurred. No gradient passes.
 * @returns A tensor which you dispose of.
 * @example
 * const scores = phi(map);
 */
export function phi(map: FeatureMap): tf.Tensor {
  const { values, batch, sites, channels } = mapLayout('phi', map);
  const score = (input: tf.Tensor): tf.Tensor => {
    const flat = tf.reshape(input, [batch, sites, channels]);
    let blurred = tf.sum(tf.abs(tf.sub(flat, tf.mean(flat, 1, true))), 2);
    let inner = sites;
    for (const size of map.group.shape) {
      inner /= size;
      const lines = tf.reshape(tf.transpose(tf.reshape(blurred, [-1, size, inner]), [0, 2, 1]), [-1, size]);
      blurred = tf.transpose(tf.reshape(tf.matMul(lines, circulant(size)), [-1, inner, size]), [0, 2, 1]);
    }
    return tf.reshape(blurred, values.shape.slice(0, -1));
  };
  return linear(values, score, () => tf.zeros(values.shape));
}

/**
 * The paper's finder for feature maps: the maximum of `phi`.
 * @example
 * const { poses } = await findFrames(map, G, { finder: salient });
 */
export const salient: PoseFinder = /* @__PURE__ */ byScore((values, group) => phi({ group, values }));
