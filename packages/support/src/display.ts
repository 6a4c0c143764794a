import { sizeOf } from './numbers.js';

/** Values from 0 to 1 as the bytes of a picture, clipped. Without `alpha`, channels are red, green and blue, and any more add magenta, cyan and yellow in turn. */
export function displayBytes(
  values: ArrayLike<number>,
  channels: number,
  alpha: boolean,
): { bytes: Uint8ClampedArray; shown: number } {
  const shown = alpha || channels === 1 ? channels : 3;
  const pixels = values.length / channels;
  const bytes = new Uint8ClampedArray(pixels * shown);
  for (let pixel = 0; pixel < pixels; pixel++) {
    for (let k = 0; k < Math.min(shown, channels); k++)
      bytes[pixel * shown + k] = 255 * values[pixel * channels + k];
    for (let k = shown; k < channels; k++) {
      const half = 127.5 * Math.max(0, values[pixel * channels + k]);
      for (const colour of [0, 1, 2]) if (colour !== [1, 0, 2][k % 3]) bytes[3 * pixel + colour] += half;
    }
  }
  return { bytes, shown };
}

/** A volume's mean along one axis, or with `brightest` its maximum. */
export function projection(
  values: ArrayLike<number>,
  shape: readonly number[],
  axis: number,
  brightest = false,
): Float32Array {
  const [length, inner] = [shape[axis], sizeOf(shape.slice(axis + 1))];
  return new Float32Array(values.length / length).map((_, i) => {
    const first = i + Math.floor(i / inner) * inner * (length - 1);
    let result = brightest ? -Infinity : 0;
    for (let at = first; at < first + length * inner; at += inner)
      result = brightest ? Math.max(result, values[at]) : result + values[at] / length;
    return result;
  });
}

/** Any item as a square or oblong picture: a signal as stripes, and a volume as three mean projections and its middle slice. */
export function flattened(
  values: ArrayLike<number>,
  shape: readonly number[],
): { values: ArrayLike<number>; shape: number[] } {
  if (shape.length === 3) return { values, shape: [...shape] };
  if (shape.length === 2) {
    const rows = Math.ceil(shape[0] / 4);
    return {
      values: new Float32Array(rows * values.length).map((_, i) => values[i % values.length]),
      shape: [rows, ...shape],
    };
  }
  const [depth, height, width, channels] = shape;
  const [front, top, side] = [0, 1, 2].map((axis) => projection(values, shape, axis));
  // A mean is faint, so it is stretched about the corner's value to the volume's own contrast.
  const farthest = (all: ArrayLike<number>): number =>
    Array.from(all).reduce((most, value, i) => Math.max(most, Math.abs(value - front[i % channels])), 1e-6);
  const gain = farthest(values) / Math.max(...[front, top, side].map(farthest));
  const picture = new Float32Array((height + depth) * (width + depth) * channels).map((_, i) => {
    const k = i % channels;
    const [r, c] = [Math.floor(i / channels / (width + depth)), Math.floor(i / channels) % (width + depth)];
    const within = (place: number, size: number): number => Math.floor((place * size) / depth);
    if (r >= height && c >= width)
      return values[
        (((depth >> 1) * height + within(r - height, height)) * width + within(c - width, width)) * channels +
          k
      ];
    const mean =
      r >= height
        ? top[((r - height) * width + c) * channels + k]
        : c >= width
          ? side[((c - width) * height + r) * channels + k]
          : front[(r * width + c) * channels + k];
    return front[k] + gain * (mean - front[k]);
  });
  return { values: picture, shape: [height + depth, width + depth, channels] };
}
