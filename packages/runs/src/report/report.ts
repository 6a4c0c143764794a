import type { AnySet } from '@gsub/datasets/internal';
import { Random } from '@gsub/random';
import { type Loss, renderReport, type Section } from '@gsub/report';
import { figure, isVolume, plural } from '@gsub/support/internal';
import { first } from '../jobs/batches.js';
import { type Equivariance, equivarianceOf } from '../jobs/check.js';
import { type Scores, score } from '../jobs/evaluate.js';
import type { Network, With } from '../kinds/network.js';
import type { Watch } from '../options/common.js';
import { codeMap, hardest, outputRows } from './sections.js';

export interface Subject {
  readonly network: Network;
  readonly losses: readonly Loss[];
}

export interface ReportPlan {
  /** The run, and perhaps a baseline that was trained alike. */
  readonly subjects: readonly Subject[];
  readonly set: AnySet;
  /** What one of the set is, such as "held-out image". */
  readonly noun: string;
  readonly dataName: string;
  readonly alpha: boolean;
  readonly classes: readonly string[];
  /** How many images it learnt from, where that is known. */
  readonly learnt?: number;
}

export interface Measured {
  readonly scores: Scores;
  readonly equivariance: Equivariance;
}

const SAMPLE = 128;

export const sampleOf = (set: AnySet): AnySet =>
  set.select(new Random('report').permutation(set.count).subarray(0, SAMPLE));

function verdict([{ scores }, baseline]: readonly Measured[], where: string): string {
  const figures = [
    scores.mse !== undefined && `mean squared error ${figure(scores.mse)}`,
    scores.accuracy !== undefined && `accuracy ${(100 * scores.accuracy).toFixed(1)}%`,
    scores.foregroundAri !== undefined && `foreground ARI ${figure(scores.foregroundAri)}`,
  ].filter(Boolean);
  const beside = baseline
    ? `, beside ${figure(baseline.scores.mse as number)} for a ConvAE trained alike`
    : '';
  return figures.length > 0 ? `On ${where}: ${figures.join(' and ')}${beside}.` : `The first of ${where}.`;
}

function equivarianceSection(
  networks: readonly Network[],
  measured: readonly Measured[],
  count: number,
): Section {
  const { elements, group, errors } = measured[0].equivariance;
  return {
    title: 'Equivariance error',
    text:
      `The largest change in any value when ${plural(count, 'image')} are moved by ${elements} elements of ${group}, ` +
      'after moving image outputs back. 0 means that no bit differs.',
    rows: networks.map(({ title }, i) => [
      title,
      ...Object.values(measured[i].equivariance.errors).map(figure),
    ]),
    columns: Object.keys(errors),
  };
}

/** Measures each subject, and makes the page. It holds no time or path, so equal runs give equal reports. */
export async function makeReport(
  plan: ReportPlan,
  watch: Watch,
): Promise<{ html: string; measured: Measured[] }> {
  const { subjects, set, alpha, classes, learnt } = plan;
  const networks = subjects.map((subject) => subject.network);
  const [{ network, losses }] = subjects;
  const few = first(set, isVolume(set.shape) ? 1 : 4);
  const measured: (Measured & { errors?: number[] })[] = [];
  for (const each of networks) {
    const isUnlabelled = each.predict && !set.labels;
    const { scores = {}, errors = undefined } = isUnlabelled ? {} : await score(each, set, classes, watch);
    measured.push({ scores, errors, equivariance: await equivarianceOf(each, few, watch) });
  }
  const sections: Section[] = [
    {
      title: network.reconstruct ? 'Reconstructions' : 'Predictions',
      text: verdict(measured, plural(set.count, plan.noun)),
      rows: await outputRows(networks, set, alpha, classes),
    },
    equivarianceSection(networks, measured, few.count),
    ...((await network.sections?.(set, alpha)) ?? []),
  ];
  if (measured[0].errors) sections.push(await hardest(network, set, alpha, measured[0].errors));
  if (network.encode) sections.push(await codeMap(network as With<'encode'>, set, alpha, watch));
  if (losses.length > 0) {
    const curves = Object.fromEntries(subjects.map((subject) => [subject.network.title, subject.losses]));
    sections.push({ title: 'Training loss', text: 'By step.', losses: curves });
  }
  const steps = losses.at(-1)?.step;
  const trained =
    steps && learnt ? `trained for ${plural(steps, 'step')} on ${plural(learnt, 'image')}` : 'for images';
  const text = `${plural(network.model.parameters.size, 'parameter')}, ${trained} of ${set.shape.join('×')}.`;
  return { html: renderReport({ title: `${network.title} on ${plan.dataName}`, text, sections }), measured };
}
