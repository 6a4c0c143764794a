// One group against the control.
import { Random } from '@gsub/random';
import {
  type Contrast,
  differenceOf,
  type Estimate,
  estimateDifference,
  permutationTest,
  smallestP,
} from '@gsub/statistics/internal';
import { type Design, levelsIn, type Pairing, pairingOf } from './design.js';
import { CLUSTERS, type Feature, familiesOf, MEASURES } from './features.js';
import type { Question } from './inputs.js';
import { lengthOf, type Space } from './space.js';

export interface Effect extends Estimate {
  readonly feature: Feature;
  readonly p: number;
  q: number;
}

export interface Outcome extends Pairing {
  readonly group: string;
  /** Those of the group and of the control that are compared. */
  readonly sides: readonly (readonly number[])[];
  readonly isTested: boolean;
  /** Whether what was tested is a trend with the dose. */
  readonly isTrend: boolean;
  /** The group less the control, in the space of profiles, and the length of that. */
  readonly shift: readonly number[];
  readonly distance: number;
  readonly p: number;
  q: number;
  readonly smallestP: number;
  /** Of the measures and the clusters' shares, the most different first. */
  readonly effects: readonly Effect[];
  /** The embedding's blocks, the most different first. */
  readonly blocks: readonly { readonly name: string; readonly p: number }[];
}

/** A median that has moved by this many deviations of single objects is a change in most of them. */
const WIDESPREAD = 0.5;

const OF_A_CHANNEL = /intensity_(std|max|sum)_|rim_to_core_/;

export const isClear = ({ low, high }: Estimate): boolean => low > 0 || high < 0;

/**
 * By how much of the replicates' variance the group explains. A change in most objects also fills and empties clusters, and a measure
 * then says more. What is not of the objects, or repeats another measure, comes last.
 */
function ranked(effects: readonly Effect[], strengths: readonly number[]): Effect[] {
  const sizeOf = ({ effect, feature }: Effect): number => Math.abs(effect) / feature.scale || 0;
  const tierOf = (own: Effect): number =>
    !own.feature.family
      ? 0
      : own.feature.kind === 'measure' && isClear(own) && sizeOf(own) > WIDESPREAD
        ? 2
        : 1;
  const order = effects
    .map((own, i) => ({ own, tier: tierOf(own), strength: strengths[i] ?? sizeOf(own) }))
    .sort((a, b) => b.tier - a.tier || (b.strength || 0) - (a.strength || 0))
    .map(({ own }) => own);
  // A stain that is brighter throughout changes all its measures, and its mean says so most plainly.
  const mean = order[0]?.feature.name.replace(OF_A_CHANNEL, 'intensity_mean_');
  const plainer = order.find((own) => own.feature.name === mean && tierOf(own) === 2);
  return plainer ? [plainer, ...order.filter((own) => own !== plainer)] : order;
}

/** Where the group has several doses, each replicate scores its dose's rank. Pooled, the low doses would hide the high. */
function withTrend(contrast: Contrast, { replicates }: Design, { dose }: Question): Contrast | undefined {
  if (!dose) return undefined;
  const doses = new Map(
    contrast.flatMap(({ group }) => group).map((i) => [i, [...levelsIn(dose, replicates[i].objects)]]),
  );
  if ([...doses.values()].some((cells) => cells.length > 1 || !cells[0])) return undefined;
  const levels = [...new Set([...doses.values()].map(Number))].sort((a, b) => a - b);
  if (levels.length < 2) return undefined;
  const rankOf = (i: number): number => 1 + levels.indexOf(Number(doses.get(i)));
  return contrast.map(({ group, control }) => {
    const rising = group.toSorted((a, b) => rankOf(a) - rankOf(b));
    return { group: rising, control, scores: rising.map(rankOf) };
  });
}

export function outcomeOf(
  group: string,
  features: readonly Feature[],
  space: Space,
  design: Design,
  question: Question,
): Outcome {
  const pairing = pairingOf(design, group, question);
  const { contrast, confoundedWith } = pairing;
  const sides = (['group', 'control'] as const).map((side) => contrast.flatMap((block) => block[side]));
  const isTested =
    question.replicate !== undefined && !confoundedWith && sides.every(({ length }) => length > 1);
  const trend = withTrend(contrast, design, question);
  const families = familiesOf(features);
  const test = isTested
    ? permutationTest(features, trend ?? contrast, {
        counts: design.replicates.map(({ objects }) => objects.length),
        families: [...families.values()],
        random: new Random(question.seed).fork('compare', group),
      })
    : undefined;

  const effects = features
    .filter(({ kind }) => kind !== 'axis')
    .map((feature, j): Effect => {
      const estimate = estimateDifference(feature.values, contrast);
      const interval = test ? estimate : { low: Number.NaN, high: Number.NaN };
      return { ...estimate, ...interval, feature, p: test?.features[j].p ?? Number.NaN, q: Number.NaN };
    });
  const shift = space.features.map(({ values }, j) => differenceOf(values, contrast) * space.weights[j]);
  const blocks = [...families.keys()]
    .flatMap((name, f) =>
      test && name !== MEASURES && name !== CLUSTERS ? { name, ...test.families[f] } : [],
    )
    .sort((a, b) => b.strength - a.strength);
  return {
    ...pairing,
    group,
    sides,
    isTested,
    isTrend: isTested && trend !== undefined,
    shift,
    distance: lengthOf(shift),
    p: test?.p ?? Number.NaN,
    q: Number.NaN,
    smallestP: test ? smallestP(trend ?? contrast) : Number.NaN,
    effects: ranked(effects, test?.features.map(({ strength }) => strength) ?? []),
    blocks,
  };
}
