import { assertFinite } from '@gsub/arrays/internal';
import { type CanonicalForm, type Element, EuclideanGroup, type Group } from '@gsub/groups';
import { type AnyGroup, anchorOf, exactPart, onGrain } from '@gsub/poses/internal';
import { Random, type Seed } from '@gsub/random';
import { anyOf, checkSettings, peek, type SettingRule } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { isFeatureMap, type Layout, layoutOf, type Signal } from '../feature-map.js';
import { type FinderName, finderOf } from '../finders/catalogue.js';
import { moments } from '../finders/moments.js';
import { itemsOf, type PoseFinder, strongest, type Views } from '../finders/pose-finder.js';
import { withScale } from '../finders/scale.js';
import type { Frames } from './frames.js';
import { symmetryInView } from './split-frames.js';
import { leastView } from './ties.js';

export interface FrameOptions {
  /** A finder or its name. Default: `moments` for images and `strongest` for a feature map. */
  finder?: FinderName | PoseFinder;
  /**
   * How to choose among poses that score alike. `'least'`, the default, takes the lexicographically least view.
   * A seed samples uniformly as the paper does, which is equivariant only in distribution.
   */
  ties?: 'least' | { seed: Seed };
}

export const FRAME_OPTIONS: Record<keyof FrameOptions, SettingRule> = anyOf('finder', 'ties');

/**
 * The search for a batch's poses. Each item is first moved to its anchor, a view chosen from its bytes alone, and
 * the finder runs on that. Then pose(g·x) = g·anchor(x)·finder(the same bytes), whatever the finder rounds.
 */
export class Search {
  readonly views: Views;
  private readonly anchors: CanonicalForm[];

  constructor(
    call: string,
    group: Group,
    { domain, batch, values: { shape } }: Layout,
    values: Float32Array,
    centred = false,
    room: Float32Array = new Float32Array(values.length),
  ) {
    assertFinite(call, values, batch);
    const items = itemsOf({ group, domain, shape, values });
    this.views = { group, domain, shape, values: room };
    this.anchors = itemsOf(this.views).map((view, i) => anchorOf(group, items[i], domain, centred, view));
  }

  finish(tied: readonly (readonly number[])[], ties: FrameOptions['ties'] = 'least'): Frames {
    const { group, domain } = this.views;
    if (tied.length !== this.anchors.length || tied.some((indices) => indices.length === 0)) {
      throw new RangeError('findFrames: the finder must return at least one pose for each item.');
    }
    const random = ties === 'least' ? undefined : new Random(ties.seed);
    const poses = itemsOf(this.views).map((item, i) => {
      const index = random
        ? tied[i][random.integer(tied[i].length)]
        : leastView(group, item, domain === 'grid' ? 1 : group.fibre.order, tied[i]);
      return group.mul(this.anchors[i].pose, group.at(index));
    });
    const symmetries = poses.map((pose, i) =>
      this.anchors[i].symmetries.map((s) => group.mul(group.inverse(pose), s, pose)),
    );
    return { group, poses, symmetries };
  }

  finishAtAnyAngle(group: EuclideanGroup, found: readonly Element[]): Frames<EuclideanGroup> {
    if (found?.length !== this.anchors.length || !found.every((pose) => group.has(pose)))
      throw new RangeError(
        `findFrames: the finder's anyAngle must return one element of ${group} for each item.`,
      );
    const items = itemsOf(this.views);
    // A finder that gives no scale of its own leaves that to the object's spread.
    const needsScale = (pose: Element): boolean => group.hasScale && Math.abs(group.scaleOf(pose) - 1) < 1e-9;
    const poses = found.map((pose, i) =>
      group.mul(
        this.anchors[i].pose,
        onGrain(needsScale(pose) ? withScale(items[i], group.shape, pose) : pose),
      ),
    );
    const symmetries = poses.map((pose, i) =>
      this.anchors[i].symmetries.map((s) => symmetryInView(group, pose, s)),
    );
    return { group, poses, symmetries };
  }
}

/**
 * Finds each item's pose. For x and g·x the canonical views are the same bytes, where g permutes the pixels.
 * @param x float32 images [batch, ...group.shape, channels], or a feature map.
 * @returns Plain values, with no tensor.
 * @example
 * const { poses } = await findFrames(images, p4m([64, 64]));
 */
export function findFrames<G extends AnyGroup>(
  x: Signal,
  group: G,
  options: FrameOptions = {},
): Promise<Frames<G>> {
  return findFramesIn(undefined, x, group, options);
}

/** The same, with the anchored views written into `room`, which has the size of `x`. */
export async function findFramesIn<G extends AnyGroup>(
  room: Float32Array | undefined,
  x: Signal,
  group: G,
  options: FrameOptions,
): Promise<Frames<G>> {
  checkSettings('findFrames', options, FRAME_OPTIONS);
  const { ties = 'least' } = options;
  if (ties !== 'least') checkSettings("findFrames: ties is 'least' or { seed }", ties, anyOf('seed'));
  const finder = finderOf('findFrames', options.finder ?? (isFeatureMap(x) ? strongest : moments));
  if (group instanceof EuclideanGroup && (!finder.anyAngle || ties !== 'least' || isFeatureMap(x)))
    throw new TypeError(
      `findFrames: ${group.name} reads images by their moments or a finder that has anyAngle, and takes no other finder or rule for ties.`,
    );
  const layout = layoutOf('findFrames', x, exactPart(group));
  const search = await peek(
    tf,
    layout.values,
    (values) => new Search('findFrames', exactPart(group), layout, values, finder.centred, room),
  );
  const frames =
    group instanceof EuclideanGroup
      ? search.finishAtAnyAngle(group, (await finder.anyAngle?.(search.views)) ?? [])
      : search.finish(await finder(search.views), ties);
  return (
    finder.confidence ? { ...frames, confidence: finder.confidence(search.views) } : frames
  ) as Frames<G>;
}
