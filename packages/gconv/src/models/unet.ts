import { Chain, Group, type GroupName } from '@gsub/groups';
import type { Seed } from '@gsub/random';
import { replayed } from '@gsub/replay';
import {
  type AnyGroup,
  type FeatureMap,
  type Frames,
  fromFrame,
  type PoseFinder,
  toFrame,
} from '@gsub/subsampling';
import { channelsOf, gridOf, type ImageShape, isVolume, type Shape } from '@gsub/support/internal';
import {
  type Batch,
  type Blueprint,
  crossEntropy,
  meanSquaredError,
  type Objective,
  Parameters,
  registerGradients,
  type Trainable,
} from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { GroupConvolution, Lifting, Projection } from '../layers/layers.js';
import { checkConfig, checkImages } from './model-checks.js';
import { defaultGroup, ModelPose, type PoseName, storedPose } from './model-pose.js';
import { TrunkGrid } from './trunk-grid.js';

export interface EquivariantUNetConfig<S extends Shape = ImageShape> {
  /** [height, width, channels], with a depth before them for volumes, or [length, channels] for signals. */
  shape: S;
  /** Channels of the output: heatmaps, or one logit for each class. */
  outputs: number;
  /** Default `'p4m'`, or `'cubeMirror'` for volumes. */
  group?: GroupName;
  /** How the pose is found. Default `'moments'`. A model with a finder of your own cannot be saved, or trained on threads. */
  pose?: PoseName | PoseFinder;
  /** Whether the filters are shared over the fibre. Equivariance does not need it. Default `'group'`, or `'plain'` for volumes. */
  trunk?: 'plain' | 'group';
  /** The width at full size, which doubles at each level. Default 8. */
  channels?: number;
  /** How many times the grid is halved. Default 2. */
  depth?: number;
  seed?: Seed;
}

/**
 * A U-Net of group convolutions in the canonical frame. The frame makes the output move with the input to the bit,
 * and the shared filters let what it learns of one object serve at every orientation.
 * It takes float32 [batch, ...shape]. You dispose of it, and of the tensors that it returns.
 * Its types are those of images. For volumes, `config.shape` and every batch have one more axis than they say.
 * @example
 * const logits = await new EquivariantUNet({ shape: [64, 64, 3], outputs: 2 }).predict(images);
 */
export class EquivariantUNet implements Trainable {
  static readonly modelName: string = 'EquivariantUNet';
  readonly config: Required<EquivariantUNetConfig>;
  readonly group: Group;
  readonly parameters: Parameters;
  readonly blueprint: Blueprint;
  private readonly pose: ModelPose;
  private readonly grid: TrunkGrid;
  private readonly first: Lifting;
  private readonly levels: Record<'down' | 'across' | 'up' | 'merge', GroupConvolution>[];
  private readonly last: Projection;
  readonly #loss = replayed((frames: Frames<AnyGroup>, { images, targets, segments }: Batch) => {
    const output = this.apply(images, frames);
    return targets
      ? meanSquaredError(output, targets)
      : crossEntropy(tf.reshape(output, [-1, this.config.outputs]), tf.reshape(segments, [-1]));
  });

  constructor(config: EquivariantUNetConfig<Shape>) {
    checkConfig('EquivariantUNet', config, {
      outputs: 'count',
      group: 'any',
      pose: 'any',
      trunk: ['plain', 'group'],
      channels: 'count',
      depth: 'count',
      seed: 'any',
    });
    const {
      shape,
      outputs,
      group = defaultGroup(shape),
      trunk = isVolume(shape) ? 'plain' : 'group',
      channels = 8,
      depth = 2,
      seed = 0,
    } = config;
    if (outputs === undefined)
      throw new TypeError('EquivariantUNet: give outputs, the number of channels to return.');
    registerGradients();
    const pose = storedPose('EquivariantUNet', config.pose ?? 'moments');
    this.config = { shape: shape as ImageShape, outputs, group, pose, trunk, channels, depth, seed };
    this.blueprint = { module: import.meta.url, name: EquivariantUNet.modelName, config: this.config };
    this.group = Group.of(group, gridOf(shape));
    this.pose = new ModelPose('EquivariantUNet', this.config, () => this.first);
    const parameters = new Parameters(seed);
    this.parameters = parameters;

    this.grid = new TrunkGrid(
      this.group.shape,
      this.group.shape.map(() => 2 ** depth),
      'opposite',
    );
    const { groups } = new Chain(
      Group.of(trunk === 'group' ? group : [], this.grid.shape),
      new Array(depth).fill({ stride: 2 }),
    );
    const fast = { relu: true, exact: false };
    this.first = new Lifting(parameters, 'first', {
      inputGradient: false,
      ...fast,
      group: groups[0],
      inputs: channelsOf(shape),
      outputs: channels,
    });
    this.levels = groups.slice(1).map((coarse, level) => {
      const [fine, width] = [groups[level], channels * 2 ** level];
      const layer = (
        name: string,
        from: Group,
        to: Group,
        inputs: number,
        outputs: number,
      ): GroupConvolution =>
        new GroupConvolution(parameters, `level.${level}.${name}`, {
          ...fast,
          group: from,
          to,
          inputs,
          outputs,
        });
      return {
        down: layer('down', fine, coarse, width, 2 * width),
        across: layer('across', coarse, coarse, 2 * width, 2 * width),
        up: layer('up', coarse, fine, 2 * width, width),
        merge: layer('merge', fine, fine, 2 * width, width),
      };
    });
    this.last = new Projection(parameters, 'last', {
      group: groups[0],
      inputs: channels,
      outputs,
      kernel: 1,
      exact: false,
    });
  }

  /** [batch, ...grid, outputs], with no activation. */
  async predict(images: tf.Tensor): Promise<tf.Tensor4D> {
    checkImages('predict', images, this.config.shape);
    const frames = await this.pose.find(images);
    return tf.tidy(() => this.apply(images, frames) as tf.Tensor4D);
  }

  /** The squared error against `targets` of the output's shape, or the cross-entropy against `segments` [batch, ...grid]. */
  async objective({ images, targets, segments }: Batch): Promise<Objective> {
    checkImages('EquivariantUNet', images, this.config.shape);
    const { outputs } = this.config;
    if (!targets && !segments)
      throw new TypeError('EquivariantUNet: the training data has neither targets nor segments.');
    const wrong = targets
      ? undefined
      : (await segments.data<'int32'>()).find((label) => label < 0 || label >= outputs);
    if (wrong !== undefined)
      throw new RangeError(`EquivariantUNet: a segment is ${wrong}, but they run from 0 to ${outputs - 1}.`);
    const frames = await this.pose.find(images);
    return this.#loss.with(frames, { images, targets, segments });
  }

  dispose(): void {
    this.parameters.dispose();
  }

  private apply(images: tf.Tensor, frames: Frames<AnyGroup>): tf.Tensor {
    const descend = (skip: FeatureMap, level: number): FeatureMap => {
      if (level === this.levels.length) return skip;
      const { down, across, up, merge } = this.levels[level];
      const { group, values } = up.apply(descend(across.apply(down.apply(skip)), level + 1));
      const rows = [skip.values, values].map((x) => tf.reshape(x, [-1, x.shape[x.rank - 1]]));
      return merge.apply({
        group,
        values: tf.reshape(tf.concat(rows, 1), [...values.shape.slice(0, -1), -1]),
      });
    };
    const lifted = this.first.apply(this.grid.enter(toFrame(images, frames)));
    return fromFrame(this.grid.leave(this.last.apply(descend(lifted, 0))), frames);
  }
}
