import { type Element, EuclideanGroup, type EuclideanName, type Group, type GroupName } from '@gsub/groups';
import type { Templates } from '@gsub/poses';
import { exactPart, motionsOf } from '@gsub/poses/internal';
import type { Seed } from '@gsub/random';
import {
  type AnyGroup,
  byScore,
  byTemplates,
  type Frames,
  type PoseFinder,
  salient,
} from '@gsub/subsampling';
import { findFramesIn, IMAGE_FINDERS, type ImageFinderName } from '@gsub/subsampling/internal';
import { joinRows, rowsOf, type Shape } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { Lifting } from '../layers/layers.js';
import { liftedPhi } from '../ops/lifted-phi.js';
import { ImageCache } from './image-cache.js';

/** The pose finders that a run stores by name. `'phi'` is the paper's Φ, on the model's own first layer, and `'templates'` matches the model's `templates`. */
export type PoseName = ImageFinderName | 'phi' | 'templates';

interface NamedPose {
  /** The finder, where it is the same for every model. It then has no weights, and its poses can be remembered. */
  readonly fixed?: PoseFinder;
  /** The finder, where it is made from what was learnt before training. Its poses can be remembered too. */
  learnt?(templates: Templates): PoseFinder;
  create?(firstLayer: () => Lifting, group: Group): PoseFinder;
}

const FIXED = Object.fromEntries(
  Object.entries(IMAGE_FINDERS).map(([name, fixed]): [string, NamedPose] => [name, { fixed }]),
) as Record<ImageFinderName, NamedPose>;

const POSES: Readonly<Record<PoseName, NamedPose>> = {
  ...FIXED,
  templates: { learnt: byTemplates },
  phi: { create: (firstLayer, group) => byScore((views) => liftedPhi(views, firstLayer().weights, group)) },
};

export const poseNames = Object.keys(POSES) as readonly PoseName[];

/** A model's `pose` option as its configuration keeps it: a finder that has a name becomes that name. */
export function storedPose(call: string, pose: PoseName | PoseFinder): PoseName | PoseFinder {
  if (pose === salient || String(pose) === 'salient')
    throw new RangeError(
      `${call}: salient reads feature maps, and a model's pose is found in images. \`pose: 'phi'\` applies it to the model's first layer.`,
    );
  if (typeof pose === 'function') return poseNames.find((name) => POSES[name].fixed === pose) ?? pose;
  if (poseNames.includes(pose)) return pose;
  throw new RangeError(`${call}: pose must be ${poseNames.join(', ')} or a function, but got ${pose}.`);
}

/** All that permutes the points of a square, a cube or a line. */
export const defaultGroup = (shape: Shape): GroupName =>
  (['lineMirror', 'p4m', 'cubeMirror'] as const)[shape.length - 2];

interface PoseSettings {
  readonly group: GroupName | EuclideanName;
  readonly templates?: Templates | null;
  readonly shape: Shape;
  readonly pose: PoseName | PoseFinder;
}

/** Poses as rows of a batch. A tensor has no float64, so each number's bits go in two int32. */
export function packPoses(poses: readonly Element[]): { shape: number[]; values: Int32Array } {
  const axes = poses[0]?.shift.length ?? 0;
  const numbers = new Float64Array(poses.length * axes * (axes + 1));
  for (const [i, { shift, matrix }] of poses.entries())
    numbers.set([shift, ...matrix].flat(), i * axes * (axes + 1));
  const values = new Int32Array(numbers.buffer);
  return { shape: [poses.length, values.length / poses.length], values };
}

/** Undoes `packPoses`, on a grid of so many `axes`. */
export function unpackPoses(words: Int32Array, axes: number): Element[] {
  const numbers = new Float64Array(words.slice().buffer);
  return rowsOf(numbers, numbers.length / (axes + axes * axes)).map((row) => {
    const [shift, ...matrix] = rowsOf(row, axes + 1).map((part) => Array.from(part));
    return { shift, matrix };
  });
}

/** A larger array of views is not kept for the next search. */
const MOST_SPARE = 2 ** 21;

/** How a model finds where its images are. */
export class ModelPose {
  /** Where poses live. */
  readonly motions: AnyGroup;
  /** The motions that only permute pixels. */
  readonly group: Group;
  private readonly finder: PoseFinder;
  /** With one, `recall` finds each image's pose only once. */
  readonly cache?: ImageCache<Element>;
  /** A user's finder may keep its views. Ours do not, so their array serves again. */
  private readonly isOurs: boolean;
  /** New ones would pile up in training, since a replayed step sets off few garbage collections. */
  private spare?: Float32Array;

  /** A model that has no `firstLayer` on its images cannot use Φ. */
  constructor(call: string, { group, shape, pose, templates }: PoseSettings, firstLayer?: () => Lifting) {
    this.motions = motionsOf(group, shape);
    this.group = exactPart(this.motions);
    const named = typeof pose === 'function' ? undefined : POSES[pose];
    if ((named?.learnt === undefined) !== !templates)
      throw new RangeError(
        `${call}: \`pose: 'templates'\` and \`templates\` go together. learnTemplates gives them.`,
      );
    if (templates && (templates.group !== group || templates.shape?.join() !== shape.join()))
      throw new RangeError(
        `${call}: the templates are for ${templates.shape?.join('×')} on ${templates.group}, and the model is ${shape.join('×')} on ${group}.`,
      );
    const finder =
      typeof pose === 'function'
        ? pose
        : (named?.fixed ??
          (templates ? named?.learnt?.(templates) : undefined) ??
          (firstLayer && named?.create?.(firstLayer, this.group)));
    if (!finder)
      throw new RangeError(`${call}: the ${pose} pose needs a first layer, which this model lacks.`);
    if (this.motions instanceof EuclideanGroup && !finder.anyAngle)
      throw new RangeError(`${call}: ${group} needs a pose at any angle, such as moments.`);
    this.finder = finder;
    this.isOurs = named !== undefined;
    if (named && !named.create) this.cache = new ImageCache(200_000);
  }

  /** With a seed, tied poses are sampled. */
  async find(images: tf.Tensor, seed?: Seed): Promise<Frames<AnyGroup>> {
    const room = this.spare?.length === images.size ? this.spare : new Float32Array(images.size);
    this.spare = undefined;
    const frames = await findFramesIn(room, images, this.motions, {
      finder: this.finder,
      ties: seed === undefined ? 'least' : { seed },
    });
    if (this.isOurs && room.length <= MOST_SPARE) this.spare = room;
    return frames;
  }

  /** For training, which meets each image many times and needs no symmetries. `known` has their poses, from `packPoses`. */
  async recall(images: tf.Tensor, known?: tf.Tensor): Promise<Frames<AnyGroup>> {
    if (known)
      return {
        group: this.motions,
        poses: unpackPoses(await known.data<'int32'>(), this.group.shape.length),
      };
    if (!this.cache) return this.find(images);
    const poses = await this.cache.of(images, async (items) => {
      const unknown = tf.tensor(joinRows(Float32Array, items), [items.length, ...images.shape.slice(1)]);
      return (await this.find(unknown).finally(() => unknown.dispose())).poses;
    });
    return { group: this.motions, poses };
  }
}
