// Whether a set's objects lie in the middle, among neighbours. It looks at where things are in the images, as no pose may.
import { boxPoints, channelsOf, edgePoints, mean, range, type Shape, spaced } from '@gsub/support/internal';
import { quantileOf } from './survey.js';
import type { ImageList } from './templates.js';

const SIDE = 16;
const CELLS = boxPoints([SIDE, SIDE]);
/** Each cell's distance from the middle, over the side. */
const DISTANCES = CELLS.map((cell) => Math.hypot(...cell.map((i) => i - (SIDE - 1) / 2)) / SIDE);
const INNERMOST = range(CELLS.length).filter((cell) => DISTANCES[cell] < 0.1);
const BORDER = edgePoints([SIDE, SIDE]);
const CORNERS = [0, SIDE - 1, SIDE * (SIDE - 1), SIDE * SIDE - 1];
const [FEWEST, SURVEYED] = [50, 300];

/** How far each cell of a coarse grid stands out from the edge's colour, over the most. It is 0 where that may be noise. */
function contrastOf(image: Float32Array, shape: Shape): Float32Array {
  const [[height, width], channels] = [shape, channelsOf(shape)];
  const contrast = new Float32Array(CELLS.length);
  const edge = edgePoints([height, width]);
  for (let k = 0; k < channels; k++) {
    const along = edge.map((pixel) => image[pixel * channels + k]);
    const ground = quantileOf(along);
    const noise = quantileOf(along.slice(1).map((value, i) => Math.abs(value - along[i])));
    const [sums, counts] = [new Float32Array(CELLS.length), new Float32Array(CELLS.length)];
    for (let row = 0; row < height; row++)
      for (let column = 0; column < width; column++) {
        const cell = Math.floor((row * SIDE) / height) * SIDE + Math.floor((column * SIDE) / width);
        sums[cell] += image[(row * width + column) * channels + k] - ground;
        counts[cell]++;
      }
    for (const [cell, sum] of sums.entries())
      if (Math.abs(sum) > 5 * noise * Math.sqrt(counts[cell]))
        contrast[cell] = Math.max(contrast[cell], Math.abs(sum) / counts[cell]);
  }
  const most = Math.max(...contrast);
  return contrast.map((value) => (value > most / 10 ? value / most : 0));
}

/** The cells that stand out, and are joined to the middle. */
function middleObject(contrast: Float32Array): Set<number> {
  const joined = new Set(INNERMOST.filter((cell) => contrast[cell] > 0));
  for (const cell of joined)
    for (const [down, across] of boxPoints([3, 3])) {
      const [row, column] = [CELLS[cell][0] + down - 1, CELLS[cell][1] + across - 1];
      if (column >= 0 && column < SIDE && contrast[row * SIDE + column] > 0) joined.add(row * SIDE + column);
    }
  return joined;
}

/** `offset` is the middle object's from the middle, over the side. It is infinite where there is none. `isCrowded` is for an edge that is not background. */
function lookAt(contrast: Float32Array): { offset: number; isCrowded: boolean; hasParts: boolean } {
  const own = [...middleObject(contrast)];
  const sumOf = (cells: readonly number[], factor = (_: number) => 1): number =>
    cells.reduce((sum, cell) => sum + contrast[cell] * factor(cell), 0);
  const moments = [0, 1].map((axis) => sumOf(own, (cell) => CELLS[cell][axis] - (SIDE - 1) / 2));
  const shareOn = (cells: readonly number[]): number => mean(cells.map((cell) => Number(contrast[cell] > 0)));
  return {
    offset: own.length > 0 ? Math.hypot(...moments) / sumOf(own) / SIDE : Infinity,
    isCrowded: shareOn(BORDER) > 0.6 || shareOn(CORNERS) > 0,
    hasParts: sumOf(own) < 0.95 * sumOf([...CELLS.keys()]),
  };
}

/** Whether `centred` suits a set of images. Where each object is alone it gains nothing, and would cost the exactness under shifts. */
export function suitsCentred(images: ImageList): boolean {
  const { count, shape } = images;
  if (count < FEWEST || shape.length !== 3 || Math.min(shape[0], shape[1]) < SIDE) return false;
  const surveyed = Math.min(count, SURVEYED);
  const all = spaced(range(count), surveyed).map((i) => contrastOf(images.image(i), shape));
  const looks = all.map(lookAt);
  const between = (low: number, high: number): number =>
    mean(
      all.map((contrast) =>
        mean(contrast.filter((_, cell) => DISTANCES[cell] >= low && DISTANCES[cell] < high)),
      ),
    );
  const isMostly = (share: number, test: (look: (typeof looks)[number]) => boolean): boolean =>
    looks.filter(test).length >= share * surveyed;
  // Neighbours that touch an object pull its centre, so it is enough that the middle is never empty.
  const isInCrowd =
    isMostly(0.2, ({ isCrowded }) => isCrowded) && isMostly(0.9, ({ offset }) => offset < Infinity);
  // What lies apart may be an object's own parts. It is a neighbour only where something else is right in the middle.
  const isAmongOthers =
    isMostly(0.2, ({ hasParts }) => hasParts) && isMostly(0.75, ({ offset }) => offset < 0.06);
  return (isInCrowd || isAmongOthers) && between(0, 0.12) > 1.4 * between(0.3, 0.5);
}
