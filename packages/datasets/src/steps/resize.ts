import { channelsOf, edgePoints, gridOf, range, type Shape, sizeOf } from '@gsub/support/internal';

/** Where each pixel of the image's edge starts among its values. */
export const edgeOf = (shape: readonly number[]): number[] =>
  edgePoints(gridOf(shape)).map((point) => point * channelsOf(shape));

/** The median of each channel along the image's edge. */
export function groundColour(values: ArrayLike<number>, shape: Shape): number[] {
  const edge = edgeOf(shape);
  return Array.from(
    { length: channelsOf(shape) },
    (_, k) => Float64Array.from(edge, (at) => values[at + k]).sort()[edge.length >> 1],
  );
}

/** Where each output pixel starts in the source, which is centred and scaled by 1/`step`. */
function startOf(from: number, to: number, step: number): (i: number) => number {
  // With nothing to scale, half a pixel off centre is better than a blur.
  const first = step === 1 ? Math.trunc((from - to) / 2) : (from - to * step) / 2;
  return (i) => first + i * step;
}

/** Resamples the middle axis of [outer, from, inner]. A box a pixel wide or more averages areas, or interpolates linearly. */
function resampleAxis(
  values: ArrayLike<number>,
  from: number,
  to: number,
  inner: number,
  step: number,
  ground: readonly number[],
): Float64Array {
  const outer = values.length / (from * inner);
  const result = new Float64Array(outer * to * inner);
  const [start, box] = [startOf(from, to, step), Math.max(1, step)];
  for (let i = 0; i < to; i++) {
    // The share of this pixel that the image covers. The rest is ground.
    const covered = Math.max(0, Math.min(start(i) + step, from) - Math.max(start(i), 0)) / step;
    const middle = start(i) + step / 2;
    const [low, high] = [Math.max(0, middle - box / 2), Math.min(from, middle + box / 2)];
    for (let o = 0; o < outer; o++) {
      const at = (o * to + i) * inner;
      for (let k = 0; covered < 1 && k < inner; k++)
        result[at + k] = (1 - covered) * ground[k % ground.length];
      for (let j = Math.floor(low); covered > 0 && j < high; j++) {
        const weight = (covered * (Math.min(j + 1, high) - Math.max(j, low))) / (high - low);
        const source = (o * from + j) * inner;
        for (let k = 0; k < inner; k++) result[at + k] += weight * values[source + k];
      }
    }
  }
  return result;
}

type Size = readonly number[];
export type Steps = number | readonly number[];

const stepAlong = (step: Steps, axis: number): number => (typeof step === 'number' ? step : step[axis]);
const undone = (step: Steps): Steps => (typeof step === 'number' ? 1 / step : step.map((each) => 1 / each));

/** The source's pixels to one of the result's, where it just fits. */
export const stepFor = (from: Size, to: Size): number =>
  Math.max(...to.map((side, axis) => from[axis] / side));

/** Centres an image in another size, at `step` of its pixels to one, on all axes or on each, with `ground` around it. */
export function resample(
  values: ArrayLike<number>,
  shape: Shape,
  size: Size,
  step: Steps,
  ground: readonly number[] = groundColour(values, shape),
): Float64Array {
  return gridOf(shape).reduce<ArrayLike<number>>(
    (current, from, axis) =>
      resampleAxis(current, from, size[axis], sizeOf(shape.slice(axis + 1)), stepAlong(step, axis), ground),
    values,
  ) as Float64Array;
}

/**
 * Scales an image or a volume to fit inside `size` without distortion, centred, and pads it with its own ground colour.
 * @param shape [height, width, channels] of `values`, with a depth before them for a volume.
 * @returns A new array of [...size, channels].
 * @example
 * const square = fitImage(new Float32Array(20 * 30), [20, 30, 1], [64, 64]);
 */
export const fitImage = (values: ArrayLike<number>, shape: Shape, size: Size): Float32Array =>
  new Float32Array(resample(values, shape, size, stepFor(shape, size.slice(0, shape.length - 1))));

/** Undoes `fitImage`: takes an image of `shape` back to the `size` that it was fitted from, without the padding. */
export const unfitImage = (
  values: ArrayLike<number>,
  shape: Shape,
  size: Size,
  scale: Steps = stepFor(size, gridOf(shape)),
): Float32Array => new Float32Array(resample(values, shape, size, undone(scale)));

/** `resample` for segments: each pixel takes the nearest, and padding is background. */
export function fitSegments(segments: Uint8Array, from: Size, to: Size, steps: Steps): Uint8Array {
  const sources = to.reduce(
    (outer, side, axis) => {
      const step = stepAlong(steps, axis);
      const start = startOf(from[axis], side, step);
      const line = range(side).map((i) => Math.floor(start(i) + step / 2));
      return outer.flatMap((before) =>
        line.map((i) => (before >= 0 && i >= 0 && i < from[axis] ? before * from[axis] + i : -1)),
      );
    },
    [0],
  );
  return Uint8Array.from(sources, (source) => segments[source] ?? 0);
}

export const unfitSegments = (
  segments: Uint8Array,
  from: Size,
  to: Size,
  scale: Steps = stepFor(to, from),
): Uint8Array => fitSegments(segments, from, to, undone(scale));
