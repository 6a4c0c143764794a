import { type EuclideanName, Group, type GroupName } from '@gsub/groups';
import type { Templates } from '@gsub/poses';
import type { Seed } from '@gsub/random';
import { replayed } from '@gsub/replay';
import { type AnyGroup, centred, type Frames, type PoseFinder, toFrame } from '@gsub/subsampling';
import { channelsOf, gridOf, type ImageShape, isVolume, type Shape } from '@gsub/support/internal';
import {
  type Batch,
  type Blueprint,
  crossEntropy,
  Dense,
  type Objective,
  Parameters,
  type Trainable,
} from '@gsub/train';
import type { Findings } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import { GroupConvolution, Lifting } from '../layers/layers.js';
import { checkConfig, checkImages } from './model-checks.js';
import { defaultGroup, ModelPose, type PoseName, storedPose } from './model-pose.js';
import { TrunkGrid } from './trunk-grid.js';

export interface InvariantClassifierConfig<S extends Shape = ImageShape> {
  /** [height, width, channels], with a depth before them for volumes, or [length, channels] for signals. */
  shape: S;
  classes: number;
  /** Default `'p4m'`, or `'cubeMirror'` for volumes. `'e2'` and `'e3'` add turns by any angle and shifts by parts of a pixel, and `'se2'` and `'se3'` are those without flips. */
  group?: GroupName | EuclideanName;
  /** How the pose is found. Default `'moments'`. A model with a finder of your own cannot be saved, or trained on threads. */
  pose?: PoseName | PoseFinder;
  /** For `pose: 'templates'`, from `learnTemplates`. */
  templates?: Templates | null;
  /** The width of the first layer. Default 32, or 16 for volumes. */
  channels?: number;
  seed?: Seed;
}

const HIDDEN = 128;

/**
 * A strided network behind a pose: it gives an image and all its moved copies the same bits.
 * It takes float32 [batch, ...shape]. You dispose of it, and of the tensors that it returns.
 * @example
 * const probabilities = await new InvariantClassifier({ shape: [64, 64, 3], classes: 3 }).predict(images);
 */
export class InvariantClassifier implements Trainable {
  static readonly modelName: string = 'InvariantClassifier';
  readonly config: Required<InvariantClassifierConfig>;
  /** Where poses live. */
  readonly motions: AnyGroup;
  /** The motions under which it is exact: all of them, except for e2. */
  readonly group: Group;
  readonly parameters: Parameters;
  readonly blueprint: Blueprint;
  /** @internal */
  readonly findings?: Findings;
  private readonly pose: ModelPose;
  private readonly grid: TrunkGrid;
  private readonly first: Lifting;
  private readonly convolutions: GroupConvolution[] = [];
  private readonly hidden: Dense;
  private readonly last: Dense;
  readonly #loss = replayed((images: tf.Tensor, frames: Frames<AnyGroup>, labels: tf.Tensor) =>
    crossEntropy(this.logits(images, frames), labels),
  );

  constructor(config: InvariantClassifierConfig<Shape>) {
    checkConfig('InvariantClassifier', config, {
      classes: 'count',
      group: 'any',
      pose: 'any',
      templates: 'any',
      channels: 'count',
      seed: 'any',
    });
    const {
      shape,
      classes,
      group = defaultGroup(shape),
      channels = isVolume(shape) ? 16 : 32,
      seed = 0,
    } = config;
    if (!(classes >= 2))
      throw new RangeError(`InvariantClassifier: it needs at least 2 classes, but got ${classes}.`);
    const pose = storedPose('InvariantClassifier', config.pose ?? 'moments');
    this.config = {
      shape: shape as ImageShape,
      classes,
      group,
      pose,
      channels,
      seed,
      templates: config.templates ?? null,
    };
    this.blueprint = { module: import.meta.url, name: InvariantClassifier.modelName, config: this.config };
    this.pose = new ModelPose('InvariantClassifier', this.config, () => this.first);
    this.motions = this.pose.motions;
    this.group = this.pose.group;
    this.findings = this.pose.cache;
    this.parameters = new Parameters(seed);

    const halvings = Math.max(1, Math.ceil(Math.log2(Math.max(...gridOf(shape)) / 4)));
    this.grid = new TrunkGrid(
      this.group.shape,
      this.group.shape.map(() => 2 ** halvings),
      'end',
    );
    let current = Group.of([], this.grid.shape);
    let width = channels;
    this.first = new Lifting(this.parameters, 'trunk.0', {
      inputGradient: false,
      group: current,
      inputs: channelsOf(shape),
      outputs: width,
      relu: true,
    });
    const add = (to: Group, outputs: number): void => {
      const name = `trunk.${this.convolutions.length + 1}`;
      this.convolutions.push(
        new GroupConvolution(this.parameters, name, {
          group: current,
          to,
          inputs: width,
          outputs,
          relu: true,
        }),
      );
      [current, width] = [to, outputs];
    };
    for (let level = 0; level < halvings; level++) {
      add(current.subgroup({ stride: 2 }), level === 0 ? channels : 2 * channels);
      if (level === halvings - 2) add(current, width);
    }
    this.hidden = new Dense(this.parameters, 'hidden', {
      inputs: current.order * width,
      outputs: HIDDEN,
      relu: true,
    });
    this.last = new Dense(this.parameters, 'logits', { inputs: HIDDEN, outputs: classes });
  }

  /** Each class's probability, [batch, classes]. */
  async predict(images: tf.Tensor): Promise<tf.Tensor2D> {
    checkImages('predict', images, this.config.shape);
    const frames = await this.pose.find(images);
    return tf.tidy(() => tf.softmax(this.logits(images, frames)) as tf.Tensor2D);
  }

  /** The cross-entropy of `images` against `labels`, which count from 0. */
  async objective({ images, labels }: Batch): Promise<Objective> {
    if (!labels) throw new TypeError('InvariantClassifier: the training data has no labels.');
    const { classes } = this.config;
    const wrong = [...(await labels.data())].find(
      (label) => !Number.isInteger(label) || label < 0 || label >= classes,
    );
    if (wrong !== undefined)
      throw new RangeError(
        `InvariantClassifier: a label is ${wrong}, but labels run from 0 to ${classes - 1}.`,
      );
    checkImages('InvariantClassifier', images, this.config.shape);
    const frames = await this.pose.recall(images);
    return this.#loss.with(images, frames, labels);
  }

  dispose(): void {
    this.parameters.dispose();
  }

  private logits(images: tf.Tensor, frames: Frames<AnyGroup>): tf.Tensor {
    const lifted = this.first.apply(this.grid.enter(toFrame(images, centred(frames))));
    const { values } = this.convolutions.reduce((map, layer) => layer.apply(map), lifted);
    return this.last.apply(this.hidden.apply(tf.reshape(values, [images.shape[0], -1])));
  }
}
