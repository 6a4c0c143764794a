import { fitLogistic, logitsOf, softmax } from '@gsub/analysis/internal';
import { assertFinite, meanOf } from '@gsub/arrays/internal';
import { Embedder, type Embedding } from '@gsub/embedding';
import { GroupConvolution, type ImageShape, Lifting } from '@gsub/gconv';
import { checkConfig, checkImages, ImageCache } from '@gsub/gconv/internal';
import { type Group, p1 } from '@gsub/groups';
import type { Templates } from '@gsub/poses';
import { exactPart, quantileOf } from '@gsub/poses/internal';
import type { Random, Seed } from '@gsub/random';
import { replayed } from '@gsub/replay';
import { tensorFrom } from '@gsub/replay/internal';
import { joinRows, type Packed, pack, rowsOf, unpack } from '@gsub/support/internal';
import {
  type Batch,
  type Blueprint,
  crossEntropy,
  Dense,
  type Objective,
  Parameters,
  type Trainable,
} from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { type Subject, VIEW, Viewer } from './views.js';

export interface ViewClassifierConfig {
  shape: ImageShape;
  classes: number;
  templates: Templates;
  embedding: Embedding;
  /** For each class, a logistic regression's weights on the embedding, and its bias. */
  linear: Packed;
  /** What brings the foreground's values to about 1. */
  gain: number;
  /** The width of the first layer. Default 16. */
  channels?: number;
  seed?: Seed;
}

const VIEWS = 8;
const HIDDEN = 96;
const DROPPED = 0.3;
/** Each layer after the first: its stride, and its width over the first's. */
const LAYERS = [
  [2, 2],
  [1, 2],
  [2, 3],
  [1, 3],
  [2, 4],
];
/** The regression's share of the averaged logits. */
const LINEAR_SHARE = 0.4;
const CACHED_VALUES = 2 ** 26;

/** The parts of the configuration that are learnt without gradients, from some images' embeddings and labels. */
export function linearPart(
  vectors: readonly Float32Array[],
  labels: ArrayLike<number>,
  classes: number,
  embedder: Embedder,
  some: readonly Float32Array[],
): Pick<ViewClassifierConfig, 'linear' | 'gain'> {
  const { matcher } = embedder.describer;
  const heights = some.map((image) => {
    matcher.foreground.read(image);
    return quantileOf(matcher.space.view(matcher.foreground.planes[0]).map(Math.abs), 0.998);
  });
  return { linear: pack(fitLogistic(vectors, labels, classes, 3)), gain: 1 / (quantileOf(heights) || 1) };
}

/**
 * A classifier for few, real examples. A small network sees each object in several likely poses, and its answer is
 * averaged with a logistic regression's on the embedding. Both read the anchored view, so it is exact on the grid's group.
 */
export class ViewClassifier implements Trainable {
  static readonly modelName: string = 'ViewClassifier';
  readonly config: Required<ViewClassifierConfig>;
  readonly group: Group;
  readonly parameters: Parameters;
  readonly blueprint: Blueprint;
  private readonly embedder: Embedder;
  private readonly viewer: Viewer;
  private readonly linear: Float32Array[];
  private readonly subjects: ImageCache<Subject>;
  private readonly first: Lifting;
  private readonly convolutions: GroupConvolution[];
  private readonly hidden: Dense;
  private readonly last: Dense;
  /** Of a view. */
  private readonly channels: number;
  readonly #loss = replayed((views: readonly Float32Array[], labels: tf.Tensor, random: Random) => {
    const count = views.length;
    const kept = tensorFrom(random, [count, HIDDEN], (stream) =>
      new Float32Array(count * HIDDEN).map(() => (stream.uniform(0, 1) < DROPPED ? 0 : 1 / (1 - DROPPED))),
    );
    return crossEntropy(this.last.apply(tf.mul(this.features(views), kept)), labels);
  });

  constructor(config: ViewClassifierConfig) {
    checkConfig(
      'ViewClassifier',
      config,
      {
        classes: 'needed count',
        templates: 'any',
        embedding: 'any',
        linear: 'any',
        gain: 'positive',
        channels: 'count',
        seed: 'any',
      },
      true,
    );
    const { channels = 16, seed = 0, classes, templates } = config;
    this.config = { ...config, channels, seed };
    this.blueprint = { module: import.meta.url, name: ViewClassifier.modelName, config: this.config };
    this.embedder = new Embedder(templates, config.embedding);
    const { matcher } = this.embedder.describer;
    this.group = exactPart(matcher.motions);
    this.viewer = new Viewer(matcher, config.gain);
    this.linear = unpack('weights on the embedding', config.linear, this.embedder.length + 1);
    this.subjects = new ImageCache(CACHED_VALUES / (2400 * templates.mix.length));
    this.channels = templates.mix.length;
    this.parameters = new Parameters(seed);
    let group = p1([VIEW, VIEW]);
    let inputs = channels;
    const common = { relu: true, border: 'zero', exact: false } as const;
    this.first = new Lifting(this.parameters, 'views.0', {
      ...common,
      group,
      inputs: templates.mix.length,
      outputs: inputs,
      inputGradient: false,
    });
    this.convolutions = LAYERS.map(([stride, width], i) => {
      const options = { ...common, group, to: group.subgroup({ stride }), inputs, outputs: width * channels };
      [group, inputs] = [options.to, options.outputs];
      return new GroupConvolution(this.parameters, `views.${i + 1}`, options);
    });
    this.hidden = new Dense(this.parameters, 'hidden', {
      inputs: group.order * inputs,
      outputs: HIDDEN,
      relu: true,
    });
    this.last = new Dense(this.parameters, 'logits', { inputs: HIDDEN, outputs: classes, initialScale: 0.1 });
  }

  /** Each class's probability, [batch, classes]. `scales` has each file's pixels to one of its image's. */
  async predict(images: tf.Tensor, scales?: readonly number[]): Promise<tf.Tensor2D> {
    checkImages('predict', images, this.config.shape);
    const values = await images.data<'float32'>();
    assertFinite('predict', values, images.shape[0]);
    const { describer } = this.embedder;
    const seen = rowsOf(values, images.shape[0]).map((image, i) => {
      const description = describer.describe(describer.matcher.anchorOf(image).view, scales?.[i] ?? 1);
      const views = this.viewer.evenViews(this.viewer.subjectOf(description.match), VIEWS);
      return { views, linear: logitsOf(this.linear, this.embedder.vectorOf(description)) };
    });
    const logits = tf.tidy(() => this.last.apply(this.features(seen.flatMap(({ views }) => views))));
    const rows = rowsOf(await logits.data<'float32'>().finally(() => logits.dispose()), VIEWS * seen.length);
    const chances = seen.map(({ linear }, i) =>
      softmax(
        meanOf(rows.slice(VIEWS * i, VIEWS * (i + 1))).map(
          (logit, k) => (1 - LINEAR_SHARE) * logit + LINEAR_SHARE * linear[k],
        ),
      ),
    );
    return tf.tensor2d(joinRows(Float32Array, chances), [seen.length, this.config.classes]);
  }

  async objective({ images, labels }: Batch, random: Random): Promise<Objective> {
    checkImages('ViewClassifier', images, this.config.shape);
    const { matcher } = this.embedder.describer;
    const subjects = await this.subjects.of(images, (items) =>
      items.map((image) => this.viewer.subjectOf(matcher.match(image))),
    );
    const views = subjects.map((subject) => this.viewer.randomView(subject, random));
    return this.#loss.with(views, labels, random);
  }

  dispose(): void {
    this.parameters.dispose();
  }

  private features(views: readonly Float32Array[]): tf.Tensor {
    const shape = [views.length, VIEW, VIEW, this.channels];
    const batch = tensorFrom(views, shape, (all) => joinRows(Float32Array, all));
    const { values } = this.convolutions.reduce((map, layer) => layer.apply(map), this.first.apply(batch));
    return this.hidden.apply(tf.reshape(values, [views.length, -1]));
  }
}
