// A field at another scale, on a grid that has a point on the pose's pixel.
import type { Labels } from '@gsub/fields/internal';
import { range } from '@gsub/support/internal';
import { OUTPUTS } from '../network/architecture.js';
import { type Picture, sampleInto } from '../sampling.js';

export interface Zoomed {
  readonly picture: Picture;
  readonly anchor: readonly number[];
}

/** Each new pixel is the mean of enough samples that none of the old ones is missed. */
export function zoomed({ picture, anchor }: Zoomed, zoom: number): Zoomed {
  const channels = picture.shape[2];
  const before = anchor.map((place) => Math.floor(place * zoom));
  const [height, width] = before.map(
    (count, axis) => count + 1 + Math.floor((picture.shape[axis] - 1 - anchor[axis]) * zoom),
  );
  const samples = Math.ceil(1 / zoom);
  const nudges = range(samples).map((i) => (i + 0.5) / samples - 0.5);
  const placesAlong = (axis: number, count: number): number[][] =>
    range(count).map((i) =>
      nudges.map((nudge) =>
        Math.max(0, Math.min(picture.shape[axis] - 1, anchor[axis] + (i + nudge - before[axis]) / zoom)),
      ),
    );
  const [values, here] = [new Float32Array(height * width * channels), new Float32Array(channels)];
  const across = placesAlong(1, width);
  let at = 0;
  for (const rows of placesAlong(0, height))
    for (const columns of across) {
      for (const row of rows)
        for (const column of columns) {
          sampleInto(here, 0, picture, row, column);
          for (let k = 0; k < channels; k++) values[at + k] += here[k] / samples ** 2;
        }
      at += channels;
    }
  return { picture: { shape: [height, width, channels], values }, anchor: before };
}

/** Labels on the field's own pixels. Where the interpolated logit says foreground, a pixel takes the nearest label. */
export function unzoomed(
  labels: Labels,
  outputs: Picture,
  from: Zoomed,
  to: Zoomed,
  zoom: number,
): Int32Array {
  const [height, width] = to.picture.shape;
  const placeOf = (i: number, axis: number): number =>
    Math.max(0, Math.min(outputs.shape[axis] - 1, from.anchor[axis] + (i - to.anchor[axis]) * zoom));
  const here = new Float32Array(OUTPUTS);
  return new Int32Array(height * width).map((_, pixel) => {
    const [row, column] = [placeOf(Math.floor(pixel / width), 0), placeOf(pixel % width, 1)];
    sampleInto(here, 0, outputs, row, column);
    if (here[0] <= 0) return 0;
    const labelAt = (down: (x: number) => number, across: (x: number) => number): number =>
      labels.values[down(row) * labels.width + across(column)];
    const { round, floor, ceil } = Math;
    return (
      labelAt(round, round) ||
      labelAt(floor, floor) ||
      labelAt(floor, ceil) ||
      labelAt(ceil, floor) ||
      labelAt(ceil, ceil)
    );
  });
}
