import type { Seed } from '@gsub/random';
import { checkSettings } from '@gsub/support/internal';
import { Dense, type Parameters } from '@gsub/train';
import { pointsFrom } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import { Pooling, type PoolingKind } from './pooling.js';

/** What both models share. The choices other than the defaults are the ablations of the thesis's table 3.3. */
export interface DescentConfig {
  /** The size of each x. */
  inputs: number;
  /** Default `'attention'`. */
  pooling?: PoolingKind;
  /** The local update: a network, or the gradient of the loss. Default `'learned'`. */
  update?: 'learned' | 'gradient';
  /** The representation before any update: zero, a learned constant, or a learned linear function of x. Default `'zero'`. */
  initial?: 'zero' | 'constant' | 'parametric';
  /** Default 5 for regression and 3 for classification. */
  iterations?: number;
  /** Of the hidden layers and the representation. Default 64. */
  width?: number;
  /** Hidden layers in each network. Default 3. */
  layers?: number;
  /** The sizes of the layers that make pooling's keys and queries. Default: the hidden layers, and one more. */
  keys?: readonly number[];
  /** The first value of the step α, which is learned. Default 1 for attention, which averages, and 0.1 for a kernel, which sums. */
  stepSize?: number;
  seed?: Seed;
}

export const DESCENT_OPTIONS = {
  inputs: 'needed count',
  pooling: ['attention', 'kernel', 'input-kernel'],
  update: ['learned', 'gradient'],
  initial: ['zero', 'constant', 'parametric'],
  iterations: 'count',
  width: 'count',
  layers: 'count',
  keys: 'any',
  stepSize: 'positive',
  seed: 'any',
} as const;

export interface PredictOptions {
  /** Predicts after so many updates, from 0. Default: as many as in training. */
  iterations?: number;
}

export function iterationsIn(options: PredictOptions): number | undefined {
  checkSettings('predict', options, { iterations: 'count from 0' });
  return options.iterations;
}

export function assertSizes(name: string, sizes: readonly number[]): void {
  if (
    !Array.isArray(sizes) ||
    sizes.length === 0 ||
    !sizes.every((size) => Number.isInteger(size) && size > 0)
  )
    throw new RangeError(
      `MetaFun: ${name} must list the sizes of layers, as in [64, 64], but got ${JSON.stringify(sizes)}.`,
    );
}

export function resolveDescent(config: DescentConfig, defaultIterations: number): Required<DescentConfig> {
  const {
    inputs,
    pooling = 'attention',
    update = 'learned',
    initial = 'zero',
    iterations = defaultIterations,
  } = config;
  const { width = 64, layers = 3, stepSize = pooling === 'attention' ? 1 : 0.1, seed = 0 } = config;
  const { keys = new Array(layers + 1).fill(width) } = config;
  assertSizes('keys', keys);
  return { inputs, pooling, update, initial, iterations, width, layers, keys, stepSize, seed };
}

export const hiddenSizes = ({ width, layers }: Required<DescentConfig>): number[] =>
  new Array(layers).fill(width);

/** Equations 3.6 to 3.9: r ← r − α·pool(u(r)), again and again. */
export class Descent {
  private readonly pooling: Pooling;
  private readonly step: tf.Variable;
  private readonly start?: (x: tf.Tensor) => tf.Tensor;

  /** `size` is the representation's, for one class. */
  constructor(
    parameters: Parameters,
    private readonly config: Required<DescentConfig>,
    private readonly size: number,
  ) {
    const { inputs, pooling, initial, keys, stepSize } = config;
    this.pooling = new Pooling(parameters, pooling, [inputs, ...keys]);
    this.step = parameters.create('step', [1], { mean: Math.log(stepSize) });
    if (initial === 'parametric') {
      const layer = new Dense(parameters, 'initial', { inputs, outputs: size });
      this.start = (x) => layer.apply(x);
    } else if (initial === 'constant') {
      const value = parameters.create('initial', [size]);
      this.start = () => value;
    }
  }

  /**
   * The final representation at the queries, [tasks, queries, classes·size]. `update` takes it at the observed points,
   * and returns their local updates.
   */
  run(
    observedX: tf.Tensor,
    queryX: tf.Tensor,
    classes: number,
    update: (r: tf.Tensor) => tf.Tensor,
    iterations: number = this.config.iterations,
  ): tf.Tensor {
    const [x, observed] = [tf.concat([observedX, queryX], 1), observedX.shape[1] as number];
    const weights = tf.mul(this.pooling.weights(x, observed), tf.exp(this.step));
    const zeros = tf.zeros([...x.shape.slice(0, 2), this.size]);
    const first = tf.concat(new Array(classes).fill(this.start ? tf.add(zeros, this.start(x)) : zeros), 2);
    if (iterations === 0) return pointsFrom(first, observed);
    // Queries never feed back, so they take the sum of all updates at the end.
    const among = pointsFrom(weights, 0, observed);
    const updates: tf.Tensor[] = [];
    for (let r = pointsFrom(first, 0, observed); updates.push(update(r)) < iterations; )
      r = tf.sub(r, tf.matMul(among, updates[updates.length - 1]));
    return tf.sub(
      pointsFrom(first, observed),
      tf.matMul(
        pointsFrom(weights, observed),
        updates.reduce((a, b) => tf.add(a, b)),
      ),
    );
  }
}
