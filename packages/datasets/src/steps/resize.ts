import type { ImageShape } from '../image-set.js';

/** Where each pixel of the image's edge starts among its values. */
export function edgeOf([height, width, channels]: ImageShape): number[] {
  const edge: number[] = [];
  for (let r = 0; r < height; r++) {
    const step = r === 0 || r === height - 1 ? 1 : Math.max(1, width - 1);
    for (let c = 0; c < width; c += step) edge.push((r * width + c) * channels);
  }
  return edge;
}

/** The median of each channel along the image's edge. */
export function groundColour(values: ArrayLike<number>, shape: ImageShape): number[] {
  const edge = edgeOf(shape);
  return Array.from(
    { length: shape[2] },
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

/** The source's pixels to one of the result's, where it just fits. */
export const stepFor = (from: Size, to: Size): number => Math.max(from[0] / to[0], from[1] / to[1]);

/** Centres an image in another size, at `step` of its pixels to one, with `ground` around it. */
export function resample(
  values: ArrayLike<number>,
  shape: ImageShape,
  [height, width]: Size,
  step: number,
  ground: readonly number[] = groundColour(values, shape),
): Float64Array {
  return resampleAxis(
    resampleAxis(values, shape[0], height, shape[1] * shape[2], step, ground),
    shape[1],
    width,
    shape[2],
    step,
    ground,
  );
}

/**
 * Scales an image to fit inside `size` without distortion, centred, and pads it with its own ground colour.
 * @param shape [height, width, channels] of `values`.
 * @returns A new array of [...size, channels].
 * @example
 * const square = fitImage(new Float32Array(20 * 30), [20, 30, 1], [64, 64]);
 */
export const fitImage = (values: ArrayLike<number>, shape: ImageShape, size: Size): Float32Array =>
  new Float32Array(resample(values, shape, size, stepFor(shape, size)));

/** Undoes `fitImage`: takes an image of `shape` back to the `size` that it was fitted from, without the padding. */
export const unfitImage = (
  values: ArrayLike<number>,
  shape: ImageShape,
  size: Size,
  scale: number = stepFor(size, shape),
): Float32Array => new Float32Array(resample(values, shape, size, 1 / scale));

/** `resample` for segments: each pixel takes the nearest, and padding is background. */
export function fitSegments(segments: Uint8Array, from: Size, to: Size, step: number): Uint8Array {
  const [rows, columns] = [0, 1].map((axis) => {
    const start = startOf(from[axis], to[axis], step);
    return Array.from({ length: to[axis] }, (_, i) => Math.floor(start(i) + step / 2));
  });
  const inside = (r: number, c: number): boolean => r >= 0 && r < from[0] && c >= 0 && c < from[1];
  return Uint8Array.from(
    rows.flatMap((r) => columns.map((c) => (inside(r, c) ? segments[r * from[1] + c] : 0))),
  );
}

export const unfitSegments = (
  segments: Uint8Array,
  from: Size,
  to: Size,
  scale: number = stepFor(to, from),
): Uint8Array => fitSegments(segments, from, to, 1 / scale);
