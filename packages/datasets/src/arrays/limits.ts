import { gridOf, isVolume, sizeOf } from '@gsub/support/internal';
import { DataError, MOST_BYTES, MOST_PIXELS } from '../source.js';

/** A browser does not say. Its own allocation fails instead. */
export function machineMemory(): number {
  const os = globalThis.process?.getBuiltinModule?.('node:os');
  return os ? Math.min(os.totalmem(), process.constrainedMemory() || Infinity) : Infinity;
}

/** The largest grid of the same proportions that has at most `share` of the points. */
export const shrunk = (grid: readonly number[], share: number): string =>
  grid.map((side) => Math.max(1, Math.floor(side * share ** (1 / grid.length)))).join('×');

/** Refuses an image or a volume that is empty or too large, before anything is allocated for it. */
export function assertPlausible(file: string, shape: readonly number[], bytes: number): void {
  if (!shape.every((size) => Number.isInteger(size) && size > 0))
    throw new DataError(file, `its header is damaged: it claims an image of ${shape.join('×')}`);
  const grid = gridOf(shape);
  // A volume is held as it is read, and again while it is gathered and resized.
  const room = isVolume(shape) ? Math.min(MOST_BYTES, machineMemory() / 6) : MOST_BYTES;
  const share = Math.min(MOST_PIXELS / sizeOf(grid), room / (sizeOf(shape) * bytes));
  if (share >= 1) return;
  throw new DataError(
    file,
    isVolume(shape)
      ? `its volume of ${grid.join('×')} is too large to hold in memory. Crop or bin it to ${shrunk(grid, share)} or less`
      : `it claims more than the limit of ${MOST_PIXELS} pixels or 2 GB, at ${shape.join('×')}`,
  );
}
