import type { PoseName } from '@gsub/gconv';
import { checkConfig, checkImages, defaultGroup, ModelPose, storedPose } from '@gsub/gconv/internal';
import { type Element, type EuclideanName, Group, type GroupName } from '@gsub/groups';
import type { Templates } from '@gsub/poses';
import { isEuclidean } from '@gsub/poses/internal';
import type { Random, Seed } from '@gsub/random';
import { replayed } from '@gsub/replay';
import { type AnyGroup, type Frames, fromFrame, type PoseFinder, toFrame } from '@gsub/subsampling';
import { splitFrames } from '@gsub/subsampling/internal';
import { gridOf, type ImageShape, type Shape } from '@gsub/support/internal';
import { type Batch, type Blueprint, type Objective, Parameters, type Trainable } from '@gsub/train';
import type { Findings } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import { checkStages, fastStages, paperStages, type Stage } from './architecture.js';
import { autoencoderLoss, codeOf, priorCodes } from './latents.js';
import { checkCode, Trunk } from './trunk.js';

export interface GroupAutoencoderConfig<S extends Shape = ImageShape> {
  /** [height, width, channels], with a depth before them for volumes, or [length, channels] for signals. */
  shape: S;
  /** Default `'p4m'`, or `'cubeMirror'` for volumes. `'e2'` and `'e3'` add turns by any angle and shifts by parts of a pixel, and `'se2'` and `'se3'` are those without flips. `'sim2'` is `'e2'` with scale. */
  group?: GroupName | EuclideanName;
  /** `'fast'`, the default, is a light plain trunk behind `moments`. `'paper'` is a trunk of group convolutions behind Φ. */
  preset?: 'fast' | 'paper';
  /** Whether the filters are shared over the fibre. Equivariance does not need it. Default: the preset's. */
  trunk?: 'plain' | 'group';
  /** Default: the preset's. A model with a finder of your own cannot be saved, or trained on threads. */
  pose?: PoseName | PoseFinder;
  /** For `pose: 'templates'`, from `learnTemplates`. */
  templates?: Templates | null;
  /** `'sample'` chooses among tied poses at random, as the paper does, and gives up exactness there. Default `'least'`. */
  ties?: 'least' | 'sample';
  /** Scales the width of every layer. Default 16 for the fast preset's plain trunk. Otherwise it is the paper's 32, 26 and 18 for p1, p4 and p4m, and 4 for the cube's groups. */
  channels?: number;
  /** The length of the code. Default 32, or 16 where variational. */
  latents?: number;
  /** The strided layers, from the image down. Default: the paper's chain, fitted to the size. */
  encoder?: readonly Stage[];
  /** Also from the image down. Default: the encoder's. */
  decoder?: readonly Stage[];
  /** A Gaussian prior on the code, and smoothed upsampling. `encode` then gives the posterior's mean. Default `false`. */
  variational?: boolean;
  seed?: Seed;
}

/** An image as what and where. The caller disposes of `invariant`. */
export interface Encoding {
  /** [batch, latents], the same bytes for an image and for every moved copy of it. */
  readonly invariant: tf.Tensor2D;
  readonly poses: readonly Element[];
  /** Where given, decoding gives each image the symmetry that its original had. */
  readonly symmetries?: Frames['symmetries'];
  /** How sure each pose is, from 0 to 1, where the finder knows. */
  readonly confidence?: readonly number[];
}

const OPTIONS = {
  group: 'any',
  preset: ['fast', 'paper'],
  trunk: ['plain', 'group'],
  pose: 'any',
  templates: 'any',
  ties: ['least', 'sample'],
  channels: 'count',
  latents: 'count',
  encoder: 'any',
  decoder: 'any',
  variational: [true, false],
  seed: 'any',
} as const;

const PAPER_WIDTHS: Record<number, number> = { 1: 32, 2: 32, 3: 26, 4: 26 };

/** The light trunk draws the image without a last projection, which shared filters would need. */
const isLight = (preset: string, trunk: string): boolean => preset === 'fast' && trunk === 'plain';

function resolve(config: GroupAutoencoderConfig<Shape>): Required<GroupAutoencoderConfig> {
  checkConfig('GroupAutoencoder', config, OPTIONS);
  const {
    shape,
    group = defaultGroup(shape),
    preset = 'fast',
    ties = 'least',
    variational = false,
    latents = variational ? 16 : 32,
    seed = 0,
  } = config;
  const { trunk = preset === 'paper' ? 'group' : 'plain' } = config;
  const pose = storedPose('GroupAutoencoder', config.pose ?? (preset === 'paper' ? 'phi' : 'moments'));
  if (isEuclidean(group) && (trunk !== 'plain' || pose === 'phi' || ties !== 'least'))
    throw new RangeError(
      `GroupAutoencoder: ${group} has a plain trunk and a pose at any angle. Use the fast preset without other choices.`,
    );
  const shared = Group.of(trunk === 'group' ? (group as GroupName) : [], gridOf(shape));
  const {
    channels = isLight(preset, trunk)
      ? 16
      : (PAPER_WIDTHS[shared.fibre.order] ?? (shared.fibre.order < 24 ? 18 : 4)),
    encoder = (isLight(preset, trunk) ? fastStages : paperStages)(shared),
    decoder = encoder,
  } = config;
  for (const stages of [encoder, decoder]) checkStages('GroupAutoencoder', stages, shared.shape.length);
  return {
    shape: shape as ImageShape,
    group,
    preset,
    trunk,
    pose,
    ties,
    channels,
    latents,
    encoder,
    decoder,
    variational,
    seed,
    templates: config.templates ?? null,
  };
}

/**
 * The paper's GAE, computed in the canonical frame: invariant = E(g⁻¹·x) and reconstruction = g·D(invariant).
 * It takes float32 [batch, ...shape], scaled as in training. You dispose of it, and of the tensors that it returns.
 * Its types are those of images. For volumes, `config.shape` and every batch have one more axis than they say.
 * @example
 * const gae = new GroupAutoencoder({ shape: [64, 64, 3], group: 'p4m' });
 * await fit(gae, sprites(), { steps: 1000 });
 * const { invariant, poses } = await gae.encode(images);
 */
export class GroupAutoencoder implements Trainable {
  static readonly modelName: string = 'GroupAutoencoder';
  /** With every default filled in, so that a saved model does not depend on them. */
  readonly config: Required<GroupAutoencoderConfig>;
  /** Where poses live. */
  readonly motions: AnyGroup;
  /** The motions under which it is exact: all of them, except for e2. */
  readonly group: Group;
  readonly parameters: Parameters;
  readonly blueprint?: Blueprint;
  /** @internal */
  readonly findings?: Findings;
  private readonly trunk: Trunk;
  private readonly pose: ModelPose;
  private searches = 0;
  readonly #codes = replayed((images: tf.Tensor, poses: readonly Element[]) =>
    codeOf(this.trunk.encode(toFrame(images, { group: this.motions, poses })), this.config.latents),
  );
  /** It is measured before the last permutation, which would not change it. */
  readonly #loss = replayed((images: tf.Tensor, poses: readonly Element[], random: Random) => {
    const { whole, ...resampling } = splitFrames({ group: this.motions, poses });
    return autoencoderLoss(this.trunk, toFrame(images, whole), this.config.variational, random, resampling);
  });

  constructor(config: GroupAutoencoderConfig<Shape>) {
    this.config = resolve(config);
    const { group, preset, trunk, pose, seed } = this.config;
    this.pose = new ModelPose('GroupAutoencoder', this.config, () => this.trunk.first);
    this.motions = this.pose.motions;
    this.group = this.pose.group;
    this.findings = this.pose.cache;
    this.parameters = new Parameters(seed);
    this.trunk = this.parameters.build(
      () =>
        new Trunk(this.parameters, {
          ...this.config,
          group: trunk === 'group' ? (group as GroupName) : [],
          border: 'periodic',
          ...(isLight(preset, trunk)
            ? { last: 'direct', head: 'sharp' }
            : { last: 'projection', head: 'plain' }),
          framed: true,
        }),
    );
    if (typeof pose === 'string')
      this.blueprint = { module: import.meta.url, name: GroupAutoencoder.modelName, config: this.config };
  }

  /** Where each image is, without its code. */
  locate(images: tf.Tensor): Promise<Frames<AnyGroup>> {
    return this.search('locate', images, this.searches++);
  }

  /**
   * Each image's code, which the group's translations, rotations and reflections do not change, and its pose.
   * @returns `invariant` [batch, latents], which you dispose of, and one pose for each image.
   * @see `Run.encode` of `@gsub/runs`, for files and whole sets.
   */
  async encode(images: tf.Tensor): Promise<Encoding> {
    const frames = await this.search('encode', images, this.searches++);
    const { poses, symmetries, confidence } = frames;
    return { invariant: this.codesAt(images, poses), poses, symmetries, ...(confidence && { confidence }) };
  }

  /** @internal The codes of images whose poses are known. */
  codesAt(images: tf.Tensor, poses: readonly Element[]): tf.Tensor2D {
    return this.#codes(images, poses);
  }

  /** Draws each code at its pose, as [batch, ...shape]. */
  decode({ invariant, poses, symmetries }: Encoding): tf.Tensor4D {
    checkCode('decode', invariant, this.config.latents);
    const { whole, leave } = splitFrames({ group: this.motions, poses, symmetries });
    return tf.tidy(() => fromFrame(this.trunk.decode(invariant, leave), whole) as tf.Tensor4D);
  }

  /** `encode`, then `decode`. */
  async reconstruct(images: tf.Tensor): Promise<tf.Tensor4D> {
    const encoding = await this.encode(images);
    try {
      return this.decode(encoding);
    } finally {
      encoding.invariant.dispose();
    }
  }

  /** New images from the prior of a variational model, one at each pose. */
  sample(poses: readonly Element[], seed: Seed = 0): tf.Tensor4D {
    return tf.tidy(() =>
      this.decode({
        invariant: priorCodes(poses.length, this.config.latents, this.config.variational, seed),
        poses,
      }),
    );
  }

  async objective({ images, packedPoses }: Batch, random: Random): Promise<Objective> {
    checkImages('GroupAutoencoder', images, this.config.shape);
    const { poses } =
      this.pose.cache && this.config.ties === 'least'
        ? await this.pose.recall(images, packedPoses)
        : await this.search('GroupAutoencoder', images, random.integer(2 ** 32));
    return this.#loss.with(images, poses, random);
  }

  dispose(): void {
    this.#codes.dispose();
    this.parameters.dispose();
  }

  private async search(call: string, images: tf.Tensor, draw: number): Promise<Frames<AnyGroup>> {
    const { shape, ties, seed } = this.config;
    checkImages(call, images, shape);
    return this.pose.find(images, ties === 'least' ? undefined : `${seed}/ties/${draw}`);
  }
}
