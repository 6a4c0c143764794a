import type { Element } from '@gsub/groups';
import { times } from '@gsub/poses/internal';
import { boxPoints } from '@gsub/support/internal';
import type * as tf from '@tensorflow/tfjs-core';
import { mapRows } from './map-rows.js';
import { hasKernel, linear, runKernel } from './ops.js';
import type { RowMap } from './row-map.js';

/** Kernel contract: `warp` of the images or volumes `x`, or its adjoint. */
export const WARP = 'GsubWarp';

export interface WarpAttrs {
  readonly reads: readonly Element[];
  readonly adjoint: boolean;
}

function linearRows(grid: readonly number[], reads: readonly Element[]): RowMap {
  const points = boxPoints(grid).map((point) =>
    point.map((i, axis) => (2 * i < grid[axis] ? i : i - grid[axis])),
  );
  const corners = boxPoints(grid.map(() => 2));
  const count = reads.length * points.length;
  const sources = new Int32Array(corners.length * count);
  const weights = new Float32Array(sources.length);
  let next = 0;
  for (const [item, { shift, matrix }] of reads.entries()) {
    for (const point of points) {
      const place = times(matrix, point, shift).map((u, axis) =>
        Math.min((grid[axis] - 1) >> 1, Math.max(-(grid[axis] >> 1), u)),
      );
      for (const corner of corners) {
        let source = item;
        let weight = 1;
        for (let axis = 0; axis < grid.length; axis++) {
          const index = Math.floor(place[axis]) + corner[axis];
          source = source * grid[axis] + ((index + grid[axis]) % grid[axis]);
          weight *= 1 - Math.abs(place[axis] - index);
        }
        sources[next] = source;
        weights[next++] = weight;
      }
    }
  }
  return {
    sourceCount: count,
    starts: new Int32Array(count + 1).map((_, site) => corners.length * site),
    sources,
    weights,
  };
}

/**
 * y(u) = x(read·u), bilinearly or trilinearly, with one `read` for each image. Points count from an origin at index 0, in the window
 * that is centred there. A point beyond the window reads its edge, since wrapping would show the object twice.
 */
export function warp(images: tf.Tensor, reads: readonly Element[]): tf.Tensor {
  if (!hasKernel(WARP)) return mapRows(images, linearRows(images.shape.slice(1, -1), reads), images.shape);
  const run = (adjoint: boolean) => (x: tf.Tensor) => runKernel<tf.Tensor>(WARP, { x }, { reads, adjoint });
  return linear(images, run(false), run(true));
}
