// A scale bar or a caption that is burnt into the images, and how it is painted over.
import { channelsOf, quantile, range } from '@gsub/support/internal';
import type { Picture } from '../source.js';

/** Images differ in size, so a mark's box is measured from a corner. */
export interface Corner {
  readonly isAtBottom: boolean;
  readonly isAtRight: boolean;
}

export interface Box {
  readonly row: number;
  readonly column: number;
  readonly height: number;
  readonly width: number;
}

export interface Mark extends Corner, Box {
  /** Its value in each channel, how far a pixel may be from that, and how many pixels have it. */
  readonly colour: readonly number[];
  readonly tolerance: number;
  readonly area: number;
}

/** Smoothing and compression spread a mark this far. */
export const MARGIN = 3;

/** What gives the place among a picture's values of a row and a column from the corner, or −1 outside it. */
export function placesFrom(
  { shape }: Picture,
  { isAtBottom, isAtRight }: Corner,
): (row: number, column: number) => number {
  const [height, width, channels = 1] = shape;
  return (row, column) =>
    row < 0 || column < 0 || row >= height || column >= width
      ? -1
      : ((isAtBottom ? height - 1 - row : row) * width + (isAtRight ? width - 1 - column : column)) *
        channels;
}

export function distanceAt({ values }: Picture, at: number, colour: ArrayLike<number>): number {
  let most = 0;
  for (let k = 0; k < colour.length; k++) most = Math.max(most, Math.abs(values[at + k] - colour[k]));
  return most;
}

export const widened = ({ row, column, height, width }: Box, by: number): Box => ({
  row: row - by,
  column: column - by,
  height: height + 2 * by,
  width: width + 2 * by,
});

/** The places in a box, or with `isRim` only those along its sides. */
export function placesIn(
  picture: Picture,
  corner: Corner,
  { row, column, height, width }: Box,
  isRim = false,
): number[] {
  const placeOf = placesFrom(picture, corner);
  return range(height)
    .flatMap((r) =>
      (isRim && r > 0 && r < height - 1 ? [0, width - 1] : range(width)).map((c) =>
        placeOf(row + r, column + c),
      ),
    )
    .filter((at) => at >= 0);
}

/** An image's own bar may be longer than the part that all share. */
function boxIn(picture: Picture, mark: Mark): Box {
  const isMarked = (column: number): boolean =>
    placesIn(picture, mark, { ...mark, column, width: 1 }).some(
      (at) => distanceAt(picture, at, mark.colour) <= mark.tolerance,
    );
  let [first, last] = [mark.column, mark.column + mark.width - 1];
  while (range(MARGIN, first - MARGIN).some(isMarked)) first--;
  while (range(MARGIN, last + 1).some(isMarked)) last++;
  return { ...mark, column: first, width: last - first + 1 };
}

/** A copy with the background around the mark in its place. A picture that lacks the mark is given back. */
export function withoutMark(picture: Picture, mark: Mark): Picture {
  const channels = channelsOf(picture.shape);
  if (picture.shape.length !== 3 || channels !== mark.colour.length) return picture;
  const isMarked = (at: number): boolean => distanceAt(picture, at, mark.colour) <= mark.tolerance;
  const around = placesIn(picture, mark, widened(mark, MARGIN), true);
  const isThere =
    placesIn(picture, mark, mark).filter(isMarked).length >= mark.area / 2 &&
    around.filter(isMarked).length < around.length / 2;
  if (!isThere) return picture;
  const box = widened(boxIn(picture, mark), MARGIN);
  const rim = placesIn(picture, mark, widened(box, 1), true);
  const ground = range(channels).map((k) =>
    quantile(
      (rim.length > 0 ? rim : around).map((at) => picture.values[at + k]),
      0.5,
    ),
  );
  const values = picture.values.slice();
  for (const at of placesIn(picture, mark, box)) values.set(ground, at);
  return { ...picture, values };
}
