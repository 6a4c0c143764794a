import { Random } from '@gsub/random';
import { Dense, type Parameters } from '@gsub/train';
import { normalNoise, pointsFrom } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { MarkovNeuralProcessConfig } from './config.js';
import { bareSplineFlow, type Flow, linearFlow, splineFlow } from './flows.js';
import { NETWORKS, type Transition } from './networks.js';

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
  /** In the order of inference: the first is nearest to the data. */
  private readonly transitions: Transition[];

  constructor(
    parameters: Parameters,
    private readonly config: Required<MarkovNeuralProcessConfig>,
  ) {
    const { inputs, preset, encoderWidth, frequencies, frequencyScale } = config;
    const random = new Random(config.seed).fork('frequencies');
    this.frequencies = new Float32Array(inputs * frequencies).map(
      () => 2 * Math.PI * frequencyScale * random.normal(),
    );
    const features = inputs + 2 * frequencies;
    this.flow =
      config.flow === 'linear' ? linearFlow : (preset === 'paper' ? bareSplineFlow : splineFlow)(config.bins);
    this.fromX = new Dense(parameters, 'encoder.x', { inputs: features, outputs: encoderWidth });
    const make = NETWORKS[preset](parameters, { ...config, features, settings: this.flow.size });
    this.transitions = Array.from({ length: config.transitions }, (_, i) => make(i));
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
      const [posterior, prior] = transition.infer(z, places, values, counts);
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

  /** Carries standard normal `noise` at the points `x` through the first `count` transitions. */
  generate(x: tf.Tensor, noise: tf.Tensor, { latents }: Inference, count: number): tf.Tensor {
    const features = this.featuresOf(x);
    const made = this.transitions.reduceRight(
      (values, transition, i) =>
        i < latents.length - count
          ? values
          : tf.tidy(() => this.flow.generate(values, transition.settings(features, latents[i]))),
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
