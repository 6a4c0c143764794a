import type { Random } from '@gsub/random';
import { checkSettings } from '@gsub/support/internal';
import {
  type Batch,
  type Blueprint,
  crossEntropy,
  Dense,
  type Objective,
  type Observations,
  Parameters,
  type Points,
  type Trainable,
} from '@gsub/train';
import {
  constant,
  Mlp,
  normalNoise,
  readObservations,
  readPoints,
  shapedLike,
  toTensor,
} from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import {
  DESCENT_OPTIONS,
  Descent,
  type DescentConfig,
  hiddenSizes,
  iterationsIn,
  type PredictOptions,
  resolveDescent,
} from './descent.js';
import { correlationOf, squaredWeights } from './penalties.js';

export interface MetaFunClassifierConfig extends DescentConfig {
  /** `'weights'`, the default, draws each class's linear weights (equation 3.12). With `'none'` the representation is the logit. */
  decoder?: 'weights' | 'none';
  /** The share of the features that training sets to zero. Default 0. */
  dropout?: number;
  /** Default 0. */
  labelSmoothing?: number;
  /** Weighs a penalty on the correlations between the rows of the decoder's weights, as in LEO (Rusu et al., 2019). Default 0. */
  orthogonalityPenalty?: number;
  /** Weighs half the sum of the squares of all weight matrices. Default 0. */
  l2Penalty?: number;
}

/** From x [tasks, points, inputs], r [tasks, points, classes, size] and one-hot y [tasks, points, classes, 1]. */
type Update = (x: tf.Tensor, r: tf.Tensor, y: tf.Tensor) => tf.Tensor;

/** Equation 3.11: the label chooses between two networks, which see the class's own summary and the sum of all. */
function learnedUpdate(parameters: Parameters, size: number, hidden: readonly number[]): Update {
  const summary = new Mlp(parameters, 'summary', [size, ...hidden]);
  const [positive, negative] = ['positive', 'negative'].map(
    (name) => new Mlp(parameters, name, [2 * hidden[0], ...hidden, size]),
  );
  return (_, r, y) => {
    const own = summary.apply(r);
    const both = tf.concat([own, tf.add(tf.zeros(own.shape), tf.sum(own, 2, true))], 3);
    return tf.add(tf.mul(positive.apply(both), y), tf.mul(negative.apply(both), tf.sub(1, y)));
  };
}

/** The number of classes, from labels that must count from 0 and leave none out. */
function countClasses(call: string, labels: ArrayLike<number>, tasks: number): number {
  const all = Array.from(labels);
  const wrong = all.find((label) => !Number.isInteger(label) || label < 0);
  if (wrong !== undefined)
    throw new RangeError(`${call}: a label is ${wrong}, but labels are whole numbers from 0.`);
  const [classes, points] = [all.reduce((a, b) => Math.max(a, b)) + 1, all.length / tasks];
  for (let task = 0; task < tasks; task++) {
    const seen = new Set(all.slice(task * points, (task + 1) * points)).size;
    if (seen < Math.max(2, classes))
      throw new RangeError(
        `${call}: it needs an observed point for each label from 0 to ${Math.max(1, classes - 1)}, and has ${seen} of those labels.`,
      );
  }
  return classes;
}

/**
 * MetaFun for few-shot classification of feature vectors, with any number of classes. It trains on `episodes`.
 * You dispose of it, and of the tensors that it returns.
 * @example
 * const support = { x: [[-1, 0], [1, 0]], y: [0, 1] };
 * const probabilities = await new MetaFunClassifier({ inputs: 2 }).predict(support, [[0.8, 0.1]]);
 */
export class MetaFunClassifier implements Trainable {
  static readonly modelName: string = 'MetaFunClassifier';
  readonly config: Required<MetaFunClassifierConfig>;
  readonly parameters: Parameters;
  readonly blueprint: Blueprint;
  private readonly descent: Descent;
  private readonly update: Update;
  private readonly decoder?: Record<'mean' | 'deviation', Dense>;

  constructor(config: MetaFunClassifierConfig) {
    checkSettings('MetaFunClassifier', config, {
      ...DESCENT_OPTIONS,
      decoder: ['weights', 'none'],
      dropout: 'share',
      labelSmoothing: 'share',
      orthogonalityPenalty: 'any',
      l2Penalty: 'any',
    });
    const {
      decoder = 'weights',
      dropout = 0,
      labelSmoothing = 0,
      orthogonalityPenalty = 0,
      l2Penalty = 0,
    } = config;
    for (const [name, weight] of Object.entries({ orthogonalityPenalty, l2Penalty }))
      if (!(Number.isFinite(weight) && weight >= 0))
        throw new RangeError(`MetaFunClassifier: ${name} must be a number from 0, not ${weight}.`);
    if (decoder === 'none' && orthogonalityPenalty > 0)
      throw new RangeError(
        "MetaFunClassifier: orthogonalityPenalty acts on the decoder's weights, and there is no decoder.",
      );
    this.config = {
      ...resolveDescent(config, 3),
      decoder,
      dropout,
      labelSmoothing,
      orthogonalityPenalty,
      l2Penalty,
    };
    const { inputs, width, update, seed } = this.config;
    this.blueprint = { module: import.meta.url, name: MetaFunClassifier.modelName, config: this.config };
    this.parameters = new Parameters(seed);
    const size = decoder === 'none' ? 1 : width;
    this.descent = new Descent(this.parameters, this.config, size);
    if (decoder === 'weights') {
      const [mean, deviation] = ['mean', 'deviation'].map(
        (name) =>
          new Dense(this.parameters, `decoder.${name}`, {
            inputs: size,
            outputs: inputs + 1,
            initialScale: inputs ** -0.5,
          }),
      );
      this.decoder = { mean, deviation };
    }
    this.update =
      update === 'learned'
        ? learnedUpdate(this.parameters, size, hiddenSizes(this.config))
        : (x, r, y) => this.gradient(x, r, y);
  }

  /** Each query's probability of each class. The observed `y` are labels from 0. */
  async predict(observed: Observations, query: Points, options: PredictOptions = {}): Promise<tf.Tensor> {
    const iterations = iterationsIn(options);
    const { inputs } = this.config;
    const [x, y] = await readObservations('predict', 'observed', observed, inputs, 1);
    const at = await readPoints('predict', 'the query', query, inputs, { tasks: x.shape[0] });
    const classes = countClasses('predict', y.values, y.shape[0]);
    return tf.tidy(() =>
      shapedLike(
        at,
        tf.softmax(this.classify(toTensor(x), toTensor(y), classes, toTensor(at), { iterations })),
      ),
    );
  }

  /** The cross-entropy of `queryY`, from the observed `x` and `y` and from `queryX`. */
  async objective({ x, y, queryX, queryY }: Batch, random: Random): Promise<Objective> {
    const { inputs, dropout, labelSmoothing } = this.config;
    if (!y || !queryY || x?.shape[2] !== inputs || queryX?.shape[2] !== inputs)
      throw new RangeError(
        `MetaFunClassifier: it trains on episodes of features with ${inputs} values. Make them with episodes().`,
      );
    const classes = countClasses('MetaFunClassifier', await y.data(), y.shape[0]);
    const drop = (features: tf.Tensor): tf.Tensor =>
      dropout === 0
        ? features
        : tf.mul(
            features,
            tf.tensor(
              random.fill(new Float32Array(features.size)).map((u) => Number(u >= dropout) / (1 - dropout)),
              features.shape,
            ),
          );
    return () => {
      const logits = tf.reshape(this.classify(drop(x), y, classes, drop(queryX), { random }), [-1, classes]);
      const labels = tf.cast(tf.reshape(queryY, [-1]), 'int32');
      const ofLabel = tf.mean(tf.mul(logits, oneHot(labels, classes)));
      // Smoothing moves some of the target from the label to all classes alike.
      const loss = tf.add(
        crossEntropy(logits, labels),
        tf.mul(tf.sub(tf.mul(ofLabel, classes), tf.mean(logits)), labelSmoothing),
      );
      return this.penalties().reduce((sum, term) => tf.add(sum, term), loss) as tf.Scalar;
    };
  }

  dispose(): void {
    this.parameters.dispose();
  }

  private penalties(): tf.Tensor[] {
    const { orthogonalityPenalty, l2Penalty } = this.config;
    const terms = l2Penalty > 0 ? [tf.mul(squaredWeights(this.parameters), l2Penalty / 2)] : [];
    if (!this.decoder || orthogonalityPenalty === 0) return terms;
    const rows = tf.concat([this.decoder.mean.weight, this.decoder.deviation.weight], 1);
    return [...terms, tf.mul(correlationOf(rows), orthogonalityPenalty)];
  }

  private classify(
    x: tf.Tensor,
    labels: tf.Tensor,
    classes: number,
    query: tf.Tensor,
    { random, iterations }: { random?: Random; iterations?: number },
  ): tf.Tensor {
    const apart = (r: tf.Tensor): tf.Tensor => tf.reshape(r, [...r.shape.slice(0, 2), classes, -1]);
    const y = tf.reshape(oneHot(labels, classes), [...x.shape.slice(0, 2), classes, 1]);
    const r = this.descent.run(
      x,
      query,
      classes,
      (flat) => tf.reshape(this.update(x, apart(flat), y), flat.shape),
      iterations,
    );
    return this.logits(query, apart(r), random);
  }

  /** Equation 3.12. Without `random`, each weight is its mean. */
  private logits(x: tf.Tensor, r: tf.Tensor, random?: Random): tf.Tensor {
    if (!this.decoder) return tf.reshape(r, r.shape.slice(0, 3));
    const features = tf.expandDims(withBias(x), 2);
    const logits = tf.sum(tf.mul(this.decoder.mean.apply(r), features), 3);
    if (!random) return logits;
    // A sum of independent normal terms is one normal, so each logit takes a single draw.
    const deviations = tf.softplus(tf.sub(this.decoder.deviation.apply(r), 4));
    const variance = tf.sum(tf.square(tf.mul(deviations, features)), 3);
    return tf.add(logits, tf.mul(tf.sqrt(tf.add(variance, 1e-8)), normalNoise(logits.shape, random)));
  }

  /** Equation 3.15, taken back through the decoder's mean. */
  private gradient(x: tf.Tensor, r: tf.Tensor, y: tf.Tensor): tf.Tensor {
    const errors = tf.sub(tf.expandDims(tf.softmax(this.logits(x, r)), 3), y);
    if (!this.decoder) return errors;
    const back = tf.matMul(
      tf.reshape(withBias(x), [-1, this.config.inputs + 1]),
      this.decoder.mean.weight,
      false,
      true,
    );
    return tf.mul(errors, tf.reshape(back, [...x.shape.slice(0, 2), 1, -1]));
  }
}

/** Without a constant feature, weights cannot favour a class at both x and −x, and centred features would not be learnt. */
const withBias = (x: tf.Tensor): tf.Tensor =>
  tf.concat([x, tf.fill([...x.shape.slice(0, 2), 1], Math.sqrt(x.shape[2] as number))], 2);

const oneHot = (labels: tf.Tensor, classes: number): tf.Tensor =>
  constant(() =>
    tf.cast(tf.equal(tf.cast(tf.reshape(labels, [-1, 1]), 'float32'), tf.range(0, classes)), 'float32'),
  );
