import { type Element, EuclideanGroup, type Group, orbitLabels } from '@gsub/groups';
import type { AnyGroup } from '@gsub/poses/internal';
import { derived } from '@gsub/replay/internal';
import * as tf from '@tensorflow/tfjs-core';
import { isFeatureMap, type Like, layoutOf, like, move, type Signal } from '../feature-map.js';
import { mapRows } from '../ops/map-rows.js';
import { linear, scoped } from '../ops/ops.js';
import { fromTable, joinTables, transposeRows } from '../ops/row-map.js';
import type { Frames } from './frames.js';
import { splitFrames } from './split-frames.js';

const toMiddle = (group: Group): Element =>
  group.element({ shift: group.shape.map((size, axis) => (size >> 1) * group.stride[axis]) });

function asImages(call: string, x: Signal, group: Group): tf.Tensor {
  if (isFeatureMap(x))
    throw new TypeError(`${call}: e2 and e3 move images and volumes, and not feature maps.`);
  return layoutOf(call, x, group).values;
}

/**
 * Each item's canonical view, pose⁻¹·x, which has the pose at the origin. At any angle it is resampled linearly along each axis.
 * @returns Images or a map of the input's shape, which you dispose of.
 * @example
 * const views = toFrame(images, await findFrames(images, G));
 */
export function toFrame<T extends Signal>(x: T, frames: Frames<AnyGroup>): Like<T> {
  const {
    whole: { group, poses },
    enter,
  } = splitFrames(frames);
  const inverses = derived(poses, (all) => all.map((pose) => group.inverse(pose)));
  if (group === frames.group) return move(group, inverses, x);
  return tf.tidy(() => {
    const view = enter(move(group, inverses, asImages('toFrame', x, group)));
    return frames.isCentred ? move(group, toMiddle(group), view) : view;
  }) as Like<T>;
}

/** Gives all sites of an orbit their one mean. It is an orthogonal projection, and so its own adjoint. */
function symmetrise(y: Signal, { group, symmetries = [] }: Frames): Signal {
  if (symmetries.every((generators) => generators.length === 0)) return y;
  const { values, domain, batch, sites } = layoutOf('fromFrame', y, group);
  if (symmetries.length !== batch) {
    throw new RangeError(`fromFrame: got symmetries for ${symmetries.length} items and a batch of ${batch}.`);
  }
  const labels = joinTables(
    symmetries.map((generators) => orbitLabels(group, generators, domain)),
    sites,
  );
  const spread = fromTable(labels, labels.length);
  const { starts, sources, sourceCount } = transposeRows(spread);
  const weights = new Float32Array(labels.length);
  for (let i = 0; i < labels.length; i++)
    weights.fill(1 / (starts[i + 1] - starts[i]), starts[i], starts[i + 1]);
  const project = (x: tf.Tensor): tf.Tensor => {
    // Averaging the differences from one member leaves an orbit of equal values unchanged, to the bit.
    const first = mapRows(x, spread, x.shape);
    const means = mapRows(tf.sub(first, x), { sourceCount, starts, sources, weights }, x.shape);
    return tf.sub(first, mapRows(means, spread, x.shape));
  };
  return like(y, linear(values, project, project));
}

/**
 * Moves a result from the canonical frame back to each item's pose. Where the item was symmetric, several poses
 * were equally right, so the result is first given that symmetry.
 * @returns Images or a map of the shape of `y`, which you dispose of.
 * @example
 * const frames = await findFrames(images, G);
 * const back = tf.tidy(() => fromFrame(toFrame(images, frames), frames));
 */
export function fromFrame<T extends Signal>(y: T, frames: Frames<AnyGroup>): Like<T> {
  const { whole, leave } = splitFrames(frames);
  const { group, poses } = whole;
  const resample = (view: tf.Tensor): Signal =>
    leave(frames.isCentred ? move(group, group.inverse(toMiddle(group)), view) : view);
  return scoped(() =>
    move(
      group,
      poses,
      symmetrise(group === frames.group ? y : resample(asImages('fromFrame', y, group)), whole) as T,
    ),
  );
}

/**
 * The frames whose views have the pose in the middle of the grid, for people and for zero-padded networks.
 * @example
 * const aligned = toFrame(images, centred(await findFrames(images, G)));
 */
export function centred<G extends AnyGroup>(frames: Frames<G>): Frames<G> {
  if (frames.group instanceof EuclideanGroup) return { ...frames, isCentred: true };
  const { group, poses, symmetries } = frames as Frames;
  const shift = toMiddle(group);
  const back = group.inverse(shift);
  return {
    ...frames,
    poses: derived(poses, (all) => all.map((pose) => group.mul(pose, back))),
    symmetries: symmetries?.map((generators) => generators.map((s) => group.mul(shift, s, back))),
  };
}
