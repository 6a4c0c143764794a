import { Random } from '@gsub/random';
import { Dense, type Parameters } from '@gsub/train';
import { Mlp, normalNoise, pointsFrom } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { MarkovNeuralProcessConfig } from './config.js';
import { type Flow, linearFlow, splineFlow } from './flows.js';
import { deepSet, type Evidence, type SetEncoder, setTransformer } from './set-encoders.js';

const LEAST_DEVIATION = 1e-3;

/**
 * A first layer whose second input both scales and shifts it. Regression on a basis is made of such products,
 * and a network that may only add takes thousands of steps to imitate them.
 */
function modulated(hidden: tf.Tensor, by: tf.Tensor): tf.Tensor {
  const [scale, shift] = tf.split(by, 2, 2);
  return tf.relu(tf.add(tf.mul(hidden, tf.add(scale, 1)), shift));
}

interface Transition {
  /** The flow's settings for each value of y, from the features of x and the latent variable. */
  settings(features: tf.Tensor, z: tf.Tensor): tf.Tensor;
  readonly encode: SetEncoder;
  /** q(z | the next z, some points): their evidence, corrected by a network. */
  infer(next: tf.Tensor, evidence: Evidence): Record<'mean' | 'deviation', tf.Tensor>;
}

export interface Inference {
  /** Each [tasks, latents], from the last transition to the first. */
  readonly latents: readonly tf.Tensor[];
  /** [tasks]: log p(the other points | z) + log q(z | the observed points) − log q(z | all), as in equation 4.10. */
  readonly logWeight?: tf.Tensor;
}

/** The Markov chain of transitions, with its inference model. Points are [tasks, points, size], and callers tidy. */
export class Chain {
  private readonly frequencies: Float32Array;
  private readonly flow: Flow;
  private readonly fromX: Dense;
  private readonly fromY: Dense;
  /** In the order of inference: the first is nearest to the data. */
  private readonly transitions: Transition[];

  constructor(
    parameters: Parameters,
    private readonly config: Required<MarkovNeuralProcessConfig>,
  ) {
    const { inputs, outputs, width, encoderWidth, latents, frequencies } = config;
    const random = new Random(config.seed).fork('frequencies');
    this.frequencies = new Float32Array(inputs * frequencies).map(() => 2 * Math.PI * random.normal());
    const features = inputs + 2 * frequencies;
    this.flow = config.flow === 'linear' ? linearFlow : splineFlow(config.bins);
    const dense = (name: string, from: number, to: number): Dense =>
      new Dense(parameters, name, { inputs: from, outputs: to });
    this.fromX = dense('encoder.x', features, encoderWidth);
    this.fromY = dense('encoder.y', outputs, 2 * encoderWidth);
    const encoders = config.encoder === 'deep-set' ? deepSet : setTransformer(parameters, encoderWidth);
    this.transitions = Array.from({ length: config.transitions }, (_, i): Transition => {
      // A first layer in two parts, so that z is multiplied once for a task and not at every point.
      const [ofX, ofZ] = [dense(`flow.${i}.x`, features, width), dense(`flow.${i}.z`, latents, 2 * width)];
      const rest = new Mlp(parameters, `flow.${i}`, [width, width, outputs * this.flow.size], 0.05);
      const posterior = new Mlp(
        parameters,
        `inference.${i}`,
        [3 * latents, encoderWidth, encoderWidth, 2 * latents],
        0.05,
      );
      return {
        settings: (x, z) =>
          tf.reshape(rest.apply(modulated(ofX.apply(x), tf.expandDims(ofZ.apply(z), 1))), [
            -1,
            this.flow.size,
          ]),
        encode: encoders(dense(`encoder.${i}.evidence`, encoderWidth, 2 * latents)),
        infer(next, { mean, logPrecision }) {
          const [shift, logScale] = tf.split(
            posterior.apply(tf.concat([next, mean, tf.mul(logPrecision, 0.25)], 1)),
            2,
            1,
          );
          return {
            mean: tf.add(mean, shift),
            deviation: tf.add(tf.softplus(tf.sub(logScale, tf.mul(logPrecision, 0.5))), LEAST_DEVIATION),
          };
        },
      };
    });
  }

  /** Draws the latent variables from all the points, in reverse order (equation 4.11). The first `observed` are the context. */
  infer(x: tf.Tensor, y: tf.Tensor, observed: number, random: Random): Inference {
    const [tasks, count] = x.shape;
    const counts = observed < count ? [count, observed] : [count];
    const features = this.featuresOf(x);
    const places = this.fromX.apply(features);
    const [latents, ofTasks, ofValues]: tf.Tensor[][] = [[], [], []];
    let [values, z] = [y, tf.zeros([tasks, this.config.latents])];
    for (const transition of this.transitions) {
      const [posterior, prior] = transition
        .encode(modulated(places, this.fromY.apply(values)), counts)
        .map((evidence) => transition.infer(z, evidence));
      const noise = normalNoise(z.shape, random);
      z = tf.add(posterior.mean, tf.mul(posterior.deviation, noise));
      latents.push(z);
      if (prior) {
        const squares = tf.sub(tf.square(noise), tf.square(tf.div(tf.sub(z, prior.mean), prior.deviation)));
        ofTasks.push(tf.add(tf.mul(squares, 0.5), tf.log(tf.div(posterior.deviation, prior.deviation))));
      } else if (latents.length === this.transitions.length) return { latents };
      const { value, logSlope } = this.flow.normalise(
        tf.reshape(values, [-1, 1]),
        transition.settings(features, z),
      );
      values = tf.reshape(value, y.shape);
      ofValues.push(logSlope);
    }
    const logDensities = tf.sub(
      tf.reshape(tf.addN(ofValues), y.shape),
      tf.mul(tf.add(tf.square(values), Math.log(2 * Math.PI)), 0.5),
    );
    return {
      latents,
      logWeight: tf.add(tf.sum(pointsFrom(logDensities, observed), [1, 2]), tf.sum(tf.addN(ofTasks), 1)),
    };
  }

  /** Carries standard normal `noise` at the points `x` through every transition. */
  generate(x: tf.Tensor, noise: tf.Tensor, { latents }: Inference): tf.Tensor {
    const features = this.featuresOf(x);
    const made = this.transitions.reduceRight(
      (values, transition, i) =>
        tf.tidy(() => this.flow.generate(values, transition.settings(features, latents[i]))),
      tf.reshape(noise, [-1, 1]),
    );
    return tf.reshape(made, noise.shape);
  }

  private featuresOf(x: tf.Tensor): tf.Tensor {
    const { inputs, frequencies } = this.config;
    if (frequencies === 0) return x;
    const phases = tf.reshape(
      tf.matMul(tf.reshape(x, [-1, inputs]), tf.tensor(this.frequencies, [inputs, frequencies])),
      [...x.shape.slice(0, 2), -1],
    );
    return tf.concat([x, tf.sin(phases), tf.cos(phases)], 2);
  }
}
