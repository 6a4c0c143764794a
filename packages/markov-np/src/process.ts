import { Random, type Seed } from '@gsub/random';
import { checkSettings } from '@gsub/support/internal';
import {
  type Batch,
  type Blueprint,
  type Objective,
  type Observations,
  Parameters,
  type Points,
  type Prediction,
  type Trainable,
} from '@gsub/train';
import {
  drawSplit,
  normalNoise,
  type ReadPoints,
  readObservations,
  readPoints,
  shapedLike,
  toTensor,
} from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import { Chain } from './chain.js';
import {
  type MarkovNeuralProcessConfig,
  type NeuralProcessConfig,
  PROCESS_OPTIONS,
  resolve,
} from './config.js';

export interface DrawOptions {
  /** Draws of the latent variables. */
  samples?: number;
  seed?: Seed;
}

export interface SampleOptions extends DrawOptions {
  /** `false` leaves out each point's own noise, and gives smooth functions. Default `true`. */
  noise?: boolean;
  /** Stops after so many transitions, from 0, which is the noise itself. Default: all. */
  transitions?: number;
}

/** Samples go through the networks together, up to about this many points at once. */
const MOST_POINTS = 16_384;

const repeated = (x: tf.Tensor, copies: number): tf.Tensor => tf.concat(new Array(copies).fill(x));

/** Joins the results of `compute`, each [copies·tasks, …], into [samples, tasks, …]. */
function inBatches(samples: number, points: number, compute: (copies: number) => tf.Tensor): tf.Tensor {
  const parts: tf.Tensor[] = [];
  for (let left = samples, most = Math.ceil(MOST_POINTS / points); left > 0; left -= most)
    parts.push(tf.tidy(() => compute(Math.min(most, left))));
  return tf.reshape(tf.concat(parts), [samples, -1, ...parts[0].shape.slice(1)]);
}

/**
 * A Markov neural process (Xu et al., 2023): noise at every point, carried through a chain of flows that each share one
 * latent variable. It trains on `x` [tasks, points, inputs] and `y` [tasks, points, outputs].
 * You dispose of it, and of the tensors that it returns.
 * @example
 * const process = new MarkovNeuralProcess({ inputs: 1, outputs: 1 });
 * const { mean, deviation } = await process.predict({ x: [-1.5, 1], y: [-0.8, 0.4] }, [0, 0.5]);
 */
export class MarkovNeuralProcess implements Trainable {
  static readonly modelName: string = 'MarkovNeuralProcess';
  readonly config: Required<MarkovNeuralProcessConfig>;
  readonly parameters: Parameters;
  readonly blueprint: Blueprint;
  private readonly chain: Chain;

  constructor(config: MarkovNeuralProcessConfig) {
    this.config = resolve(config);
    this.blueprint = { module: import.meta.url, name: MarkovNeuralProcess.modelName, config: this.config };
    this.parameters = new Parameters(this.config.seed);
    this.chain = new Chain(this.parameters, this.config);
  }

  /** The mean and the standard deviation of 64 samples, or of `samples`. */
  async predict(observed: Observations, query: Points, options: DrawOptions = {}): Promise<Prediction> {
    checkSettings('predict', options, { samples: 'count', seed: 'any' });
    const { samples = 64, seed = 0 } = options;
    if (samples < 2) throw new RangeError('predict: a deviation needs at least 2 samples.');
    const [x, y, at] = await this.read('predict', observed, query);
    // One noise for all points leaves each point's own distribution as it is, and keeps the curves smooth.
    const shared = ([rows, points, outputs]: number[], random: Random): tf.Tensor =>
      tf.add(tf.zeros([rows, points, outputs]), normalNoise([rows, 1, outputs], random));
    return tf.tidy(() => {
      const drawn = this.draw(x, y, at, samples, seed, shared);
      const mean = tf.div(tf.sum(drawn, 0), samples);
      const deviation = tf.sqrt(tf.div(tf.sum(tf.square(tf.sub(drawn, mean)), 0), samples - 1));
      return { mean: shapedLike(at, mean), deviation: shapedLike(at, deviation) };
    });
  }

  /** Functions that agree with the observations, at the query: [samples, …]. Default: one. */
  async sample(observed: Observations, query: Points, options: SampleOptions = {}): Promise<tf.Tensor> {
    checkSettings('sample', options, {
      samples: 'count',
      seed: 'any',
      noise: [true, false],
      transitions: 'count from 0',
    });
    const { samples = 1, seed = 0, noise = true, transitions = this.config.transitions } = options;
    if (transitions > this.config.transitions)
      throw new RangeError(
        `sample: the chain has ${this.config.transitions} transitions, and not ${transitions}.`,
      );
    const [x, y, at] = await this.read('sample', observed, query);
    return tf.tidy(() =>
      shapedLike(
        at,
        this.draw(x, y, at, samples, seed, noise ? normalNoise : (shape) => tf.zeros(shape), transitions),
      ),
    );
  }

  /** For each task, the importance-weighted estimate of log p(targets | observed), for each target point. Default: 20 samples. */
  async logLikelihood(
    observed: Observations,
    targets: Observations,
    options: DrawOptions = {},
  ): Promise<number[]> {
    checkSettings('logLikelihood', options, { samples: 'count', seed: 'any' });
    const [{ samples = 20, seed = 0 }, { inputs, outputs }] = [options, this.config];
    const given = await readObservations('logLikelihood', 'observed', observed, inputs, outputs);
    const wanted = await readObservations(
      'logLikelihood',
      'target',
      targets,
      inputs,
      outputs,
      given[0].shape[0],
    );
    const [[tasks, known], [, unknown], random] = [given[0].shape, wanted[0].shape, new Random(seed)];
    const estimates = tf.tidy(() => {
      const [x, y] = [0, 1].map((i) => tf.concat([toTensor(given[i]), toTensor(wanted[i])], 1));
      const weights = inBatches(
        samples,
        tasks * (known + unknown),
        (copies) =>
          this.chain.infer(repeated(x, copies), repeated(y, copies), known, random).logWeight as tf.Tensor,
      );
      return tf.div(tf.sub(tf.logSumExp(weights, 0), Math.log(samples)), unknown);
    });
    return [...(await estimates.data().finally(() => estimates.dispose()))];
  }

  /** The negative of equation 4.10's bound, for each predicted point. */
  objective(batch: Batch, random: Random): Objective {
    const { shuffled, observed } = drawSplit('MarkovNeuralProcess', batch, this.config, random);
    return () => {
      const [x, y] = shuffled();
      return tf.div(
        tf.mean(this.chain.infer(x, y, observed, random).logWeight as tf.Tensor),
        observed - (x.shape[1] as number),
      );
    };
  }

  dispose(): void {
    this.parameters.dispose();
  }

  private async read(call: string, observed: Observations, query: Points): Promise<ReadPoints[]> {
    const { inputs, outputs } = this.config;
    const [x, y] = await readObservations(call, 'observed', observed, inputs, outputs);
    return [x, y, await readPoints(call, 'the query', query, inputs, { tasks: x.shape[0] })];
  }

  /** [samples, tasks, queries, outputs]. The latent variables do not depend on the query. */
  private draw(
    x: ReadPoints,
    y: ReadPoints,
    at: ReadPoints,
    samples: number,
    seed: Seed,
    noiseOf: (shape: number[], random: Random) => tf.Tensor,
    transitions: number = this.config.transitions,
  ): tf.Tensor {
    const [[tasks, observed], [, queries]] = [x.shape, at.shape];
    const [forLatents, forNoise] = ['latents', 'noise'].map((name) => new Random(seed).fork(name));
    return inBatches(samples, tasks * Math.max(observed, 256), (copies) => {
      const [allX, allY] = [x, y].map((points) => repeated(toTensor(points), copies));
      const inference = this.chain.infer(allX, allY, observed, forLatents);
      const noise = noiseOf([copies * tasks, queries, this.config.outputs], forNoise);
      const [places, each] = [toTensor(at), Math.ceil(MOST_POINTS / (copies * tasks))];
      const parts = Array.from({ length: Math.ceil(queries / each) }, (_, i) =>
        tf.tidy(() => {
          const cut = (all: tf.Tensor): tf.Tensor =>
            tf.slice(all, [0, i * each], [-1, Math.min(each, queries - i * each)]);
          return this.chain.generate(repeated(cut(places), copies), cut(noise), inference, transitions);
        }),
      );
      return tf.concat(parts, 1);
    });
  }
}

/**
 * The plain neural process (Garnelo et al., 2018), which is one linear transition. It is saved as a `MarkovNeuralProcess`.
 * @example
 * await fit(neuralProcess({ inputs: 1, outputs: 1 }), randomFunctions('monotonic'), { steps: 1000 });
 */
export function neuralProcess(config: NeuralProcessConfig): MarkovNeuralProcess {
  checkSettings('neuralProcess', config, PROCESS_OPTIONS);
  return new MarkovNeuralProcess({ ...config, transitions: 1, flow: 'linear' });
}
