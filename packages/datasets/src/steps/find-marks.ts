// A mark is thin, sharp, near the top or the bottom, and the same in images that otherwise differ.
import { connectedParts, type Part } from '@gsub/fields/internal';
import { channelsOf, groupBy, quantile, range } from '@gsub/support/internal';
import type { Picture } from '../source.js';
import { groundOf } from './ground.js';
import {
  type Box,
  type Corner,
  distanceAt,
  MARGIN,
  type Mark,
  placesFrom,
  placesIn,
  widened,
  withoutMark,
} from './marks.js';

export const LEAST_SAMPLE = 5;
/** The share of the images that may lack it. */
const LACKING = 0.1;
/** It stands out from the background by this share of the image's contrast. */
const INK = 0.3;
/** How far from a corner it is looked for, and the share of the height within which it must end. */
const [REACH, BAND] = [1024, 0.42];
/** Strokes this close are of one mark. */
const GAP = 12;
const LEAST_BAR = 12;
const MOST_STROKES = 300;

const CORNERS: readonly Corner[] = [true, false].flatMap((isAtBottom) =>
  [false, true].map((isAtRight) => ({ isAtBottom, isAtRight })),
);

const boxOf = (parts: readonly Part[]): Box => {
  const [row, column] = [1, 2].map((axis) => Math.min(...parts.map(({ first }) => first[axis])));
  const [bottom, right] = [1, 2].map((axis) => Math.max(...parts.map(({ last }) => last[axis])));
  return { row, column, height: bottom - row + 1, width: right - column + 1 };
};

const overlap = (a: Box, b: Box): boolean =>
  a.row < b.row + b.height &&
  b.row < a.row + a.height &&
  a.column < b.column + b.width &&
  b.column < a.column + a.width;

function clustersOf(parts: readonly Part[]): Part[][] {
  let clusters: Part[][] = [];
  for (const part of parts) {
    const around = widened(boxOf([part]), GAP);
    const near = clusters.filter((cluster) => overlap(boxOf(cluster), around));
    clusters = [...clusters.filter((cluster) => !near.includes(cluster)), [part, ...near.flat()]];
  }
  return clusters;
}

/** A bar, or several letters in a row. A blob is an object. */
function isDrawn(strokes: readonly Part[]): boolean {
  const isBar = (stroke: Part): boolean => {
    const { height, width } = boxOf([stroke]);
    const length = Math.max(height, width);
    return length >= LEAST_BAR && stroke.area <= length ** 2 / 4 && 2 * Math.min(height, width) <= length;
  };
  const isLetter = (stroke: Part): boolean => {
    const { height, width } = boxOf([stroke]);
    return height >= 5 && stroke.area <= 0.65 * height * width;
  };
  return strokes.some(isBar) || strokes.filter(isLetter).length >= 3;
}

function marksAt(sample: readonly Picture[], model: Picture, corner: Corner): Mark[] {
  const channels = channelsOf(model.shape);
  const ground = groundOf(model);
  let contrast = 0;
  for (let at = 0; at < model.values.length; at += channels)
    contrast = Math.max(contrast, distanceAt(model, at, ground));
  const slack = sample.some(({ isLossy }) => isLossy) ? 0.2 * contrast : 0;
  const [height, width] = [0, 1].map((axis) =>
    Math.min(
      REACH,
      quantile(
        sample.map(({ shape }) => shape[axis]),
        LACKING,
      ),
    ),
  );
  const placeOf = placesFrom(model, corner);
  const others = sample.map((picture) => ({ picture, placeOf: placesFrom(picture, corner) }));
  const colourAt = (at: number): ArrayLike<number> => model.values.subarray(at, at + channels);
  const isShared = (row: number, column: number, colour: ArrayLike<number>): boolean => {
    let lacking = 0;
    return others.every((other) => {
      const at = other.placeOf(row, column);
      return (
        (at >= 0 && distanceAt(other.picture, at, colour) <= slack) || ++lacking <= LACKING * sample.length
      );
    });
  };
  const values = new Uint8Array(height * width).map((_, i) => {
    const [row, column] = [Math.floor(i / width), i % width];
    const at = placeOf(row, column);
    return Number(
      at >= 0 && distanceAt(model, at, ground) > INK * contrast && isShared(row, column, colourAt(at)),
    );
  });
  const band =
    BAND *
    quantile(
      sample.map(({ shape }) => shape[0]),
      0.5,
    );
  const strokes = connectedParts({ height, width, values }).parts.filter(
    ({ last, area }) => last[1] < band && area > 1,
  );
  if (strokes.length > MOST_STROKES) return [];
  return clustersOf(strokes)
    .filter(isDrawn)
    .flatMap((cluster) => {
      const box = boxOf(cluster);
      const inked = range(box.height, box.row).flatMap((row) =>
        range(box.width, box.column).flatMap((column) =>
          values[row * width + column] ? placeOf(row, column) : [],
        ),
      );
      const colour = range(channels).map((k) =>
        quantile(
          inked.map((at) => model.values[at + k]),
          0.5,
        ),
      );
      const tolerance = Math.max(slack, 0.05 * contrast);
      const isMarked = (picture: Picture) => (at: number) => distanceAt(picture, at, colour) <= tolerance;
      // Where silhouettes happen to coincide, many of them go on beyond the part that all share.
      const rims = sample.flatMap((picture) =>
        placesIn(picture, corner, widened(box, MARGIN - 1), true).map(isMarked(picture)),
      );
      const isSharp = rims.filter(Boolean).length < 0.1 * rims.length;
      return isSharp
        ? [{ ...corner, ...box, colour, tolerance, area: inked.filter(isMarked(model)).length }]
        : [];
    });
}

const areAlike = (a: Picture, b: Picture): boolean =>
  String(a.shape) === String(b.shape) && a.values.every((value, i) => value === b.values[i]);

/** The marks that some images share. */
export function findMarks(pictures: readonly Picture[]): Mark[] {
  const kinds = groupBy(pictures, ({ shape, type }) =>
    shape.length === 3 ? `${channelsOf(shape)} ${type}` : undefined,
  );
  const [usual = []] = [...kinds.values()].sort((a, b) => b.length - a.length);
  let sample = usual.filter((picture, i) => !usual.slice(0, i).some((earlier) => areAlike(earlier, picture)));
  if (sample.length < Math.max(LEAST_SAMPLE, usual.length / 2)) return [];
  const marks: Mark[] = [];
  // The first image may be one that lacks the mark.
  for (const model of sample.length < 1 / LACKING ? [0] : [0, 1])
    for (const corner of CORNERS)
      for (const mark of marksAt(sample, sample[model], corner)) {
        marks.push(mark);
        sample = sample.map((picture) => withoutMark(picture, mark));
      }
  return marks;
}
