import { type ImageShape, range } from '@gsub/support/internal';
import type { Picture } from '../sampling.js';

/** In any units. */
export interface Field {
  readonly shape: ImageShape;
  readonly values: ArrayLike<number>;
}

export const INTENSITY = {
  /** The shares of a channel's values that lie below 0 and 1. */
  black: 0.01,
  white: 0.998,
  /** White is at least so many times the median step between neighbours, so that an empty field's noise is not blown up into objects. */
  steps: 20,
  least: -1,
  most: 3,
} as const;

/** Missing values sort last, and are cut off. */
function sorted(values: Float32Array): Float32Array {
  const all = values.map((value) => (Number.isFinite(value) ? value : Number.NaN)).sort();
  return all.subarray(0, all.findLastIndex(Number.isFinite) + 1);
}

const valueAt = (inOrder: Float32Array, share: number): number =>
  inOrder[Math.floor(share * (inOrder.length - 1))] ?? 0;

function stepsIn(plane: Float32Array, width: number): Float32Array {
  const steps = new Float32Array(2 * plane.length);
  let count = 0;
  for (let i = 0; i < plane.length; i++) {
    if (i >= width) steps[count++] = Math.abs(plane[i] - plane[i - width]);
    if (i % width > 0) steps[count++] = Math.abs(plane[i] - plane[i - 1]);
  }
  return steps.subarray(0, count);
}

/** Each channel from black to white, whichever way the field lies. A missing value becomes 0. */
export function normalised({ shape, values: given }: Field): Picture {
  const [height, width, channels] = shape;
  const values = new Float32Array(given.length);
  for (const channel of range(channels)) {
    const plane = new Float32Array(height * width).map((_, pixel) => given[pixel * channels + channel]);
    const inOrder = sorted(plane);
    const black = valueAt(inOrder, INTENSITY.black);
    const noise = INTENSITY.steps * valueAt(sorted(stepsIn(plane, width)), 0.5);
    const span =
      Math.max(valueAt(inOrder, INTENSITY.white) - black, noise) || valueAt(inOrder, 1) - black || 1;
    for (let pixel = 0; pixel < plane.length; pixel++)
      if (Number.isFinite(plane[pixel]))
        values[pixel * channels + channel] = Math.max(
          INTENSITY.least,
          Math.min(INTENSITY.most, (plane[pixel] - black) / span),
        );
  }
  return { shape, values };
}
