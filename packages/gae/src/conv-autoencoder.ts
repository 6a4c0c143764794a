import { assertFinite } from '@gsub/arrays/internal';
import { checkConfig, checkImages } from '@gsub/gconv/internal';
import { Group, type GroupName } from '@gsub/groups';
import type { Random, Seed } from '@gsub/random';
import { replayed } from '@gsub/replay';
import { gridOf, type ImageShape, type Shape } from '@gsub/support/internal';
import { type Batch, type Blueprint, type Objective, Parameters, type Trainable } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { baselineStages } from './architecture.js';
import { autoencoderLoss, codeOf, priorCodes } from './latents.js';
import { checkCode, Trunk } from './trunk.js';

export interface ConvAutoencoderConfig<S extends Shape = ImageShape> {
  /** [height, width, channels], with a depth before them for volumes, or [length, channels] for signals. */
  shape: S;
  /** Shifts alone, the default (`'p1'` or `'volume'`), is the paper's ConvAE. Any other group gives its GConvAE. */
  group?: GroupName;
  /** Default 32, or the paper's 21 and 15 for p4 and p4m, and 4 for the cube's groups. */
  channels?: number;
  /** Default 32, or 16 where variational. */
  latents?: number;
  /**
   * `'plain'`, the default, is the paper's decoder. `'colour'` ends as the default `GroupAutoencoder` does: it draws sharp shapes,
   * and the code gives their colours. Use it to see what equivariance alone is worth.
   */
  head?: 'plain' | 'colour';
  /** A Gaussian prior on the code. `encode` then gives the posterior's mean. Default `false`. */
  variational?: boolean;
  seed?: Seed;
}

const PAPER_WIDTHS: Record<number, number> = { 1: 32, 2: 32, 3: 21, 4: 21 };

/**
 * The paper's baselines: an autoencoder with plain strides. Its code changes when the image moves.
 * It takes float32 [batch, ...shape]. You dispose of it, and of the tensors that it returns.
 * Its types are those of images. For volumes, `config.shape` and every batch have one more axis than they say.
 * @example
 * const { code } = await new ConvAutoencoder({ shape: [64, 64, 3] }).encode(images);
 */
export class ConvAutoencoder implements Trainable {
  static readonly modelName: string = 'ConvAutoencoder';
  readonly config: Required<ConvAutoencoderConfig>;
  /** The group that its filters are shared over. The model is not equivariant to it. */
  readonly group: Group;
  readonly parameters: Parameters;
  readonly blueprint: Blueprint;
  private readonly trunk: Trunk;
  readonly #loss = replayed((images: tf.Tensor, random: Random) =>
    autoencoderLoss(this.trunk, images, this.config.variational, random),
  );

  constructor(config: ConvAutoencoderConfig<Shape>) {
    checkConfig('ConvAutoencoder', config, {
      group: 'any',
      channels: 'count',
      latents: 'count',
      head: ['plain', 'colour'],
      variational: [true, false],
      seed: 'any',
    });
    const {
      shape,
      group = Group.of([], gridOf(shape)).name as GroupName,
      head = 'plain',
      variational = false,
      latents = variational ? 16 : 32,
      seed = 0,
    } = config;
    this.group = Group.of(group, gridOf(shape));
    const { channels = PAPER_WIDTHS[this.group.fibre.order] ?? (this.group.fibre.order < 24 ? 15 : 4) } =
      config;
    this.config = { shape: shape as ImageShape, group, channels, latents, head, variational, seed };
    this.blueprint = { module: import.meta.url, name: ConvAutoencoder.modelName, config: this.config };
    this.parameters = new Parameters(seed);
    const stages = baselineStages(this.group.shape);
    const isShared = this.group.fibre.order > 1;
    this.trunk = new Trunk(this.parameters, {
      ...this.config,
      encoder: stages,
      decoder: stages,
      border: isShared ? 'periodic' : 'zero',
      last: head === 'colour' && !isShared ? 'direct' : 'projection',
      head: head === 'colour' ? 'sharp' : 'plain',
      framed: false,
    });
  }

  /** `code` is [batch, latents]. The caller disposes of it. */
  async encode(images: tf.Tensor): Promise<{ code: tf.Tensor2D }> {
    await this.check('encode', images);
    return { code: tf.tidy(() => codeOf(this.trunk.encode(images), this.config.latents)) };
  }

  decode({ code }: { code: tf.Tensor2D }): tf.Tensor4D {
    checkCode('decode', code, this.config.latents);
    return tf.tidy(() => this.trunk.decode(code) as tf.Tensor4D);
  }

  async reconstruct(images: tf.Tensor): Promise<tf.Tensor4D> {
    await this.check('reconstruct', images);
    return tf.tidy(
      () => this.trunk.decode(codeOf(this.trunk.encode(images), this.config.latents)) as tf.Tensor4D,
    );
  }

  /** New images from the prior of a variational model. */
  sample(count: number, seed: Seed = 0): tf.Tensor4D {
    return tf.tidy(() =>
      this.decode({ code: priorCodes(count, this.config.latents, this.config.variational, seed) }),
    );
  }

  objective({ images }: Batch, random: Random): Objective {
    checkImages('ConvAutoencoder', images, this.config.shape);
    return this.#loss.with(images, random);
  }

  dispose(): void {
    this.parameters.dispose();
  }

  private async check(call: string, images: tf.Tensor): Promise<void> {
    checkImages(call, images, this.config.shape);
    assertFinite(call, await images.data<'float32'>(), images.shape[0]);
  }
}
