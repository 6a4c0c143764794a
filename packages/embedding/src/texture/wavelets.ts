import { range } from '@gsub/support/internal';

export const SCALES = 4;
export const ORIENTATIONS = 8;

/** The frequency in radians that a bit-reversed transform of `size` has at `index`. */
export function frequencyAt(index: number, size: number): number {
  let k = 0;
  for (let bit = 1; bit < size; bit *= 2) k = 2 * k + Number((index & bit) !== 0);
  return (2 * Math.PI * (2 * k < size ? k : k - size)) / size;
}

/** ψ[j, l] at one frequency, for each l: a log-Gaussian ring at 2/2ʲ radians, times cos⁴ of the angle from lπ/8 on its own half plane. */
export function wavelets(scale: number, down: number, right: number): number[] {
  const radius = Math.hypot(down, right);
  // The highest frequency has no direction, and would favour the grid's axes.
  const taper = Math.max(0, Math.min(1, (Math.PI - radius) / 0.4));
  const ring = radius > 0 ? taper * Math.exp(-0.5 * (Math.log2((radius * 2 ** scale) / 2) / 0.55) ** 2) : 0;
  const angle = Math.atan2(right, down);
  return range(ORIENTATIONS).map(
    (l) => ring * Math.max(0, Math.cos(angle - (l * Math.PI) / ORIENTATIONS)) ** 4,
  );
}

export const twiddlesOf = (size: number): Float32Array =>
  Float32Array.from(
    range(size / 2).flatMap((i) => [Math.cos((2 * Math.PI * i) / size), Math.sin((2 * Math.PI * i) / size)]),
  );
