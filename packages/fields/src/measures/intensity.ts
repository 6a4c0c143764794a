// The measures of intensity, in the file's own units.
import { distanceTransform } from '../objects/planes.js';
import type { Patch } from './patch.js';

/** One channel of one object. NaN and infinity count for nothing. */
interface Sample {
  readonly count: number;
  readonly sum: number;
  readonly max: number;
  /** The sum of the squared deviations from the mean. */
  readonly scatter: number;
  readonly rimCount: number;
  readonly rimSum: number;
  readonly background: number;
}

interface IntensityMeasure {
  readonly name: string;
  readonly meaning: string;
  readonly isRatio?: boolean;
  of(sample: Sample): number;
}

/** The rim is this share of the way from the outline to the deepest pixel. */
const RIM = 1 / 3;

export const INTENSITY_MEASURES: readonly IntensityMeasure[] = [
  { name: 'intensity_mean', meaning: 'The mean of its pixels', of: ({ sum, count }) => sum / count },
  {
    name: 'intensity_std',
    meaning: 'The standard deviation of its pixels',
    of: ({ scatter, count }) => Math.sqrt(scatter / count),
  },
  { name: 'intensity_max', meaning: 'Its brightest pixel', of: ({ max }) => max },
  { name: 'intensity_sum', meaning: 'The sum of its pixels', of: ({ sum }) => sum },
  {
    name: 'background',
    meaning: 'The median of the background around it',
    of: ({ background }) => background,
  },
  {
    name: 'rim_to_core',
    meaning: 'The mean of its outer third, by distance from the outline, over the mean of the rest',
    isRatio: true,
    of: ({ sum, count, rimSum, rimCount }) => rimSum / rimCount / ((sum - rimSum) / (count - rimCount)),
  },
];

/** With more channels than this, their pairs would fill the table. */
const MOST_CORRELATED = 8;

export const pairsAmong = (channels: number): number[][] =>
  channels > MOST_CORRELATED
    ? []
    : Array.from({ length: channels ** 2 }, (_, i) => [Math.floor(i / channels), i % channels]).filter(
        ([a, b]) => a < b,
      );

/** 1 for each of the object's pixels that is in its rim. */
function rimOf({ sides: [depth, height, width], mask, own, stretch }: Patch): Uint8Array {
  const distances = distanceTransform({ depth, height, width, values: mask }, stretch).values;
  let deepest = 0;
  for (let i = 0; i < own.length; i++) deepest = Math.max(deepest, distances[own[i]]);
  const limit = Math.max(1, RIM * deepest) + 1e-4;
  const rim = new Uint8Array(own.length);
  for (let i = 0; i < own.length; i++) rim[i] = distances[own[i]] <= limit ? 1 : 0;
  return rim;
}

/** It leaves in `values` their deviations from their mean. */
function sampleOf(values: Float64Array, rim: Uint8Array, background: number): Sample {
  let [count, sum, max, rimCount, rimSum, scatter] = [0, 0, -Infinity, 0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) continue;
    count++;
    sum += value;
    if (value > max) max = value;
    rimCount += rim[i];
    rimSum += rim[i] * value;
  }
  // Equal values must have no scatter at all, whatever their sum's rounding.
  const mean = values.every((value) => value === max) ? max : sum / count;
  for (let i = 0; i < values.length; i++) {
    values[i] = Number.isFinite(values[i]) ? values[i] - mean : 0;
    scatter += values[i] * values[i];
  }
  return { count, sum, max, scatter, rimCount, rimSum, background };
}

/** Each channel's `INTENSITY_MEASURES`, and then the correlation of each of `pairsAmong`. `channels` has the values at the patch's places. */
export function measureIntensity(
  patch: Patch,
  channels: readonly Float64Array[],
  backgrounds: readonly number[],
): number[] {
  const rim = rimOf(patch);
  const samples = channels.map((values, k) => sampleOf(values, rim, backgrounds[k]));
  const row: number[] = [];
  for (const sample of samples) for (const { of } of INTENSITY_MEASURES) row.push(of(sample));
  for (const [a, b] of pairsAmong(channels.length)) {
    const [one, other] = [channels[a], channels[b]];
    let product = 0;
    for (let i = 0; i < one.length; i++) product += one[i] * other[i];
    row.push(product / Math.sqrt(samples[a].scatter * samples[b].scatter));
  }
  return row;
}
