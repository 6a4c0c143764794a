// Profiles as points, for distances and maps. A distance of 1 is one deviation of the control's objects, in every feature.
import { robustlyStandardised } from '@gsub/statistics/internal';
import { groupBy, mean, medianOf } from '@gsub/support/internal';
import type { Design } from './design.js';
import type { Feature } from './features.js';

export interface Space {
  /** The measures and the embedding's axes that have a spread, and what each is multiplied by. */
  readonly features: readonly Feature[];
  readonly weights: readonly number[];
  /** For each replicate, from the median of its batch's controls. A batch with none is taken from all the controls. */
  readonly points: readonly number[][];
}

/** Fewer controls than this in a batch cannot give a MAD. */
const LEAST_CONTROLS = 4;

export const lengthOf = (vector: readonly number[]): number =>
  Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));
export const centreOf = (points: readonly (readonly number[])[]): number[] =>
  points[0].map((_, j) => mean(points.map((point) => point[j])));
export const less = (a: readonly number[], b: readonly number[]): number[] =>
  a.map((value, j) => value - b[j]);

/** The measures together weigh as much as the embedding. */
export function spaceOf(all: readonly Feature[], { replicates, groups }: Design): Space {
  const features = all.filter(
    ({ kind, family, scale, values }) =>
      kind !== 'share' && family && scale > 0 && values.every(Number.isFinite),
  );
  const measures = features.filter(({ kind }) => kind === 'measure').length;
  const halves = measures > 0 && measures < features.length ? 2 : 1;
  const weights = features.map(
    ({ kind, scale }) => 1 / scale / Math.sqrt(halves * (kind === 'measure' ? measures : 1)),
  );
  const [controls] = groups.values();
  const originOf = (own: readonly number[]): number[] =>
    features.map(({ values }) => medianOf(new Float64Array(own.map((i) => values[i]))));
  const origins = new Map(
    [...groupBy(controls, (i) => replicates[i].batch)].map(([batch, own]) => [batch, originOf(own)]),
  );
  const overall = originOf(controls);
  const points = replicates.map(({ batch }, i) => {
    const origin = origins.get(batch) ?? overall;
    return features.map(({ values }, j) => (values[i] - origin[j]) * weights[j]);
  });
  return { features, weights, points };
}

/** The profiles of medians, normalised to each batch's controls by median and MAD. With too few controls, the space's points. */
export function normalisedProfiles(
  { features, points }: Space,
  { replicates, groups }: Design,
): readonly number[][] {
  const [controls] = groups.values();
  const batches = replicates.map(({ batch }) => batch);
  if ([...groupBy(controls, (i) => batches[i]).values()].some(({ length }) => length < LEAST_CONTROLS))
    return points;
  const columns = features
    .map(({ values, medians = values }) => robustlyStandardised(medians, controls, batches))
    .filter((column) => column !== undefined);
  return columns.length > 0 ? replicates.map((_, i) => columns.map((column) => column[i])) : points;
}
