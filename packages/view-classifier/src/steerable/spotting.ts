// Where an image's object is, and how large. Every step has a plain counterpart in ONNX, and none knows where the image's edge is.
import { argMax, type ImageShape, quantile, range } from '@gsub/support/internal';

export interface Spot {
  /** Each channel's median, which stands for the background. */
  readonly ground: readonly number[];
  readonly centre: readonly number[];
  /** Of a disc that holds the object. */
  readonly radius: number;
}

/** Lengths are over the image's longer side. */
export const SPOTTING = {
  /** What differs from the background by less than so many times the median pixel does is noise. */
  noise: 3,
  /** The search starts at the peak of a blur of this deviation, and then takes so many steps to the mean under a wider window. */
  blur: 0.1,
  window: 0.25,
  rounds: 3,
  /** The radius is so many times the root mean square distance, and a margin, within bounds. */
  spreads: 2,
  margin: 0.03,
  smallest: 0.125,
  largest: 0.6,
  /** Keeps a blank image's sums from being 0. */
  tiny: 1e-9,
} as const;

/** Each point's offset from `centre`, the short way round an axis of `size`. */
export const offsetsFrom = (centre: number, size: number): number[] =>
  range(size).map((i) => i - centre - size * Math.round((i - centre) / size));

const bell = (offsets: readonly number[], deviation: number): number[] =>
  offsets.map((offset) => Math.exp(-0.5 * (offset / deviation) ** 2));

/** [size, size]: a periodic blur along one axis. */
export const blurMatrix = (size: number, deviation: number): number[][] =>
  range(size).map((i) => bell(offsetsFrom(i, size), deviation));

/** rows · plane · columnsᵀ, for one channel of an image. */
export function sandwich(
  rows: readonly (readonly number[])[],
  values: ArrayLike<number>,
  columns: readonly (readonly number[])[],
  channel = 0,
  channels = 1,
): Float64Array {
  const width = columns[0].length;
  const result = new Float64Array(rows.length * columns.length);
  const line = new Float64Array(width);
  for (const [i, weights] of rows.entries()) {
    line.fill(0);
    for (let row = 0; row < weights.length; row++) {
      const weight = weights[row];
      if (Math.abs(weight) > 1e-12)
        for (let c = 0, at = row * width * channels + channel; c < width; c++, at += channels)
          line[c] += weight * values[at];
    }
    for (const [j, across] of columns.entries()) {
      let sum = 0;
      for (let c = 0; c < width; c++) sum += across[c] * line[c];
      result[i * columns.length + j] = sum;
    }
  }
  return result;
}

/** With `centred`, the object is in the middle. */
export function spot(image: Float32Array, [height, width, channels]: ImageShape, centred: boolean): Spot {
  const [grid, side] = [[height, width], Math.max(height, width)];
  const ground = range(channels).map((channel) =>
    quantile(
      image.filter((_, i) => i % channels === channel),
      0.5,
    ),
  );
  const distances = new Float64Array(height * width);
  for (let i = 0; i < image.length; i++)
    distances[Math.floor(i / channels)] += Math.abs(image[i] - ground[i % channels]);
  const floor = SPOTTING.noise * quantile(distances, 0.5);
  const mass = distances.map((distance) => Math.max(0, distance - floor));

  /** Entry (i, j) is the sum of mass · downⁱ · rightʲ under the window, over that of the mass. */
  function momentsAbout(centre: readonly number[]): Float64Array {
    const [rows, columns] = grid.map((size, axis) => {
      const offsets = offsetsFrom(centre[axis], size);
      const window = bell(offsets, SPOTTING.window * side);
      return range(3).map((power) => window.map((weight, i) => weight * offsets[i] ** power));
    });
    const sums = sandwich(rows, mass, columns);
    return sums.map((sum) => sum / (sums[0] + SPOTTING.tiny));
  }
  let centre = grid.map((size) => (size - 1) / 2);
  if (!centred) {
    const [rows, columns] = grid.map((size) => blurMatrix(size, SPOTTING.blur * side));
    const peak = argMax(sandwich(rows, mass, columns));
    centre = [Math.floor(peak / width), peak % width];
    for (let round = 0; round < SPOTTING.rounds; round++) {
      const moments = momentsAbout(centre);
      centre = [centre[0] + moments[3], centre[1] + moments[1]];
    }
  }
  const moments = momentsAbout(centre);
  const radius = SPOTTING.spreads * Math.sqrt(moments[2] + moments[6]) + SPOTTING.margin * side;
  return {
    ground,
    centre,
    radius: Math.max(SPOTTING.smallest * side, Math.min(SPOTTING.largest * side, radius)),
  };
}
