import { plural } from '@gsub/support/internal';
import type { Analysis } from '../analysis.js';

/** A paragraph that can go into a paper. */
export function methodOf(
  { objects, question, design, features, outcomes, zPrime }: Analysis,
  versions: string,
): string {
  const countOf = (kind: string): number => features.filter((feature) => feature.kind === kind).length;
  const used = design.replicates.reduce((sum, replicate) => sum + replicate.objects.length, 0);
  const tested = outcomes.filter(({ isTested }) => isTested);
  const within = tested.some(({ isPaired }) => isPaired) ? question.replicate?.name : design.batch?.name;
  const parts = [
    `Images were analysed with ${versions}.`,
    `Each of ${plural(used, 'object')} was described by ${plural(countOf('measure'), 'measure')} of shape and intensity, taken on the original pixels, and by an embedding of ${countOf('axis')} numbers that was learnt without labels and does not depend on the object's position or orientation.`,
    objects.embedding.axes?.some((axis) => axis.startsWith('dinov2.')) &&
      'It included features of the frozen DINOv2 network (Oquab et al., 2023), for views of each object in a canonical frame.',
    `The embedding was divided into ${plural(countOf('share'), 'cluster')}${objects.embedding.uncorrected ? ', after batch effects were taken out of it. All else used the uncorrected embedding' : ''}.`,
    question.replicate
      ? `The unit of analysis was the ${question.replicate.name} (n = ${design.replicates.length}), summarised by the median of each measure, its share of each cluster and the mean of the embedding.`
      : 'No replicates were defined, so the groups were only described, by the median of each measure, their shares of the clusters and the mean of the embedding.',
    `The distance from the control (${question.control}) is the root mean square difference, in standard deviations of the control's objects, with equal weight on the measures and on the embedding.`,
    tested.length > 0 &&
      `Each group was compared with the control by a two-sided permutation test of whole replicates${within ? ` within each ${within}` : ''}, over all arrangements or else 9,999 random ones, with ties counted against the finding. Replicates were weighted by their number of objects. The statistic was the largest standardised mean or maximum of the squared correlations with the group, over the measures, the cluster shares and each block of the embedding.`,
    tested.length > 0 &&
      `Effects are differences between the means of the replicates' values${within ? ` within each ${within}` : ''}, with 95% intervals from Student's t. P-values were corrected by the method of Benjamini and Hochberg, over the groups, and over all pairs of a group and a feature.`,
    tested.some(({ isTrend }) => isTrend) &&
      'A group with several doses was tested for a trend with the rank of the dose, and its effects are means over the doses.',
    zPrime !== undefined &&
      'For Z′, each replicate was scored on a direction between the two controls that was found without it.',
  ];
  return parts.filter(Boolean).join(' ');
}
