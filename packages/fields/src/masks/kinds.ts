// What kind of masks a set has. One mask seldom shows it: a field with one cell looks binary.
import { argMax, DataError, edgePoints, groupBy } from '@gsub/support/internal';
import { connectedParts } from '../objects/parts.js';
import type { Raster } from '../raster.js';
import { LEAST_OBJECT, objectsAmong } from './repeats.js';
import { hasSoftEdges, thresholded } from './soft-edges.js';
import { censusOf, compartmentAreas, type Ids, idsOf } from './values.js';

export const MASK_KINDS = ['instances', 'classes', 'binary'] as const;
export type MaskKind = (typeof MASK_KINDS)[number];

export interface MaskOptions {
  /** `'instances'`: each value is one object. `'classes'`: each connected part of a value is. `'binary'`: each connected part of all values is. Default: seen from the masks. */
  maskKind?: MaskKind;
  /** The masks' channel to take, counted from 0. Default: the one that covers most, such as cells and not their nuclei. */
  maskChannel?: number;
  /** The masks' value for the background. Default: 0, or the value that fills their edges. */
  maskBackground?: number;
}

export interface MaskStyle {
  readonly kind: MaskKind;
  readonly channel?: number;
  /** Of masks that have no 0. */
  readonly background?: number;
}

/** A mask as indices into its values, from 1, with 0 for the background. */
export interface Indexed extends Ids {
  readonly numbers: readonly number[];
  readonly isSoft: boolean;
  readonly background: number;
}

/** The value that most of the edge has, and its share. */
function edgeValueOf({ depth, height, width, values }: Ids): { value: number; share: number } {
  const edge = edgePoints(depth ? [depth, height, width] : [height, width]);
  const counts = [...groupBy(edge, (at) => values[at])];
  const [value, { length }] = counts[argMax(counts.map(([, places]) => places.length))];
  return { value, share: length / edge.length };
}

/** Where there is no 0, as in ilastik's masks, the background is one of the classes. */
function backgroundOf(ids: Ids, count: number, usual?: number): number {
  const { value, share } = edgeValueOf(ids);
  if (ids.values.includes(0)) return share > 0.9 ? value : 0;
  return usual ?? (count > 1 && share > 0.5 ? value : 0);
}

export function indexed(
  mask: Raster,
  file: string,
  options: MaskOptions,
  style: Partial<MaskStyle>,
): Indexed {
  const { maskKind, maskChannel, maskBackground } = options;
  let ids = idsOf(mask, file, maskChannel ?? style.channel, maskChannel !== undefined);
  let { numbers, roughness } = censusOf(ids);
  const top = numbers.at(-1) as number;
  const isPicture = !numbers.every(Number.isInteger) || (numbers.length > 2 && roughness > 0.5);
  const isSoft =
    maskKind === 'binary'
      ? isPicture || (numbers.length > 1 && hasSoftEdges(ids, top))
      : !maskKind && numbers.length > 2 && hasSoftEdges(ids, top);
  if (isSoft) [ids, numbers] = [thresholded(ids, top), [top]];
  else if (isPicture)
    throw new DataError(
      file,
      "it is a picture or a map of probabilities, and not a mask of numbered objects. To threshold it at half of its greatest value, pass `maskKind: 'binary'`",
    );
  const background =
    maskBackground ?? (maskKind === 'instances' ? 0 : backgroundOf(ids, numbers.length, style.background));
  // Otherwise a 0 among several values is a line or a gap between objects.
  const isZeroAnObject = background !== 0 && (maskBackground !== undefined || numbers.length === 1);
  const kept = [...(isZeroAnObject && ids.values.includes(0) ? [0] : []), ...numbers].filter(
    (value) => value !== background,
  );
  const indices = new Map(kept.map((value, i) => [value, i + 1]));
  const { values } = ids;
  for (let at = 0, last = Number.NaN, index = 0; at < values.length; at++) {
    if (values[at] !== last) [last, index] = [values[at], indices.get(values[at]) ?? 0];
    values[at] = index;
  }
  return { ...ids, numbers: kept, isSoft, background };
}

/** Gathers what some of a set's masks show, one at a time. */
export class MaskSurvey {
  private areas?: number[];
  private readonly backgrounds: number[] = [];
  private readonly counts = { values: 0, objects: 0, parts: 0, mostValues: 0 };

  constructor(private readonly options: MaskOptions) {}

  add(mask: Raster, file: string): void {
    const areas = compartmentAreas(mask);
    if (areas) this.areas = areas.map((area, k) => area + (this.areas?.[k] ?? 0));
    const found = indexed(mask, file, this.options, {});
    if (found.background !== 0 && !found.numbers.includes(0)) this.backgrounds.push(found.background);
    const { parts } = connectedParts(found);
    const { counts } = this;
    counts.values += found.numbers.length;
    counts.mostValues = Math.max(counts.mostValues, found.numbers.length);
    counts.objects += objectsAmong(parts).length;
    counts.parts += parts.filter(({ area }) => area >= LEAST_OBJECT).length;
  }

  get style(): MaskStyle {
    const { values, objects, parts, mostValues } = this.counts;
    const areClasses = objects >= 1.5 * values || parts >= 3 * values;
    const votes = [...groupBy(this.backgrounds, (value) => value).values()];
    return {
      kind: this.options.maskKind ?? (mostValues <= 1 ? 'binary' : areClasses ? 'classes' : 'instances'),
      channel: this.areas && argMax(this.areas),
      background: votes[argMax(votes.map(({ length }) => length))]?.[0],
    };
  }
}
