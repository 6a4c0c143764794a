import { type Labels, regionsOf } from '@gsub/fields/internal';
import { quantile } from '@gsub/support/internal';
import type { SegmenterConfig } from '../network/segmenter.js';

/** Of a field's typical object's width over the model's, within which it was seen to do well. */
const [SMALLEST, LARGEST] = [0.35, 3.5];
/** How much more of a field its objects may cover than those of any training field did. */
const MORE_COVER = 0.25;

export const coverOf = ({ values }: Labels): number =>
  values.reduce((count, label) => count + Number(label > 0), 0) / values.length;

/** A warning, where a field's objects are unlike those that were learnt from. It reads the same for every such field. */
export function doubtAbout(
  labels: Labels,
  { diameter, cover = 1 }: SegmenterConfig,
  given: number = diameter,
): string | undefined {
  if (coverOf(labels) > cover + MORE_COVER)
    return 'In some fields the objects cover far more than in any that the segmenter learnt from, so they may be wrong. Look at their outlines, and train one on fields like yours.';
  const areas = regionsOf(labels).map(({ area }) => area);
  // A few specks in an empty field say nothing of sizes.
  if (areas.length < 5) return undefined;
  const ratio = (2 * Math.sqrt(quantile(areas, 0.5) / Math.PI)) / given;
  if (ratio >= SMALLEST && ratio <= LARGEST) return undefined;
  return `In some fields the objects are far ${ratio < 1 ? 'narrower' : 'wider'} than the ${Math.round(given)} pixels that the segmenter expects, so they may be wrong. Pass their width as \`diameter\`.`;
}
