// Tests by exchanging whole replicates within their blocks. All that is done to the values beforehand ignores which side they are on.
import type { Random } from '@gsub/random';
import { mean } from '@gsub/support/internal';
import { arrangementsOf, type Contrast, scoresIn } from './contrast.js';
import { scatterOf, varianceOf } from './moments.js';

export interface Feature {
  /** For each replicate. */
  readonly values: ArrayLike<number>;
  /** The variance of one object about its replicate's value. With `counts`, it says how much less sure a small replicate is. */
  readonly noise?: number;
}

export interface TestOptions {
  /** Each replicate's number of objects. */
  readonly counts?: ArrayLike<number>;
  /** Sets of features, by their indices. A family may differ as a whole, or by its one most different feature. */
  readonly families: readonly (readonly number[])[];
  readonly random: Random;
}

export interface TestResult {
  /** Whether the sides differ in any of the families. */
  readonly p: number;
  /** `strength` is the share of the replicates' variance that their side explains. Both are NaN where a value is missing. */
  readonly features: readonly { readonly p: number; readonly strength: number }[];
  /** `strength` is in about standard deviations of what chance gives. */
  readonly families: readonly { readonly p: number; readonly strength: number }[];
}

/** Rounding must not break a tie, and ties count against the finding. */
const TIE = 1e-9;

const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** A block's values less their mean, by these weights. */
function centred(values: readonly number[], weights: readonly number[]): number[] {
  const centre = total(values.map((value, i) => value * weights[i])) / total(weights);
  return values.map((value) => value - centre);
}

/** The variance between replicates beyond what their objects explain, over one object's (DerSimonian and Laird). Large replicates say most of it. */
function excessVariance(blocks: readonly number[][], counts: readonly number[][], noise: number): number {
  const scatter =
    total(blocks.flatMap((own, b) => centred(own, counts[b]).map((value, i) => counts[b][i] * value ** 2))) /
    noise;
  const weight = total(counts.map((own) => total(own) - total(own.map((count) => count ** 2)) / total(own)));
  return Math.max(0, (scatter - total(blocks.map(({ length }) => length - 1))) / weight);
}

/** For the contrast's replicates in turn: the values less their block's mean, with equal variances, and of length 1. */
function standardised(
  { values, noise = 0 }: Feature,
  pools: readonly number[][],
  counts?: ArrayLike<number>,
): number[] {
  const blocks = pools.map((pool) => pool.map((replicate) => values[replicate]));
  const scatter = total(blocks.map(scatterOf));
  if (!(scatter > 0)) return blocks.flat().map(() => scatter);
  const sizes = pools.map((pool) => pool.map((replicate) => (counts && noise > 0 ? counts[replicate] : 1)));
  const excess = noise > 0 ? excessVariance(blocks, sizes, noise) : 0;
  const residuals = blocks.flatMap((own, block) => {
    const precisions = sizes[block].map((count) => 1 / (excess + 1 / count));
    const scaled = centred(own, precisions).map((value, i) => value * Math.sqrt(precisions[i]));
    const rest = mean(scaled);
    return scaled.map((value) => value - rest);
  });
  const length = Math.sqrt(total(residuals.map((value) => value * value)));
  return residuals.map((value) => value / length);
}

/**
 * Shares from 0 to 1 as about normal deviates, through the beta distribution of their mean and variance.
 * So statistics of one feature and of a hundred can be set side by side.
 */
function asDeviates(shares: Float64Array): Float64Array {
  const [centre, variance] = [mean(shares), varianceOf(shares)];
  if (!(variance > TIE ** 2)) return shares.fill(0);
  const size = Math.max(0.1, (centre * (1 - centre)) / variance - 1);
  for (let i = 0; i < shares.length; i++) {
    const share = Math.max(TIE, Math.min(1 - TIE, shares[i]));
    const deviance = centre * Math.log(centre / share) + (1 - centre) * Math.log((1 - centre) / (1 - share));
    shares[i] = Math.sign(share - centre) * Math.sqrt(2 * size * Math.max(0, deviance));
  }
  return shares;
}

function pOfFirst(statistics: Float64Array): number {
  const least = statistics[0] - 1e-6;
  return statistics.reduce((count, value) => count + Number(value >= least), 0) / statistics.length;
}

/** Each feature's squared correlation with the scores, once they are dealt to `chosen`. `rows` has each replicate's features. */
function correlate(
  rows: readonly Float64Array[],
  chosen: readonly number[],
  scores: readonly number[],
  out: Float64Array,
): void {
  out.fill(0);
  for (let i = 0; i < chosen.length; i++) {
    const row = rows[chosen[i]];
    const score = scores[i];
    for (let j = 0; j < out.length; j++) out[j] += score * row[j];
  }
  for (let j = 0; j < out.length; j++) out[j] *= out[j];
}

/** Two-sided. With one block, equal counts and one feature, it is the usual test of a difference of means. */
export function permutationTest(
  features: readonly Feature[],
  contrast: Contrast,
  { counts, families, random }: TestOptions,
): TestResult {
  const pools = contrast.map(({ group, control }) => [...group, ...control]);
  const columns = features.map((feature) => standardised(feature, pools, counts));
  const rows: Float64Array[] = [];
  for (const [place, replicate] of pools.flat().entries())
    rows[replicate] = new Float64Array(columns.map((column) => column[place] || 0));
  const members = families.map((family) => Int32Array.from(family.filter((j) => columns[j].some(Boolean))));
  const length = Math.sqrt(total(contrast.map(scoresIn).map(scatterOf)));
  const scores = contrast
    .flatMap(scoresIn)
    .filter(Boolean)
    .map((score) => score / length);

  const arrangements = arrangementsOf(contrast, random);
  const [observed, current, reached] = [0, 1, 2].map(() => new Float64Array(features.length));
  const [means, peaks] = [0, 1].map(() => families.map(() => new Float64Array(arrangements.length)));
  correlate(rows, arrangements[0], scores, observed);
  for (const [a, chosen] of arrangements.entries()) {
    correlate(rows, chosen, scores, current);
    for (let j = 0; j < current.length; j++) reached[j] += Number(current[j] >= observed[j] - TIE);
    for (let f = 0; f < members.length; f++) {
      const own = members[f];
      let [sum, peak] = [0, 0];
      for (let i = 0; i < own.length; i++) {
        sum += current[own[i]];
        if (current[own[i]] > peak) peak = current[own[i]];
      }
      means[f][a] = sum / (own.length || 1);
      peaks[f][a] = peak;
    }
  }

  const byFamily = means.map((own, f) => {
    const ofPeaks = asDeviates(peaks[f]);
    return asDeviates(own).map((deviate, a) => Math.max(deviate, ofPeaks[a]));
  });
  const overall = byFamily.reduce(
    (most, own) => most.map((deviate, a) => Math.max(deviate, own[a])),
    new Float64Array(arrangements.length).fill(-Infinity),
  );
  return {
    p: pOfFirst(overall),
    features: columns.map(([first], j) =>
      Number.isNaN(first)
        ? { p: first, strength: first }
        : { p: reached[j] / arrangements.length, strength: observed[j] },
    ),
    families: byFamily.map((own) => ({ p: pOfFirst(own), strength: own[0] })),
  };
}
