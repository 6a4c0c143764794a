import { type Element, e2, Group, PlaneGroup, type WallpaperName } from '@gsub/groups';
import type { Seed } from '@gsub/random';
import { type AnyGroup, byScore, type Frames, findFrames, type PoseFinder } from '@gsub/subsampling';
import { exactPart, FINDERS } from '@gsub/subsampling/internal';
import type * as tf from '@tensorflow/tfjs-core';
import type { Lifting } from '../layers/layers.js';
import { liftedPhi } from '../ops/lifted-phi.js';
import type { ImageShape } from './model-checks.js';
import { PoseCache } from './pose-cache.js';

/** The pose finders that a run stores by name. `'phi'` is the paper's Φ, on the model's own first layer. */
export type PoseName = 'moments' | 'strongest' | 'phi';

interface NamedPose {
  /** The finder, where it is the same for every model. It then has no weights, and its poses can be remembered. */
  readonly fixed?: PoseFinder;
  create?(firstLayer: () => Lifting, group: Group): PoseFinder;
}

const POSES: Readonly<Record<PoseName, NamedPose>> = {
  moments: { fixed: FINDERS.moments },
  strongest: { fixed: FINDERS.strongest },
  phi: { create: (firstLayer, group) => byScore((views) => liftedPhi(views, firstLayer().weights, group)) },
};

export const poseNames = Object.keys(POSES) as readonly PoseName[];

/** A model's `pose` option as its configuration keeps it: a finder that has a name becomes that name. */
export function storedPose(call: string, pose: PoseName | PoseFinder): PoseName | PoseFinder {
  if (typeof pose === 'function') return poseNames.find((name) => POSES[name].fixed === pose) ?? pose;
  if (poseNames.includes(pose)) return pose;
  throw new RangeError(`${call}: pose must be ${poseNames.join(', ')} or a function, but got ${pose}.`);
}

interface PoseSettings {
  readonly group: WallpaperName | 'e2';
  readonly shape: ImageShape;
  readonly pose: PoseName | PoseFinder;
}

/** How a model finds where its images are. */
export class ModelPose {
  /** Where poses live. */
  readonly motions: AnyGroup;
  /** The motions that only permute pixels. */
  readonly group: Group;
  private readonly finder: PoseFinder;
  private readonly cache?: PoseCache;

  /** A model that has no `firstLayer` on its images cannot use Φ. */
  constructor(call: string, { group, shape, pose }: PoseSettings, firstLayer?: () => Lifting) {
    const grid = shape.slice(0, 2);
    this.motions = group === 'e2' ? e2(grid) : Group.of(group, grid);
    this.group = exactPart(this.motions);
    const named = typeof pose === 'function' ? undefined : POSES[pose];
    const finder =
      typeof pose === 'function'
        ? pose
        : (named?.fixed ?? (firstLayer && named?.create?.(firstLayer, this.group)));
    if (!finder)
      throw new RangeError(`${call}: the ${pose} pose needs a first layer, which this model lacks.`);
    if (this.motions instanceof PlaneGroup && !finder.anyAngle)
      throw new RangeError(`${call}: ${group} needs a pose at any angle, such as moments.`);
    this.finder = finder;
    if (named?.fixed) this.cache = new PoseCache(async (images) => (await this.find(images)).poses);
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
    const poses: Element[] = await this.cache.posesOf(images);
    return { group: this.motions, poses };
  }

  /** Whether `recall` finds each image's pose only once. */
  get remembers(): boolean {
    return this.cache !== undefined;
  }
}
