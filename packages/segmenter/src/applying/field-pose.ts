// A field's pose is the middle of its brightest spot, with the rotation or reflection under which that pixel's surroundings are least.
// The network sees the field so turned, and subsamples on that pixel's coset. Both choices therefore move with the field.
import type { Fibre, Matrix } from '@gsub/groups';
import { boxPoints, type ImageShape } from '@gsub/support/internal';
import type { Field } from './intensity.js';

/** The field after a rotation or reflection. Its pixel (r, c) is the field's pixel number `origin + r·down + c·right`. */
export interface View {
  readonly shape: ImageShape;
  readonly matrix: Matrix;
  readonly origin: number;
  readonly down: number;
  readonly right: number;
  /** The pose's pixel in it. */
  readonly anchor: readonly [number, number];
}

/** From the nearest. */
const SURROUNDINGS = boxPoints([7, 7], [-3, -3]).sort((a, b) => Math.hypot(...a) - Math.hypot(...b));

/** The field read along `matrix`, with its anchor on the pixel of that number. */
export function viewOf([height, width, channels]: ImageShape, matrix: Matrix, pixel = 0): View {
  const isSideways = matrix[0][0] === 0;
  const shift = matrix.map((row, axis) => (row.includes(-1) ? [height, width][axis] - 1 : 0));
  const place = [Math.floor(pixel / width) - shift[0], (pixel % width) - shift[1]];
  const [down, right] = [0, 1].map((axis) => matrix[0][axis] * width + matrix[1][axis]);
  const [row, column] = [0, 1].map((axis) => matrix[0][axis] * place[0] + matrix[1][axis] * place[1] + 0);
  return {
    shape: isSideways ? [width, height, channels] : [height, width, channels],
    matrix,
    origin: shift[0] * width + shift[1],
    down,
    right,
    anchor: [row, column],
  };
}

export function seenIn(
  { shape, origin, down, right }: View,
  { values: given }: Field,
): Field & { values: Float32Array } {
  const [height, width, channels] = shape;
  const values = new Float32Array(given.length);
  for (let row = 0, to = 0; row < height; row++)
    for (let column = 0; column < width; column++)
      for (let k = 0, from = channels * (origin + row * down + column * right); k < channels; k++)
        values[to++] = given[from + k];
  return { shape, values };
}

/** Undoes `seenIn`, for any number of values at each pixel. */
export function putBack<T extends Int32Array | Float32Array>(
  { shape: [height, width], origin, down, right }: View,
  seen: T,
): T {
  const [values, channels] = [seen.slice() as T, seen.length / (height * width)];
  for (let row = 0, from = 0; row < height; row++)
    for (let column = 0; column < width; column++)
      for (let k = 0, to = channels * (origin + row * down + column * right); k < channels; k++)
        values[to + k] = seen[from++];
  return values;
}

/** Those with the least key. */
function least<T>(all: readonly T[], keyOf: (one: T) => number): T[] {
  const best = all.reduce((lowest, one) => Math.min(lowest, keyOf(one)), Infinity);
  return all.filter((one) => keyOf(one) === best);
}

/** Of a spot, and the levels that a value is rounded to, so that its sums are whole numbers and do not depend on their order. */
export const SPOT = { side: 9, levels: 256 } as const;

/** Each value becomes the sum of those near it along one axis. */
function spread(values: Float32Array, count: number, step: number): Float32Array {
  const reach = SPOT.side >> 1;
  return values.map((_, at) => {
    const place = Math.floor(at / step) % count;
    let sum = 0;
    for (let i = Math.max(-reach, -place); i <= reach && place + i < count; i++) sum += values[at + i * step];
    return sum;
  });
}

function brightnessOf({ shape: [height, width, channels], values }: Field): Float32Array {
  const sums = new Float32Array(height * width);
  for (let i = 0; i < values.length; i++)
    sums[Math.floor(i / channels)] += Math.floor(SPOT.levels * values[i] + 0.5);
  return spread(spread(sums, width, 1), height, width);
}

function isBefore(a: Float32Array, b: Float32Array): boolean {
  // As integers, so that NaN has its place.
  const [x, y] = [a, b].map(({ buffer }) => new Int32Array(buffer));
  const at = x.findIndex((word, i) => word !== y[i]);
  return at >= 0 && x[at] < y[at];
}

/** Of a normalised field. Undefined where it is blank. */
export function poseOf(field: Field, { matrices }: Fibre): View | undefined {
  const [height, width] = field.shape;
  const brightness = brightnessOf(field);
  const most = brightness.reduce((a, b) => Math.max(a, b));
  const isDimmer = (row: number, column: number): boolean =>
    row >= 0 && row < height && column >= 0 && column < width && brightness[row * width + column] < most;
  // Of a saturated patch, only the rim can win.
  let candidates: { pixel: number; matrix: Matrix }[] = [];
  for (let pixel = brightness.indexOf(most); pixel >= 0; pixel = brightness.indexOf(most, pixel + 1))
    for (const matrix of matrices)
      if (isDimmer(Math.floor(pixel / width) + matrix[0][0], (pixel % width) + matrix[1][0]))
        candidates.push({ pixel, matrix });
  if (candidates.length === 0) {
    if (most === 0) return undefined;
    // The field is no larger than a spot.
    candidates = [...brightness.keys()].flatMap((pixel) => matrices.map((matrix) => ({ pixel, matrix })));
  }
  for (const [down, right] of SURROUNDINGS)
    candidates = least(candidates, ({ pixel, matrix }) => {
      const row = Math.floor(pixel / width) + matrix[0][0] * down + matrix[0][1] * right;
      const column = (pixel % width) + matrix[1][0] * down + matrix[1][1] * right;
      return isDimmer(row, column) ? brightness[row * width + column] : most;
    });
  // Equal surroundings are told apart by the pixel's place, and then by the whole view. What still ties is a symmetry of the field.
  const keys = [
    ({ shape }: View) => shape[0],
    ({ anchor }: View) => anchor[0],
    ({ anchor }: View) => anchor[1],
  ];
  const views = keys.reduce(
    (tied, keyOf) => least(tied, keyOf),
    candidates.map(({ matrix, pixel }) => viewOf(field.shape, matrix, pixel)),
  );
  return views.reduce((best, view) =>
    isBefore(seenIn(view, field).values, seenIn(best, field).values) ? view : best,
  );
}
