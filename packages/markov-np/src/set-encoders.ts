import { Dense, type Parameters } from '@gsub/train';
import { pointsFrom } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';

/** What some points say of a latent variable, as a normal distribution. Both are [tasks, latents]. */
export type Evidence = Record<'mean' | 'logPrecision', tf.Tensor>;

/** For each count, the evidence of that many first points of [tasks, points, width], whatever their order. */
export type SetEncoder = (points: tf.Tensor, counts: readonly number[]) => Evidence[];

/** Gives each transition its encoder. `last` is the transition's own layer, from the width to twice the latents. */
export type SetEncoders = (last: Dense) => SetEncoder;

/**
 * Each point gives a value and a precision for each latent, and these combine with a standard normal prior by Bayes's rule.
 * A plain mean of features learns many times more slowly, since one point's say in it shrinks as the set grows.
 */
export const deepSet: SetEncoders = (last) => (points, counts) => {
  const [values, roots] = tf.split(last.apply(points), 2, 2);
  const precisions = tf.square(roots);
  const terms = tf.concat([tf.mul(precisions, values), precisions], 2);
  return counts.map((count) => {
    const [weighted, gained] = tf.split(tf.sum(pointsFrom(terms, 0, count), 1), 2, 1);
    const precision = tf.add(gained, 1);
    return { mean: tf.div(weighted, precision), logPrecision: tf.log(precision) };
  });
};

export const HEADS = 4;

/** A multihead attention block (Lee et al., 2019), without layer normalisation. */
function attentionBlock(
  parameters: Parameters,
  name: string,
  width: number,
): (from: tf.Tensor, to: tf.Tensor) => tf.Tensor {
  const [query, key, value, feed] = ['query', 'key', 'value', 'feed'].map(
    (part) =>
      new Dense(parameters, `${name}.${part}`, {
        inputs: width,
        outputs: width,
        relu: part === 'feed',
        initialScale: 0.5,
      }),
  );
  const swap = (x: tf.Tensor, shape: number[]): tf.Tensor => tf.transpose(tf.reshape(x, shape), [0, 2, 1, 3]);
  const heads = (x: tf.Tensor): tf.Tensor =>
    tf.reshape(swap(x, [...x.shape.slice(0, 2), HEADS, -1]), [x.shape[0] * HEADS, -1, width / HEADS]);
  return (from, to) => {
    const scores = tf.matMul(
      heads(tf.mul(query.apply(from), (width / HEADS) ** -0.5)),
      heads(key.apply(to)),
      false,
      true,
    );
    const mixed = tf.matMul(tf.softmax(scores), heads(value.apply(to)));
    const sum = tf.add(from, tf.reshape(swap(mixed, [from.shape[0], HEADS, -1, width / HEADS]), from.shape));
    return tf.add(sum, feed.apply(sum));
  };
}

/** Two blocks of self-attention, then pooling by attention from one learned seed: [tasks, points, width] to [tasks, width]. */
export function attentionPooling(parameters: Parameters, width: number): (points: tf.Tensor) => tf.Tensor {
  const [pool, ...blocks] = ['pool', '0', '1'].map((name) =>
    attentionBlock(parameters, `encoder.${name}`, width),
  );
  const seed = parameters.create('encoder.seed', [width], { deviation: 0.3 });
  return (points) => {
    const features = blocks.reduce((x, block) => block(x, x), points);
    const pooled = tf.reshape(pool(tf.add(tf.zeros([points.shape[0], 1, width]), seed), features), [
      -1,
      width,
    ]);
    // Residual sums grow. Unscaled, one more point would move an untrained posterior far outside its prior.
    return tf.mul(pooled, width ** -0.5);
  };
}

export function setTransformer(parameters: Parameters, width: number): SetEncoders {
  const pooled = attentionPooling(parameters, width);
  return (last) => (points, counts) =>
    counts.map((count) => {
      const [mean, each] = tf.split(last.apply(pooled(pointsFrom(points, 0, count))), 2, 1);
      // Attention averages, and so cannot count.
      return { mean, logPrecision: tf.add(each, Math.log(count)) };
    });
}
