import { sampleOf } from '@gsub/support/internal';
import { boxBlur, mapped, type Plane } from './planes.js';

/** The shares of a normal distribution below −2, −1, 0, 1 and 2 deviations. */
const SHARES = [0.023, 0.159, 0.5, 0.841, 0.977];
/** Noise has tails of equal length, and at 2 deviations is twice as far out as at 1. */
const MOST_LOPSIDED = 1.45;
const [LEAST_TAILS, MOST_TAILS] = [1.85, 2.6];
const MOST_DEVIATIONS = 6;

/**
 * Whether a channel is only noise or a mottled background, whose values are distributed normally about their local mean.
 * Sparse objects give one long tail, and crowded ones give two humps and so short tails.
 */
export function isOnlyTexture(plane: Plane): boolean {
  const local = boxBlur(plane, Math.ceil(Math.min(plane.height, plane.width) / 6));
  const { values } = mapped(plane, (value, i) => value - local.values[i]);
  const sorted = Float32Array.from(sampleOf(values, 1, 0, 50_000)).sort();
  const [lowest, low, median, high, highest] = SHARES.map(
    (share) => sorted[Math.floor(share * sorted.length)],
  );
  const lopsided = (highest - median) / (median - lowest);
  const tails = (highest - lowest) / (high - low);
  const reach = (MOST_DEVIATIONS * (high - low)) / 2;
  return (
    Math.max(lopsided, 1 / lopsided) < MOST_LOPSIDED &&
    tails > LEAST_TAILS &&
    tails < MOST_TAILS &&
    values.every((value) => Math.abs(value - median) < reach)
  );
}
