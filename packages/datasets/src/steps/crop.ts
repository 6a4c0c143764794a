import type { Raster, Window } from '@gsub/fields/internal';
import {
  channelsOf,
  DataError,
  gridOf,
  shapeOn,
  sizeOf,
  UsageError,
  zerosLike,
} from '@gsub/support/internal';
import type { Picture } from '../source.js';

/** Pixels to cut off each side. */
export interface Crop {
  readonly top?: number;
  readonly bottom?: number;
  readonly left?: number;
  readonly right?: number;
}

const SIDES = ['top', 'bottom', 'left', 'right'];

export function checkCrop(crop?: Crop): void {
  const isSide = ([side, pixels]: [string, unknown]): boolean =>
    SIDES.includes(side) && Number.isInteger(pixels ?? 0) && ((pixels ?? 0) as number) >= 0;
  if (crop === undefined || (crop instanceof Object && Object.entries(crop).every(isSide))) return;
  throw new UsageError(
    `\`crop\` takes whole numbers of pixels for ${SIDES.join(', ')}, but got ${JSON.stringify(crop)}.`,
  );
}

/** The same window of every slice. */
export function within<T extends Raster>(picture: T, { top, left, height, width }: Window): T {
  const grid = gridOf(picture.shape);
  const [fullHeight, fullWidth] = grid.slice(-2);
  const channels = channelsOf(picture.shape);
  const shape = shapeOn([...grid.slice(0, -2), height, width], channels);
  const values = zerosLike(picture.values, sizeOf(shape));
  for (let line = 0; line < values.length / (width * channels); line++) {
    const row = Math.floor(line / height) * fullHeight + top + (line % height);
    const start = (row * fullWidth + left) * channels;
    values.set(picture.values.subarray(start, start + width * channels), line * width * channels);
  }
  return { ...picture, shape, values };
}

export function cropped(
  picture: Picture,
  { top = 0, bottom = 0, left = 0, right = 0 }: Crop,
  data: string,
): Picture {
  const grid = gridOf(picture.shape);
  const [fullWidth, fullHeight = 0] = grid.toReversed();
  const window = { top, left, height: fullHeight - top - bottom, width: fullWidth - left - right };
  if (window.height < 1 || window.width < 1)
    throw new DataError(
      data,
      `\`crop\` leaves nothing of ${picture.name ?? 'an image'}, which is ${grid.join('×')}`,
    );
  const segments =
    picture.segments && within({ shape: shapeOn(grid, 1), values: picture.segments }, window).values;
  return { ...within(picture, window), segments, window: { ...window, grid } };
}
