// A square of an image, resampled to the size that a network takes.
import { groundOf } from '@gsub/datasets/internal';
import { channelsOf, gridOf, range } from '@gsub/support/internal';
import type { Framed } from './frame.js';

/** A square about an object, in its canonical frame. `span` is its side, in the set's pixels. */
export interface Scene extends Framed {
  readonly span: number;
}

/** Catmull and Rom's cubic. */
function cubic(distance: number): number {
  const x = Math.abs(distance);
  return x < 1 ? (1.5 * x - 2.5) * x * x + 1 : x < 2 ? ((2.5 - 0.5 * x) * x - 4) * x + 2 : 0;
}

interface Axis {
  /** The image's length, where the result's middle lies along it, and its pixels to one of the result's. */
  readonly length: number;
  readonly centre: number;
  readonly step: number;
}

/** What place `i` of the result is made of: some pixels from `first` on. There are none outside the image. */
function tapsAt(
  i: number,
  { length, centre, step }: Axis,
  side: number,
): { first: number; weights: number[] } {
  const place = centre + (i - (side - 1) / 2) * step;
  if (place < -0.5 || place > length - 0.5) return { first: 0, weights: [] };
  // A wider kernel averages the pixels that shrinking would skip.
  const width = Math.max(1, step);
  const first = Math.max(0, Math.ceil(place - 2 * width));
  const weights = range(Math.min(length - 1, Math.floor(place + 2 * width)) - first + 1, first).map((j) =>
    cubic((j - place) / width),
  );
  const total = weights.reduce((a, b) => a + b);
  return { first, weights: weights.map((weight) => weight / total) };
}

/** Resamples the middle axis of [outer, length, inner] to `side`. What lies outside the image is 0. */
function resampled(values: Float32Array, inner: number, axis: Axis, side: number): Float32Array {
  const outer = values.length / (axis.length * inner);
  const result = new Float32Array(outer * side * inner);
  for (let i = 0; i < side; i++) {
    const { first, weights } = tapsAt(i, axis, side);
    for (let o = 0; o < outer && weights.length > 0; o++) {
      const from = (o * axis.length + first) * inner;
      const to = (o * side + i) * inner;
      for (let k = 0; k < inner; k++) {
        let sum = 0;
        for (let tap = 0, at = from + k; tap < weights.length; tap++, at += inner)
          sum += weights[tap] * values[at];
        result[to + k] = sum;
      }
    }
  }
  return result;
}

/** The square of side `span` about the object, moved and shrunk so that it shows no more than the image has. */
export function withinImage(framed: Framed, span: number): Scene {
  const sides = gridOf(framed.shape).map((length) => length / framed.step);
  const slack = sides.map((side) => Math.max(0, side - span) / 2);
  return {
    ...framed,
    span: Math.min(span, Math.max(...sides)),
    offset: framed.offset.map((length, axis) => Math.max(-slack[axis], Math.min(slack[axis], length))),
  };
}

/**
 * The square about the object, padded with the image's background.
 * @returns [side, side, channels]
 */
export function windowOf(framed: Scene, side: number): Float32Array {
  const { shape, values, step, offset, span } = framed;
  const [channels, ground] = [channelsOf(shape), groundOf(framed)];
  const [down, across] = gridOf(shape).map(
    (length, axis): Axis => ({
      length,
      centre: (length - 1) / 2 + offset[axis] * step,
      step: (span * step) / side,
    }),
  );
  const contrasts = new Float32Array(values.length);
  for (let k = 0; k < channels; k++)
    for (let i = k; i < values.length; i += channels) contrasts[i] = values[i] - ground[k];
  const result = resampled(resampled(contrasts, channels, across, side), side * channels, down, side);
  for (let k = 0; k < channels; k++) for (let i = k; i < result.length; i += channels) result[i] += ground[k];
  return result;
}
