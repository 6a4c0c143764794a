import { assertFinite } from '@gsub/arrays/internal';
import { checkConfig, checkImages, ImageCache, sharedMax } from '@gsub/gconv/internal';
import { Group, PointGroup } from '@gsub/groups';
import { anchorOf, exactPart, motionsOf } from '@gsub/poses/internal';
import type { Random, Seed } from '@gsub/random';
import { replayed } from '@gsub/replay';
import { tensorFrom } from '@gsub/replay/internal';
import { FieldType, SteerableConvolution, SteerableLifting, SteerableNormalisation } from '@gsub/steerable';
import { type ImageShape, joinRows, quantile, rowsOf } from '@gsub/support/internal';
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
import { PATCH, type Patch, patchOf, randomJitter, VIEW, viewOf } from './patches.js';
import { spot } from './spotting.js';

export interface SteerableClassifierConfig {
  shape: ImageShape;
  classes: number;
  /** What brings an object's values to about 3. See `gainFor`. */
  gain: number;
  /** `'se2'` tells mirror images apart. Default `'e2'`. */
  group?: 'e2' | 'se2';
  /** Default 8. */
  orientations?: number;
  /** Objects lie in the middle, and are not looked for. */
  centred?: boolean;
  /** The width of the first layer, over all orientations. Default 32. */
  channels?: number;
  seed?: Seed;
}

/** Each layer after the first: its stride, its width over the first's, and its kernel. */
const LAYERS = [
  [2, 2, 5],
  [1, 2, 3],
  [2, 4, 3],
  [1, 4, 3],
  [2, 6, 3],
];
/** The invariants that the trunk ends in, and the dense layer after it. */
const [INVARIANTS, HIDDEN] = [48, 96];
const DROPPED = 0.2;
const CACHED_VALUES = 2 ** 26;

/** From some of a set's images. */
export function gainFor(images: readonly Float32Array[], shape: ImageShape, centred = false): number {
  const heights = images.map((image) =>
    quantile(patchOf(image, shape, spot(image, shape, centred)).values.map(Math.abs), 0.99),
  );
  return Number((3 / (quantile(heights, 0.5) || 1)).toPrecision(3));
}

/**
 * A classifier whose filters serve at every orientation. It sees each object centred and scaled to fill a small view, so
 * its strides fall on the object's own coset. It reads the anchored image, and so is exact on the grid's group.
 */
export class SteerableClassifier implements Trainable {
  static readonly modelName: string = 'SteerableClassifier';
  readonly config: Required<SteerableClassifierConfig>;
  /** The motions under which it is exact. */
  readonly group: Group;
  readonly parameters: Parameters;
  readonly blueprint: Blueprint;
  readonly first: SteerableLifting;
  /** The last has no normalisation, and is pooled. */
  readonly layers: readonly {
    stride: number;
    convolution: SteerableConvolution;
    normalisation?: SteerableNormalisation;
  }[];
  readonly hidden: Dense;
  readonly last: Dense;
  private readonly patches: ImageCache<Patch>;
  readonly #loss = replayed(
    (patches: readonly Patch[], views: readonly Float32Array[], labels: tf.Tensor, random: Random) => {
      const count = views.length;
      const kept = tensorFrom(random, [count, HIDDEN], (stream) =>
        stream.fill(new Float32Array(count * HIDDEN)).map((draw) => (draw < DROPPED ? 0 : 1 / (1 - DROPPED))),
      );
      return crossEntropy(this.last.apply(tf.mul(this.features(patches, views), kept)), labels);
    },
  );

  constructor(config: SteerableClassifierConfig) {
    const rules = {
      classes: 'needed count',
      gain: 'positive',
      group: ['e2', 'se2'],
      orientations: 'count',
      centred: [true, false],
      channels: 'count',
      seed: 'any',
    } as const;
    checkConfig('SteerableClassifier', config, rules, true);
    const {
      shape,
      classes,
      gain,
      group: name = 'e2',
      orientations = 8,
      centred = false,
      channels = 32,
      seed = 0,
    } = config;
    this.config = { shape, classes, gain, group: name, orientations, centred, channels, seed };
    this.blueprint = { module: import.meta.url, name: SteerableClassifier.modelName, config: this.config };
    this.group = exactPart(motionsOf(name, shape));
    this.patches = new ImageCache(CACHED_VALUES / (PATCH ** 2 * shape[2]));
    const symmetry = new PointGroup(orientations, name === 'e2');
    const typeOf = (width: number): FieldType =>
      FieldType.regular(symmetry, Math.ceil((width * channels) / symmetry.order));
    let [group, inputs] = [Group.of(name === 'e2' ? 'p4m' : 'p4', [VIEW, VIEW]), typeOf(1)];
    const parameters = new Parameters(seed);
    this.parameters = parameters;
    this.first = new SteerableLifting(parameters, 'trunk.0', {
      group,
      inputs: shape[2],
      outputs: inputs,
      relu: true,
      exact: false,
      inputGradient: false,
    });
    const strided = LAYERS.map(([stride, width, kernel], i) => {
      const options = {
        group,
        to: group.subgroup({ stride }),
        inputs,
        outputs: typeOf(width),
        kernel,
        exact: false,
      };
      [group, inputs] = [options.to, options.outputs];
      return {
        stride,
        convolution: new SteerableConvolution(parameters, `trunk.${i + 1}`, options),
        normalisation: new SteerableNormalisation(parameters, `norm.${i + 1}`, {
          type: inputs,
          relu: true,
          exact: false,
        }),
      };
    });
    const outputs = FieldType.regular(symmetry, INVARIANTS);
    const widening = new SteerableConvolution(parameters, 'invariants', {
      group,
      inputs,
      outputs,
      kernel: 1,
      relu: true,
      exact: false,
    });
    this.layers = [...strided, { stride: 1, convolution: widening }];
    this.hidden = new Dense(parameters, 'hidden', { inputs: INVARIANTS + 1, outputs: HIDDEN, relu: true });
    this.last = new Dense(parameters, 'logits', { inputs: HIDDEN, outputs: classes, initialScale: 0.1 });
  }

  /** Each class's probability, [batch, classes]. */
  async predict(images: tf.Tensor): Promise<tf.Tensor2D> {
    const { shape, centred, gain } = this.config;
    checkImages('predict', images, shape);
    const values = await images.data<'float32'>();
    assertFinite('predict', values, images.shape[0]);
    const patches = rowsOf(values, images.shape[0]).map((image) =>
      this.patchOf(anchorOf(this.group, image, 'grid', centred).view),
    );
    const views = patches.map((patch) => viewOf(patch, gain));
    return tf.tidy(() => tf.softmax(this.last.apply(this.features(patches, views))) as tf.Tensor2D);
  }

  async objective({ images, labels }: Batch, random: Random): Promise<Objective> {
    checkImages('SteerableClassifier', images, this.config.shape);
    const patches = await this.patches.of(images, (items) => items.map((image) => this.patchOf(image)));
    const views = patches.map((patch) => viewOf(patch, this.config.gain, randomJitter(random)));
    return this.#loss.with(patches, views, labels, random);
  }

  dispose(): void {
    this.parameters.dispose();
  }

  private patchOf(image: Float32Array): Patch {
    const { shape, centred } = this.config;
    return patchOf(image, shape, spot(image, shape, centred));
  }

  private features(patches: readonly Patch[], views: readonly Float32Array[]): tf.Tensor {
    const batch = views.length;
    let map = this.first.apply(
      tensorFrom(views, [batch, VIEW, VIEW, this.config.shape[2]], (all) => joinRows(Float32Array, all)),
    );
    for (const { convolution, normalisation } of this.layers) {
      map = convolution.apply(map);
      map = normalisation?.apply(map) ?? map;
    }
    // The mean over the points, and then the best orientation.
    const means = tf.mean(tf.reshape(map.values, [batch, map.group.shape[0] ** 2, -1]), 1);
    const invariants = tf.reshape(sharedMax(tf.reshape(means, [batch, -1, INVARIANTS])), [batch, INVARIANTS]);
    const sizes = tensorFrom(patches, [batch, 1], (all) => Float32Array.from(all, ({ size }) => size));
    return this.hidden.apply(tf.concat([invariants, sizes], 1));
  }
}
