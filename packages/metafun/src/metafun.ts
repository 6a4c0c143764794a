import type { Random } from '@gsub/random';
import { checkSettings } from '@gsub/support/internal';
import {
  type Batch,
  type Blueprint,
  Dense,
  meanSquaredError,
  type Objective,
  type Observations,
  Parameters,
  type Points,
  type Prediction,
  type Trainable,
} from '@gsub/train';
import {
  checkObservedRange,
  constant,
  drawSplit,
  Mlp,
  pointsFrom,
  readObservations,
  readPoints,
  shapedLike,
  toTensor,
} from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import { DECODERS, type Decoder } from './decoders.js';
import {
  assertSizes,
  DESCENT_OPTIONS,
  Descent,
  type DescentConfig,
  hiddenSizes,
  iterationsIn,
  type PredictOptions,
  resolveDescent,
} from './descent.js';

export interface MetaFunConfig extends DescentConfig {
  /** The size of each y. */
  outputs: number;
  /**
   * `'joined'`, the default, is a network on x and the representation. `'weights'` makes the weights of a small network on x.
   * With `'none'` the representation is the prediction.
   */
  decoder?: 'joined' | 'weights' | 'none';
  /** With `'weights'`, the hidden layers of that small network. Default [32]. */
  predictor?: readonly number[];
  /** The default is the Gaussian `'likelihood'`. With `'squared'` error, the deviation is fitted beside the mean and does not steer it. */
  loss?: 'likelihood' | 'squared';
  /** The fewest and the most points of a task that training observes. It predicts the rest. Default [1, 20]. */
  observed?: readonly [number, number];
}

const LEAST_DEVIATION = 1e-3;
/** Keeps the deviation's gradient from filling a clipped one, where it only follows the mean. */
const FOLLOWER_WEIGHT = 0.01;

/**
 * MetaFun for regression (Xu et al., 2020). It trains on `x` [tasks, points, inputs] and `y` [tasks, points, outputs].
 * You dispose of it, and of the tensors that it returns.
 * @example
 * const { mean } = await new MetaFun({ inputs: 1, outputs: 1 }).predict({ x: [-2, 1], y: [-1.8, 1.7] }, [0.5]);
 */
export class MetaFun implements Trainable {
  static readonly modelName: string = 'MetaFun';
  readonly config: Required<MetaFunConfig>;
  readonly parameters: Parameters;
  readonly blueprint: Blueprint;
  private readonly descent: Descent;
  private readonly decoder: Decoder;
  private readonly update: (x: tf.Tensor, r: tf.Tensor, y: tf.Tensor) => tf.Tensor;
  private readonly spread: Dense;

  constructor(config: MetaFunConfig) {
    checkSettings('MetaFun', config, {
      ...DESCENT_OPTIONS,
      outputs: 'needed count',
      decoder: Object.keys(DECODERS),
      loss: ['likelihood', 'squared'],
      predictor: 'any',
      observed: 'any',
    });
    const { outputs, decoder = 'joined', predictor = [32], loss = 'likelihood', observed = [1, 20] } = config;
    checkObservedRange('MetaFun', observed);
    assertSizes('predictor', predictor);
    this.config = { ...resolveDescent(config, 5), outputs, decoder, predictor, loss, observed };
    const { inputs, update, seed } = this.config;
    if (update === 'gradient' && decoder === 'weights')
      throw new RangeError('MetaFun: the gradient update needs the joined decoder, or none.');
    this.blueprint = { module: import.meta.url, name: MetaFun.modelName, config: this.config };
    const [parameters, hidden] = [new Parameters(seed), hiddenSizes(this.config)];
    this.parameters = parameters;
    this.decoder = DECODERS[decoder](parameters, { ...this.config, hidden });
    const { size, featureSize, gradient } = this.decoder;
    this.descent = new Descent(parameters, this.config, size);
    this.spread = new Dense(parameters, 'deviation', { inputs: featureSize, outputs, initialScale: 0 });
    if (update === 'gradient' && gradient) this.update = gradient;
    else {
      const network = new Mlp(parameters, 'update', [inputs + size + outputs, ...hidden, size]);
      this.update = (...parts) => network.apply(tf.concat(parts, 2));
    }
  }

  async predict(observed: Observations, query: Points, options: PredictOptions = {}): Promise<Prediction> {
    const iterations = iterationsIn(options);
    const { inputs, outputs } = this.config;
    const [x, y] = await readObservations('predict', 'observed', observed, inputs, outputs);
    const at = await readPoints('predict', 'the query', query, inputs, { tasks: x.shape[0] });
    return tf.tidy(() => {
      const { mean, deviation } = this.regress(toTensor(x), toTensor(y), toTensor(at), iterations);
      return { mean: shapedLike(at, mean), deviation: shapedLike(at, deviation) };
    });
  }

  /** The squared error, or the negative log likelihood, for each predicted value. */
  objective(batch: Batch, random: Random): Objective {
    const { shuffled, observed } = drawSplit('MetaFun', batch, this.config, random);
    return () => {
      const [x, y] = shuffled();
      const target = pointsFrom(y, observed);
      const { mean, deviation } = this.regress(
        pointsFrom(x, 0, observed),
        pointsFrom(y, 0, observed),
        pointsFrom(x, observed),
      );
      const negativeLogLikelihood = (centre: tf.Tensor): tf.Scalar =>
        tf.mean(
          tf.add(
            tf.mul(tf.square(tf.div(tf.sub(target, centre), deviation)), 0.5),
            tf.log(tf.mul(deviation, Math.sqrt(2 * Math.PI))),
          ),
        );
      if (this.config.loss === 'likelihood') return negativeLogLikelihood(mean);
      const follower = tf.mul(negativeLogLikelihood(constant(() => mean)), FOLLOWER_WEIGHT);
      // The follower adds its gradient and not its value, so that the logged loss is the squared error.
      return tf.add(
        meanSquaredError(mean, target),
        tf.sub(
          follower,
          constant(() => follower),
        ),
      );
    };
  }

  dispose(): void {
    this.parameters.dispose();
  }

  private regress(x: tf.Tensor, y: tf.Tensor, query: tf.Tensor, iterations?: number): Prediction {
    const { mean, features } = this.decoder.decode(
      query,
      this.descent.run(x, query, 1, (r) => this.update(x, r, y), iterations),
    );
    const read = this.config.loss === 'squared' ? constant(() => features) : features;
    return { mean, deviation: tf.add(tf.softplus(this.spread.apply(read)), LEAST_DEVIATION) };
  }
}
