// Masks that come in several files, or at a coarser scale than their field.
import {
  channelsOf,
  DataError,
  gridOf,
  inThreeAxes,
  shapeOn,
  sizeOf,
  zerosLike,
} from '@gsub/support/internal';
import type { Raster } from '../raster.js';
import { censusOf, packedIds } from './values.js';

/** Masks of one object each, as one. Where they overlap, the later has the pixel. */
export function mergeMasks(masks: readonly Raster[], names: readonly string[]): Raster {
  const grid = gridOf(masks[0].shape);
  const values = new Int32Array(sizeOf(grid));
  for (const [i, mask] of masks.entries()) {
    const ids = packedIds(mask);
    if (String(gridOf(mask.shape)) !== String(grid) || censusOf(ids).numbers.length > 1)
      throw new DataError(
        names[i],
        `it is beside ${names[i === 0 ? 1 : 0]}, and is not the mask of one object of the same field. Give \`masks\` a pattern`,
      );
    for (let at = 0; at < values.length; at++) if (ids.values[at] > 0) values[at] = i + 1;
  }
  return { shape: shapeOn(grid, 1), values };
}

/** The whole factor by which each axis was reduced, rounding either way. Rows and columns must share theirs. */
export function reductionOf(mask: readonly number[], field: readonly number[]): number[] | undefined {
  if (mask.length !== field.length) return undefined;
  const fits = (axis: number, factor: number): boolean =>
    factor >= 1 && Math.abs(field[axis] / factor - mask[axis]) < 1;
  const across = Math.round((field.at(-1) as number) / (mask.at(-1) as number));
  const factors = field.map((side, axis) =>
    axis < field.length - 2 ? Math.round(side / mask[axis]) : across,
  );
  return factors.every((factor, axis) => fits(axis, factor)) ? factors : undefined;
}

/** Repeats each pixel. Rows and columns that the reduction dropped repeat the last. */
export function enlarged(mask: Raster, grid: readonly number[], factors: readonly number[]): Raster {
  const channels = channelsOf(mask.shape);
  const [from, to, steps] = [gridOf(mask.shape), grid, factors].map((sides) => inThreeAxes(sides, 1));
  const source = (axis: number, i: number): number => Math.min(from[axis] - 1, Math.floor(i / steps[axis]));
  const values = zerosLike(mask.values, sizeOf(grid) * channels);
  for (let s = 0, at = 0; s < to[0]; s++)
    for (let r = 0; r < to[1]; r++) {
      const line = (source(0, s) * from[1] + source(1, r)) * from[2];
      for (let c = 0; c < to[2]; c++)
        for (let k = 0; k < channels; k++) values[at++] = mask.values[(line + source(2, c)) * channels + k];
    }
  return { ...mask, shape: shapeOn(grid, channels), values };
}
