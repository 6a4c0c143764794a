import type { Border } from '@gsub/subsampling';
import { neighbourTable } from '@gsub/subsampling/internal';
import * as tf from '@tensorflow/tfjs-core';

/** One axis of a padded grid: `padded` points starting at `first`, over a grid of `size`. */
export interface Extent {
  readonly size: number;
  readonly first: number;
  readonly padded: number;
}

/** `length` points of the padded axis from `at`, which copy the grid from `from`, or are zero where that is −1. */
function runsOf(
  { size, first, padded }: Extent,
  border: Border,
): { at: number; from: number; length: number }[] {
  const runs: { at: number; from: number; length: number }[] = [];
  for (const [at, from] of neighbourTable([size], [padded], [1], [[first]], border).entries()) {
    const last = runs.at(-1);
    if (last && from === (last.from < 0 ? -1 : last.from + last.length)) last.length++;
    else runs.push({ at, from, length: 1 });
  }
  return runs;
}

const along = (axis: number, value: number, others: number | number[]): number[] =>
  [0, 1, 2, 3].map((i) => (i === axis + 1 ? value : typeof others === 'number' ? others : others[i]));

/** Pads [batch, height, width, channels] with slices, which every backend copies faster than it gathers. */
export function pad(x: tf.Tensor, extents: readonly Extent[], border: Border): tf.Tensor4D {
  return extents.reduce((current, extent, axis) => {
    const parts = runsOf(extent, border).map(({ from, length }) =>
      from < 0
        ? tf.zeros(along(axis, length, current.shape))
        : tf.slice(current, along(axis, from, 0), along(axis, length, -1)),
    );
    return tf.concat(parts, axis + 1);
  }, x) as tf.Tensor4D;
}

/** The adjoint of `pad`: adds each copy back to where it came from. */
export function unpad(x: tf.Tensor, extents: readonly Extent[], border: Border): tf.Tensor {
  return extents.reduce((current, extent, axis) => {
    const parts = runsOf(extent, border)
      .filter(({ from }) => from >= 0)
      .map(({ at, from, length }) => {
        const zeros = (count: number): tf.Tensor[] =>
          count > 0 ? [tf.zeros(along(axis, count, current.shape))] : [];
        const part = tf.slice(current, along(axis, at, 0), along(axis, length, -1));
        return tf.concat([...zeros(from), part, ...zeros(extent.size - from - length)], axis + 1);
      });
    return parts.reduce((sum, part) => tf.add(sum, part));
  }, x);
}
