import { checkConfig, checkImages } from '@gsub/gconv/internal';
import { Group, PointGroup } from '@gsub/groups';
import type { Seed } from '@gsub/random';
import { replayed } from '@gsub/replay';
import { FieldType, SteerableConvolution, SteerableLifting } from '@gsub/steerable';
import { reshape } from '@gsub/subsampling/internal';
import type { ImageShape } from '@gsub/support/internal';
import {
  type Batch,
  type Blueprint,
  meanSquaredError,
  type Objective,
  Parameters,
  type Trainable,
} from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { FIRST, HEAD, HIDDEN, type Layer, OUTPUTS, uNet } from './architecture.js';
import { type Filter, tensorOps } from './tensor-ops.js';

export interface SegmenterConfig {
  /** Of the crops that it learns from. */
  shape: ImageShape;
  /** A typical object's width in the fields that it learns from, in pixels. */
  diameter: number;
  /** The most of any of those fields that objects cover. Default 1. */
  cover?: number;
  /** `'se2'` does not share its filters with their mirror images. Default `'e2'`. */
  group?: 'e2' | 'se2';
  /** Default 8. */
  orientations?: number;
  /** The width at full size, over all orientations. Default 32. */
  channels?: number;
  seed?: Seed;
}

/** Each level's width over the first's. */
const WIDTHS = [1, 2, 3, 4];
/** Of the vectors' mean squared error, beside the logits' cross-entropy. */
const VECTOR_WEIGHT = 6;

export class Segmenter implements Trainable {
  static readonly modelName: string = 'Segmenter';
  readonly config: Required<SegmenterConfig>;
  /** The grid's group, on a crop. */
  readonly group: Group;
  readonly parameters: Parameters;
  readonly blueprint: Blueprint;
  private readonly layers = new Map<Layer, { expand(): Filter }>();
  readonly #loss = replayed((images: tf.Tensor, targets: tf.Tensor): tf.Scalar => {
    const [[logits, vectors], [inside, directions]] = [
      this.apply(images),
      reshape(targets, [-1, OUTPUTS]),
    ].map((rows) => tf.split(rows, [1, 2], 1));
    const crossEntropy = tf.mean(tf.sub(tf.softplus(logits), tf.mul(logits, inside)));
    return tf.add(crossEntropy, tf.mul(meanSquaredError(vectors, directions), VECTOR_WEIGHT));
  });

  constructor(config: SegmenterConfig) {
    checkConfig(
      'Segmenter',
      config,
      {
        diameter: 'positive',
        cover: 'positive',
        group: ['e2', 'se2'],
        orientations: 'count',
        channels: 'count',
        seed: 'any',
      },
      true,
    );
    const {
      shape,
      diameter,
      cover = 1,
      group: name = 'e2',
      orientations = 8,
      channels = 32,
      seed = 0,
    } = config;
    this.config = { shape, diameter, cover, group: name, orientations, channels, seed };
    this.blueprint = { module: import.meta.url, name: Segmenter.modelName, config: this.config };
    const symmetry = new PointGroup(orientations, name === 'e2');
    const types = WIDTHS.map((width) =>
      FieldType.regular(symmetry, Math.ceil((width * channels) / symmetry.order)),
    );
    const group = Group.of(name === 'e2' ? 'p4m' : 'p4', shape.slice(0, 2));
    const parameters = new Parameters(seed);
    [this.group, this.parameters] = [group, parameters];
    const { layers } = this;
    const common = ({ kernel, relu }: Layer) => ({ group, kernel, relu });
    layers.set(
      FIRST,
      new SteerableLifting(parameters, FIRST.name, { ...common(FIRST), inputs: shape[2], outputs: types[0] }),
    );
    for (const { layer, widths } of HIDDEN)
      layers.set(
        layer,
        new SteerableConvolution(parameters, layer.name, {
          ...common(layer),
          inputs: types[widths[0]],
          outputs: types[widths[1]],
        }),
      );
    const outputs = FieldType.scalar(symmetry).plus(FieldType.vector(symmetry));
    layers.set(
      HEAD,
      new SteerableConvolution(parameters, HEAD.name, {
        ...common(HEAD),
        inputs: types[0],
        outputs,
        initialScale: 0.2,
      }),
    );
  }

  /** A layer's filter on the grid's group. You dispose of it. */
  filterOf(layer: Layer): Filter {
    return (this.layers.get(layer) as { expand(): Filter }).expand();
  }

  /** From square images whose side the stride divides, to [batch × side × side, 3]. You dispose of it. */
  apply(images: tf.Tensor): tf.Tensor {
    const name = this.config.group === 'e2' ? 'p4m' : 'p4';
    return tf.tidy(() =>
      uNet(
        tensorOps(name, images.shape[1] as number, (layer) => this.filterOf(layer)),
        images,
      ),
    );
  }

  /** `targets` has for each pixel whether it is in an object, and the unit vector towards that object's middle. */
  objective({ images, targets }: Batch): Objective {
    checkImages('Segmenter', images, this.config.shape);
    return this.#loss.with(images, targets);
  }

  dispose(): void {
    this.parameters.dispose();
  }
}
