import type { Element } from '@gsub/groups';
import type * as tf from '@tensorflow/tfjs-core';
import { mapRows } from './map-rows.js';
import { hasKernel, linear, runKernel } from './ops.js';
import type { RowMap } from './row-map.js';

/** Kernel contract: `warp` of the images `x`, or its adjoint. */
export const WARP = 'GsubWarp';

export interface WarpAttrs {
  readonly reads: readonly Element[];
  readonly adjoint: boolean;
}

function bilinearRows([, height, width]: readonly number[], reads: readonly Element[]): RowMap {
  const count = reads.length * height * width;
  const [sources, weights] = [new Int32Array(4 * count), new Float32Array(4 * count)];
  const signed = (index: number, size: number): number => (2 * index < size ? index : index - size);
  const clamp = (u: number, size: number): number => Math.min((size - 1) >> 1, Math.max(-(size >> 1), u));
  for (let site = 0; site < count; site++) {
    const item = Math.floor(site / (height * width));
    const { shift, matrix } = reads[item];
    const [i, j] = [signed(Math.floor(site / width) % height, height), signed(site % width, width)];
    const u = clamp(shift[0] + matrix[0][0] * i + matrix[0][1] * j, height);
    const v = clamp(shift[1] + matrix[1][0] * i + matrix[1][1] * j, width);
    for (let corner = 0; corner < 4; corner++) {
      const [row, column] = [Math.floor(u) + (corner >> 1), Math.floor(v) + (corner & 1)];
      sources[4 * site + corner] =
        (item * height + ((row + height) % height)) * width + ((column + width) % width);
      weights[4 * site + corner] = (1 - Math.abs(u - row)) * (1 - Math.abs(v - column));
    }
  }
  return {
    sourceCount: count,
    starts: new Int32Array(count + 1).map((_, site) => 4 * site),
    sources,
    weights,
  };
}

/**
 * y(u) = x(read·u), bilinearly, with one `read` for each image. Points count from an origin at index 0, in the window
 * that is centred there. A point beyond the window reads its edge, since wrapping would show the object twice.
 */
export function warp(images: tf.Tensor, reads: readonly Element[]): tf.Tensor {
  if (!hasKernel(WARP)) return mapRows(images, bilinearRows(images.shape, reads), images.shape);
  const run = (adjoint: boolean) => (x: tf.Tensor) => runKernel<tf.Tensor>(WARP, { x }, { reads, adjoint });
  return linear(images, run(false), run(true));
}
