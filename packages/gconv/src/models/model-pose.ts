import { type Element, EuclideanGroup, type EuclideanName, type Group, type GroupName } from '@gsub/groups';
import type { Seed } from '@gsub/random';
import {
  type AnyGroup,
  byScore,
  byTemplates,
  type Frames,
  findFrames,
  type PoseFinder,
  type Templates,
} from '@gsub/subsampling';
import { exactPart, FINDERS, motionsOf } from '@gsub/subsampling/internal';
import { joinRows, type Shape } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { Lifting } from '../layers/layers.js';
import { liftedPhi } from '../ops/lifted-phi.js';
import { ImageCache } from './image-cache.js';

/** The pose finders that a run stores by name. `'phi'` is the paper's Φ, on the model's own first layer, and `'templates'` matches the model's `templates`. */
export type PoseName = 'moments' | 'strongest' | 'phi' | 'templates';

interface NamedPose {
  /** The finder, where it is the same for every model. It then has no weights, and its poses can be remembered. */
  readonly fixed?: PoseFinder;
  /** The finder, where it is made from what was learnt before training. Its poses can be remembered too. */
  learnt?(templates: Templates): PoseFinder;
  create?(firstLayer: () => Lifting, group: Group): PoseFinder;
}

const POSES: Readonly<Record<PoseName, NamedPose>> = {
  moments: { fixed: FINDERS.moments },
  strongest: { fixed: FINDERS.strongest },
  templates: { learnt: byTemplates },
  phi: { create: (firstLayer, group) => byScore((views) => liftedPhi(views, firstLayer().weights, group)) },
};

export const poseNames = Object.keys(POSES) as readonly PoseName[];

/** A model's `pose` option as its configuration keeps it: a finder that has a name becomes that name. */
export function storedPose(call: string, pose: PoseName | PoseFinder): PoseName | PoseFinder {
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

/** How a model finds where its images are. */
export class ModelPose {
  /** Where poses live. */
  readonly motions: AnyGroup;
  /** The motions that only permute pixels. */
  readonly group: Group;
  private readonly finder: PoseFinder;
  private readonly cache?: ImageCache<Element>;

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
    if (named && !named.create) this.cache = new ImageCache(200_000);
  }

  /** With a seed, tied poses are sampled. */
  find(images: tf.Tensor, seed?: Seed): Promise<Frames<AnyGroup>> {
    return findFrames(images, this.motions, {
      finder: this.finder,
      ties: seed === undefined ? 'least' : { seed },
    });
  }

  /** For training, which meets each image many times and needs no symmetries. */
  async recall(images: tf.Tensor): Promise<Frames<AnyGroup>> {
    if (!this.cache) return this.find(images);
    const poses = await this.cache.of(images, async (items) => {
      const unknown = tf.tensor(joinRows(Float32Array, items), [items.length, ...images.shape.slice(1)]);
      return (await this.find(unknown).finally(() => unknown.dispose())).poses;
    });
    return { group: this.motions, poses };
  }

  /** Whether `recall` finds each image's pose only once. */
  get remembers(): boolean {
    return this.cache !== undefined;
  }
}
