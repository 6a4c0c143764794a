// Each replicate's profile: its measures, its shares of the clusters, and its place in the embedding.
import { channelWords } from '@gsub/fields/internal';
import { profileOf, type Summary, type Feature as Tested } from '@gsub/statistics/internal';
import { groupBy, mean, range } from '@gsub/support/internal';
import type { Design } from './design.js';
import type { Objects } from './inputs.js';

export interface Feature extends Tested {
  readonly values: Float64Array;
  readonly kind: 'measure' | 'share' | 'axis';
  /** Its heading in the tables, and what a sentence calls it. */
  readonly name: string;
  readonly title: string;
  readonly unit: string;
  /** What it is tested with. A background is not of the objects, and a length in pixels repeats that in micrometres, so they have none. */
  readonly family?: string;
  /** The deviation of single objects among the controls. The embedding's axes share that of all its axes together. */
  readonly scale: number;
  /** For an axis, whose `values` are means of the uncorrected embedding: the medians of the table's. */
  readonly medians?: Float64Array;
  /** Each object's value, for a measure. */
  readonly objects?: ArrayLike<number>;
}

export const [MEASURES, CLUSTERS] = ['the named measures', "the clusters' shares"];
export const isBackground = ({ name }: Pick<Feature, 'name'>): boolean => name.startsWith('background_');

/** A median's variance, over a mean's. */
const OF_MEDIAN = Math.PI / 2;

/** Over some replicates, or all where those show none. */
function pooledVariance(
  { variances }: Summary,
  { replicates }: Design,
  among: readonly number[] = [...replicates.keys()],
): number {
  const total = (weight: (i: number) => number): number =>
    among.reduce((sum, i) => sum + weight(i) * (replicates[i].objects.length - 1), 0);
  return total((i) => variances[i]) / total(() => 1) || 0;
}

/** The variance of the controls' objects. Where a replicate is one object, it is that between replicates. */
function varianceAmongControls(summary: Summary, design: Design): number {
  const [controls] = design.groups.values();
  const centre = mean(summary.means);
  return (
    pooledVariance(summary, design, controls) ||
    pooledVariance(summary, design) ||
    mean(summary.means.map((value) => (value - centre) ** 2)) ||
    0
  );
}

function measureFeatures(
  { measures }: Objects,
  design: Design,
  members: readonly (readonly number[])[],
): Feature[] {
  const inMicrometres = (name: string): boolean =>
    measures.some(
      (other) =>
        [name, name.replace('area', 'volume')].includes(other.name.replace(/_um\d?$/, '')) &&
        other.name !== name &&
        Number.isFinite(other.values[0]),
    );
  return measures.map(({ name, unit, values }) => {
    const summary = profileOf(values, members);
    return {
      kind: 'measure',
      name,
      title: name,
      unit,
      values: summary.medians,
      noise: OF_MEDIAN * pooledVariance(summary, design),
      family: isBackground({ name }) || inMicrometres(name) ? undefined : MEASURES,
      scale: Math.sqrt(varianceAmongControls(summary, design)),
      objects: values,
    };
  });
}

function shareFeatures(
  { cluster, clusterWords }: Objects,
  members: readonly (readonly number[])[],
): Feature[] {
  const counts = clusterWords.map(() => new Float64Array(members.length));
  for (const [replicate, objects] of members.entries())
    for (const object of objects) counts[cluster[object]][replicate]++;
  return counts.map((own, number) => {
    const values = own.map((count, replicate) => count / members[replicate].length);
    const noise = mean(values) * (1 - mean(values));
    const title = `the share of cluster ${number}${clusterWords[number] ? ` (${clusterWords[number]})` : ''}`;
    return {
      kind: 'share',
      name: `cluster_${number}`,
      title,
      unit: 'share of objects',
      values,
      noise,
      family: CLUSTERS,
      scale: Math.sqrt(noise),
    };
  });
}

/** As in "texture in GFP". */
function blockOf(axis: string | undefined, channels: readonly string[]): string {
  const [block, planes = ''] = axis?.split('.') ?? ['the embedding'];
  const channel = /^c(\d+)$/.exec(planes)?.[1];
  return channel === undefined || channels.length === 1
    ? block
    : `${block} in ${channelWords(channels[Number(channel)] ?? channel)}`;
}

/** Means, since a median cannot see a change in a few of the objects. */
function axisFeatures(
  { embedding, measures }: Objects,
  design: Design,
  members: readonly (readonly number[])[],
): Feature[] {
  const { values, uncorrected = values, headings, axes } = embedding;
  const channels = measures.flatMap(({ name }) => /^intensity_mean_(.+)$/.exec(name)?.[1] ?? []);
  const summaries = range(headings.length).map((axis) =>
    profileOf(uncorrected, members, headings.length, axis),
  );
  const scale = Math.sqrt(
    summaries.reduce((sum, summary) => sum + varianceAmongControls(summary, design), 0),
  );
  const medians =
    uncorrected === values
      ? summaries
      : range(headings.length).map((axis) => profileOf(values, members, headings.length, axis));
  return summaries.map((summary, axis) => ({
    kind: 'axis',
    name: headings[axis],
    title: axes?.[axis] ?? headings[axis],
    unit: '',
    values: summary.means,
    medians: medians[axis].medians,
    noise: pooledVariance(summary, design),
    family: blockOf(axes?.[axis], channels),
    scale,
  }));
}

export function featuresOf(objects: Objects, design: Design): Feature[] {
  const members = design.replicates.map((replicate) => replicate.objects);
  return [
    ...measureFeatures(objects, design, members),
    ...shareFeatures(objects, members),
    ...axisFeatures(objects, design, members),
  ];
}

/** The indices of each family's features, by its name. */
export const familiesOf = (features: readonly Feature[]): Map<string, number[]> =>
  groupBy(features.keys(), (i) => features[i].family);
