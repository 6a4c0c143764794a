import { type Element, EuclideanGroup } from '@gsub/groups';
import type { AnyGroup } from '@gsub/poses/internal';
import { product, times } from '@gsub/poses/internal';
import { derived } from '@gsub/replay/internal';
import type * as tf from '@tensorflow/tfjs-core';
import { warp } from '../ops/warp.js';
import type { Frames } from './frames.js';

// Products in open space. A turn by any angle does not respect the image's period, so nothing here wraps.

const compose = (a: Element, b: Element): Element => ({
  shift: times(a.matrix, b.shift, a.shift),
  matrix: product(a.matrix, b.matrix),
});

/** A symmetry of the image, as the view at `pose` sees it. */
export function symmetryInView(group: EuclideanGroup, pose: Element, symmetry: Element): Element {
  const { representative, rest } = group.split(pose);
  const onGrid = group.exact.mul(group.exact.inverse(representative), symmetry, representative);
  return [group.inverse(rest), onGrid, rest].reduce(compose);
}

/** Undoes that. After a pose is edited, a symmetry may no longer fall on the grid, and is then left out. */
function symmetryOnGrid(motions: EuclideanGroup, rest: Element, symmetry: Element): Element[] {
  const { shift, matrix } = [rest, symmetry, motions.inverse(rest)].reduce(compose);
  const group = motions.exact;
  const round = (values: readonly number[]): number[] => values.map((value) => Math.round(value) + 0);
  const rounded = { shift: round(shift), matrix: matrix.map(round) };
  const isWhole = [...shift, ...matrix.flat()].every((value) => Math.abs(value - Math.round(value)) < 1e-6);
  return isWhole && group.has(rounded) ? [group.mul(rounded)] : [];
}

/** Frames as a permutation of the pixels, and the resampling that is left at any angle. */
export interface SplitFrames {
  readonly whole: Frames;
  /** From a view in `whole` to the canonical view. Either function may return its argument. */
  readonly enter: (images: tf.Tensor) => tf.Tensor;
  readonly leave: (images: tf.Tensor) => tf.Tensor;
}

export function splitFrames({ group, poses, symmetries }: Frames<AnyGroup>): SplitFrames {
  if (!(group instanceof EuclideanGroup))
    return { whole: { group, poses, symmetries }, enter: (x) => x, leave: (x) => x };
  const parts = derived(poses, (all) => all.map((pose) => group.split(pose)));
  const rests = derived(parts, (all) => all.map(({ rest }) => rest));
  const resample = (images: tf.Tensor, reads: readonly Element[]): tf.Tensor => {
    if (images.shape[0] === reads.length) return warp(images, reads);
    throw new RangeError(`${group.name}: got ${reads.length} poses for a batch of ${images.shape[0]}.`);
  };
  return {
    whole: {
      group: group.exact,
      poses: derived(parts, (all) => all.map(({ representative }) => representative)),
      symmetries: symmetries?.map((generators, i) =>
        generators.flatMap((s) => symmetryOnGrid(group, rests[i] ?? group.identity, s)),
      ),
    },
    enter: (images) => resample(images, rests),
    leave: (images) =>
      resample(
        images,
        derived(rests, (all) => all.map((rest) => group.inverse(rest))),
      ),
  };
}
