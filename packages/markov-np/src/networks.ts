import { Dense, type Parameters } from '@gsub/train';
import { Mlp, pointsFrom } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { MarkovNeuralProcessConfig } from './config.js';
import { attentionPooling, deepSet, setTransformer } from './set-encoders.js';

const LEAST_DEVIATION = 1e-3;

type Normal = Record<'mean' | 'deviation', tf.Tensor>;

export interface Transition {
  /** The flow's settings for each value of y, from the features of x and the latent variable. */
  settings(features: tf.Tensor, z: tf.Tensor): tf.Tensor;
  /** For each count, q(z | the next z, so many first points). `places` is the encoder's first layer on the features of x. */
  infer(next: tf.Tensor, places: tf.Tensor, values: tf.Tensor, counts: readonly number[]): Normal[];
}

interface Sizes extends Required<MarkovNeuralProcessConfig> {
  /** How many features x has, and how many settings a flow takes. */
  readonly features: number;
  readonly settings: number;
}

/** Makes what the transitions share, and returns what makes each. */
type Networks = (parameters: Parameters, sizes: Sizes) => (index: number) => Transition;

/** Its first layer is in two parts, so that z is multiplied once for a task and not at every point. */
function conditioner(
  parameters: Parameters,
  name: string,
  { features, latents, width, outputs, settings }: Sizes,
  join: (ofX: tf.Tensor, ofZ: tf.Tensor) => tf.Tensor,
  joined: number,
): Transition['settings'] {
  const ofX = new Dense(parameters, `${name}.x`, { inputs: features, outputs: width });
  const ofZ = new Dense(parameters, `${name}.z`, { inputs: latents, outputs: joined });
  const rest = new Mlp(parameters, name, [width, width, outputs * settings], 0.05);
  return (x, z) => tf.reshape(rest.apply(join(ofX.apply(x), tf.expandDims(ofZ.apply(z), 1))), [-1, settings]);
}

const added = (hidden: tf.Tensor, by: tf.Tensor): tf.Tensor => tf.relu(tf.add(hidden, by));

/**
 * A first layer whose second input both scales and shifts it. Regression on a basis is made of such products,
 * and a network that may only add takes thousands of steps to imitate them.
 */
function modulated(hidden: tf.Tensor, by: tf.Tensor): tf.Tensor {
  const [scale, shift] = tf.split(by, 2, 2);
  return added(tf.mul(hidden, tf.add(scale, 1)), shift);
}

/** Each transition weighs the points' evidence in its own way, and a network corrects the result. */
const fast: Networks = (parameters, sizes) => {
  const { outputs, width, encoderWidth, latents } = sizes;
  const fromY = new Dense(parameters, 'encoder.y', { inputs: outputs, outputs: 2 * encoderWidth });
  const encoders = sizes.encoder === 'deep-set' ? deepSet : setTransformer(parameters, encoderWidth);
  return (i) => {
    const settings = conditioner(parameters, `flow.${i}`, sizes, modulated, 2 * width);
    const posterior = new Mlp(
      parameters,
      `inference.${i}`,
      [3 * latents, encoderWidth, encoderWidth, 2 * latents],
      0.05,
    );
    const encode = encoders(
      new Dense(parameters, `encoder.${i}.evidence`, { inputs: encoderWidth, outputs: 2 * latents }),
    );
    return {
      settings,
      infer: (next, places, values, counts) =>
        encode(modulated(places, fromY.apply(values)), counts).map(({ mean, logPrecision }) => {
          const [shift, logScale] = tf.split(
            posterior.apply(tf.concat([next, mean, tf.mul(logPrecision, 0.25)], 1)),
            2,
            1,
          );
          return {
            mean: tf.add(mean, shift),
            deviation: tf.add(tf.softplus(tf.sub(logScale, tf.mul(logPrecision, 0.5))), LEAST_DEVIATION),
          };
        }),
    };
  };
};

/** The thesis's section 4.7.3.1: one set encoder for all transitions, and plain networks of two hidden layers. */
const paper: Networks = (parameters, sizes) => {
  const { outputs, width, encoderWidth, latents } = sizes;
  const isDeepSet = sizes.encoder === 'deep-set';
  const square = { inputs: encoderWidth, outputs: encoderWidth, relu: isDeepSet };
  const fromY = new Dense(parameters, 'encoder.y', { inputs: outputs, outputs: encoderWidth });
  const hidden = isDeepSet ? new Dense(parameters, 'encoder.hidden', square) : undefined;
  const pool = isDeepSet
    ? (points: tf.Tensor) => tf.sum(points, 1)
    : attentionPooling(parameters, encoderWidth);
  // A sum over hundreds of points is large.
  const last = new Dense(parameters, 'encoder.last', {
    ...square,
    initialScale: isDeepSet ? 1 / sizes.observed[1] : 1,
  });
  return (i) => {
    const posterior = new Mlp(
      parameters,
      `inference.${i}`,
      [latents + encoderWidth, encoderWidth, encoderWidth, 2 * latents],
      0.05,
    );
    return {
      settings: conditioner(parameters, `flow.${i}`, sizes, added, width),
      infer(next, places, values, counts) {
        const first = tf.add(places, fromY.apply(values));
        const points = hidden?.apply(tf.relu(first)) ?? first;
        return counts.map((count) => {
          const summary = last.apply(pool(pointsFrom(points, 0, count)));
          const [mean, spread] = tf.split(posterior.apply(tf.concat([next, summary], 1)), 2, 1);
          return { mean, deviation: tf.add(tf.softplus(spread), LEAST_DEVIATION) };
        });
      },
    };
  };
};

export const NETWORKS: Record<'fast' | 'paper', Networks> = { fast, paper };
