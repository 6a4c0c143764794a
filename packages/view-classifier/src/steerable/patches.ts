// An object fills a patch, and the network sees views that are drawn from that.
import type { Random } from '@gsub/random';
import { type ImageShape, range } from '@gsub/support/internal';
import { offsetsFrom, type Spot, sandwich } from './spotting.js';

/** The object's centre is on the view's point (16, 16), which every stride keeps and every rotation fixes. */
export const VIEW = 32;
export const PATCH = 48;
/** A view's pixel is this many of the patch's. */
export const VIEW_STEP = 1.4;
/** The deviation of a patch's pixel, over the longer of its side and the image's pixel's. */
export const SOFTNESS = 0.45;

export interface Patch {
  /** [channels, PATCH, PATCH], with the background at 0. */
  readonly values: Float32Array;
  /** The logarithm of its radius, over a quarter of the image's side. */
  readonly size: number;
}

export function patchOf(
  image: Float32Array,
  [height, width, channels]: ImageShape,
  { ground, centre, radius }: Spot,
): Patch {
  const step = (2 * radius) / PATCH;
  const deviation = SOFTNESS * Math.max(1, step);
  const [rows, columns] = [height, width].map((size, axis) =>
    range(PATCH).map((i) => {
      const weights = offsetsFrom(centre[axis] + (i - (PATCH - 1) / 2) * step, size).map((offset) =>
        Math.exp(-0.5 * (offset / deviation) ** 2),
      );
      const total = weights.reduce((a, b) => a + b);
      return weights.map((weight) => weight / total);
    }),
  );
  const values = new Float32Array(channels * PATCH ** 2);
  for (const channel of range(channels))
    values.set(
      sandwich(rows, image, columns, channel, channels).map((value) => value - ground[channel]),
      channel * PATCH ** 2,
    );
  return { values, size: Math.log((4 * radius) / Math.max(height, width)) };
}

export interface Jitter {
  readonly angle: number;
  readonly zoom: number;
  readonly stretch: number;
  readonly shift: readonly number[];
  readonly contrast: number;
}

const STILL: Jitter = { angle: 0, zoom: 1, stretch: 1, shift: [0, 0], contrast: 1 };

export const randomJitter = (random: Random): Jitter => ({
  angle: random.uniform(0, 2 * Math.PI),
  zoom: Math.exp(random.uniform(-0.15, 0.15)),
  stretch: Math.exp(random.uniform(-0.1, 0.1)),
  shift: [random.uniform(-2, 2), random.uniform(-2, 2)],
  contrast: Math.exp(random.uniform(-0.25, 0.25)),
});

/** Only a disc looks the same at every angle. It falls from 1 to 0 towards the view's edge. */
export const fadeAt = (pixel: number): number =>
  Math.max(
    0,
    Math.min(1, (VIEW / 2 - Math.hypot(Math.floor(pixel / VIEW) - VIEW / 2, (pixel % VIEW) - VIEW / 2)) / 2),
  );

const FADES = /* @__PURE__ */ Float32Array.from({ length: VIEW * VIEW }, (_, pixel) => fadeAt(pixel));

/** [VIEW, VIEW, channels]. Faint parts, such as spines and halos, count for more than their light. */
export function viewOf(
  { values }: Patch,
  gain: number,
  { angle, zoom, stretch, shift, contrast }: Jitter = STILL,
): Float32Array {
  const channels = values.length / PATCH ** 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((part) => part * zoom * VIEW_STEP);
  const view = new Float32Array(VIEW * VIEW * channels);
  for (let pixel = 0; pixel < VIEW * VIEW; pixel++) {
    const u = Math.floor(pixel / VIEW) - VIEW / 2;
    const v = (pixel % VIEW) - VIEW / 2;
    const down = (PATCH - 1) / 2 + shift[0] + (cos * u - sin * v) * stretch;
    const right = (PATCH - 1) / 2 + shift[1] + (sin * u + cos * v) / stretch;
    const row = Math.floor(down);
    const column = Math.floor(right);
    if (FADES[pixel] === 0 || row < 0 || column < 0 || row >= PATCH - 1 || column >= PATCH - 1) continue;
    const y = down - row;
    const x = right - column;
    for (let k = 0, at = row * PATCH + column; k < channels; k++, at += PATCH * PATCH) {
      const upper = (1 - x) * values[at] + x * values[at + 1];
      const lower = (1 - x) * values[at + PATCH] + x * values[at + PATCH + 1];
      const level = gain * contrast * ((1 - y) * upper + y * lower);
      view[pixel * channels + k] = (FADES[pixel] * level) / Math.sqrt(1 + Math.abs(level));
    }
  }
  return view;
}
