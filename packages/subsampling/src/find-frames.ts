import { act, type CanonicalForm, canonicalForm, type Element, type Group, PlaneGroup } from '@gsub/groups';
import { Random, type Seed } from '@gsub/random';
import { isFeatureMap, type Layout, layoutOf, type Signal } from './feature-map.js';
import { moments } from './moments.js';
import { planePose } from './plane-pose.js';
import { itemsOf, type PoseFinder, strongest, type Views } from './pose-finder.js';
import { symmetryInView } from './split-frames.js';
import { leastView } from './ties.js';

/** A group of the grid, or `e2`. */
export type AnyGroup = Group | PlaneGroup;

/** The part of a group that only permutes pixels. */
export const exactPart = (group: AnyGroup): Group => (group instanceof PlaneGroup ? group.exact : group);

/** Where each item of a batch is. The item's canonical view is pose⁻¹·x. */
export interface Frames<G extends AnyGroup = Group> {
  readonly group: G;
  readonly poses: readonly Element[];
  /** For each item, generators of the symmetries of its canonical view. Most items have none. */
  readonly symmetries?: readonly (readonly Element[])[];
  /** Set by `centred` for e2, whose poses cannot take in the shift to the middle. */
  readonly isCentred?: boolean;
}

export interface FrameOptions {
  /** Default: `moments` for images and `strongest` for a feature map. */
  finder?: PoseFinder;
  /**
   * How to choose among poses that score alike. `'least'`, the default, takes the lexicographically least view.
   * A seed samples uniformly as the paper does, which is equivariant only in distribution.
   */
  ties?: 'least' | { seed: Seed };
}

/** Names the first item that holds NaN or infinity. */
export function assertFinite(call: string, values: Float32Array, batch: number): void {
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) continue;
    const item = Math.floor((i * batch) / values.length);
    throw new RangeError(`${call}: image ${item} of the batch holds ${values[i]}. Replace it with a number.`);
  }
}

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
  ) {
    assertFinite(call, values, batch);
    const items = itemsOf({ group, domain, shape, values });
    this.anchors = items.map((item) => canonicalForm(group, item, domain));
    this.views = { group, domain, shape, values: new Float32Array(values.length) };
    for (const [i, item] of items.entries()) {
      this.views.values.set(act(group, group.inverse(this.anchors[i].pose), item, domain), i * item.length);
    }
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

  finishOnPlane(group: PlaneGroup): Frames<PlaneGroup> {
    const poses = itemsOf(this.views).map((item, i) =>
      group.mul(this.anchors[i].pose, planePose(item, group.shape)),
    );
    const symmetries = poses.map((pose, i) =>
      this.anchors[i].symmetries.map((s) => symmetryInView(group, pose, s)),
    );
    return { group, poses, symmetries };
  }
}

/** Finds each item's pose. For x and g·x the canonical views are the same bytes, where g permutes the pixels. */
export async function findFrames<G extends AnyGroup>(
  x: Signal,
  group: G,
  options: FrameOptions = {},
): Promise<Frames<G>> {
  const { finder = isFeatureMap(x) ? strongest : moments, ties = 'least' } = options;
  if (group instanceof PlaneGroup && (finder !== moments || ties !== 'least' || isFeatureMap(x)))
    throw new TypeError(
      'findFrames: e2 reads images by their moments, and takes no other finder or rule for ties.',
    );
  const layout = layoutOf('findFrames', x, exactPart(group));
  const search = new Search('findFrames', exactPart(group), layout, await layout.values.data<'float32'>());
  return (
    group instanceof PlaneGroup
      ? search.finishOnPlane(group)
      : search.finish(await finder(search.views), ties)
  ) as Frames<G>;
}
