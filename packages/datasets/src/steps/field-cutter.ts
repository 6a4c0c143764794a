import {
  asOneObject,
  cutOut,
  findObjects,
  type Labels,
  liesOnNothing,
  ObjectTally,
  objectNames,
  regionsOf,
  silhouetteOf,
} from '@gsub/fields/internal';
import {
  channelsOf,
  gridOf,
  inThreeAxes,
  isFloat,
  isVolume,
  pick,
  plural,
  sizeOf,
  UsageError,
} from '@gsub/support/internal';
import { DataError, type Image, type Original, type Picture, type Reading, report } from '../source.js';
import { mended } from './ground.js';
import type { Preparation, PrepareOptions } from './preparation.js';
import { stretchOf } from './spacing.js';

const CUTTING = { keepEdges: true, minArea: true, oneObject: true };
const MASKING = { maskKind: true, maskChannel: true, maskBackground: true };
const FINDING = { findIn: true, diameter: true, polarity: true };

/** How objects are to be cut out: as the options say, or else as the run did. Undefined where images are whole. */
function settingsOf(options: PrepareOptions, reading: Reading): Preparation['objects'] {
  const { masksOf } = reading;
  const [unmasked] = Object.keys(masksOf ? {} : pick(reading, MASKING));
  if (unmasked) throw new UsageError(`\`${unmasked}\` needs \`masks\`.`);
  const { findObjects: finds, like } = options;
  const id = reading.segmenter?.id;
  if (finds && masksOf) throw new UsageError('Choose one of `masks` and `findObjects`.');
  if (id && (finds || masksOf))
    throw new UsageError(`Choose one of \`${finds ? 'findObjects' : 'masks'}\` and \`segmenter\`.`);
  const from = masksOf ? 'masks' : finds || id ? 'found' : finds === false ? undefined : like?.objects?.from;
  const stray = Object.keys(
    pick(options, from === 'found' ? {} : from ? FINDING : { ...FINDING, ...CUTTING }),
  )[0];
  if (stray)
    throw new UsageError(`\`${stray}\` needs \`findObjects\`${stray in CUTTING ? ' or `masks`' : ''}.`);
  const { segmenter: remembered, ...earlier } = like?.objects ?? {};
  const segmenter = id ?? (finds || masksOf ? undefined : remembered);
  return (
    from && {
      ...earlier,
      ...pick(options, { ...FINDING, ...CUTTING }),
      from,
      ...(segmenter && { segmenter }),
    }
  );
}

/** Turns each field into its objects, one field at a time. */
export class FieldCutter {
  readonly objects: Preparation['objects'];
  private readonly tally = new ObjectTally();
  private index = -1;

  constructor(
    private readonly data: string,
    private readonly options: PrepareOptions,
    private readonly reading: Reading,
  ) {
    this.objects = settingsOf(options, reading);
  }

  async cut(given: Picture, selected?: readonly number[]): Promise<Omit<Original, 'channels'>> {
    const name = given.name ?? String(given.order ?? this.index + 1);
    this.index++;
    if (this.isCutAlready(given, name)) return { field: given, items: [given] };
    const found = await this.labelsOf(given, name, selected);
    if (!found) return { field: given, items: [] };
    const { tally, reading } = this;
    const { masksOf } = reading;
    const { minArea = 0, oneObject, keepEdges = oneObject } = this.objects ?? {};
    const labels = oneObject ? asOneObject(found, minArea, !masksOf) : found;
    const field = masksOf?.areFields ? { ...given, ...silhouetteOf(given, labels), type: 'uint8' } : given;
    const voxel = { stretch: inThreeAxes(stretchOf(field), 1), zoom: field.zoom ?? 1 };
    const regions = regionsOf(labels, voxel.stretch);
    const large = regions.filter(({ area }) => area >= minArea);
    const kept = large.filter(({ isAtEdge }) => keepEdges || !isAtEdge);
    tally.add(name, labels, kept);
    tally.tooSmall += regions.length - large.length;
    tally.atEdge += large.length - kept.length;
    if (masksOf && liesOnNothing(field, labels)) tally.unrelated.push(name);
    await reading.onField?.({ ...field, name }, labels, kept);

    const names = objectNames(labels, regions);
    const { top = 0, left = 0 } = field.window ?? {};
    const items = kept.map((region) => {
      const kind = labels.classes?.[region.label - 1];
      const columns = {
        field: name,
        object: labels.numbers?.[region.label - 1] ?? region.label,
        ...(labels.depth && { field_slice: region.slice }),
        field_row: top + region.row,
        field_column: left + region.column,
        area: region.area,
        ...(kind && { mask_class: kind }),
      };
      return {
        ...field,
        ...cutOut(field, labels, region, voxel),
        name: `${name}:${names.get(region.label)}`,
        label: field.label ?? kind,
        segments: undefined,
        columns,
      };
    });
    return { field, labels, objects: kept.map(({ label }) => label), items };
  }

  /** Says what was cut out, or why nothing was. */
  conclude(): void {
    const { tally, reading } = this;
    if (tally.fields === 0) return;
    if (tally.objects === 0) {
      const advice = this.objects?.from === 'found' ? ' Try `polarity`, `diameter` or `findIn`.' : '';
      throw new DataError(
        this.data,
        `there are no objects in its ${plural(tally.fields, 'field')}.${tally.leftOut || advice}`,
      );
    }
    report(reading, { withoutObject: tally.empty });
    reading.notes.push(...tally.notes(), ...(reading.masksOf?.notes() ?? []));
  }

  /** A run on objects also takes single ones: images that are not much larger than its own crops. */
  private isCutAlready({ shape, window: kept }: Picture, name: string): boolean {
    const { like, findObjects: finds } = this.options;
    if (!like || finds || this.reading.masksOf || this.reading.segmenter?.id) return false;
    const window = Math.max(...gridOf(like.shape)) * (like.scale ?? 1);
    const isField =
      (Math.max(...gridOf(shape)) > 1.5 * window &&
        2 * sizeOf(gridOf(shape)) > sizeOf(gridOf(like.source.shape))) ||
      [...(kept?.grid ?? gridOf(shape)), channelsOf(shape)].join() === like.source.shape.join();
    if (isField && this.objects?.from === 'masks')
      throw new DataError(
        this.data,
        `the run learnt from objects, and ${name} is a whole field. Pass \`masks\` or \`findObjects\``,
      );
    return !isField;
  }

  private async labelsOf(
    field: Picture,
    name: string,
    selected?: readonly number[],
  ): Promise<Labels | undefined> {
    const { masksOf, skipped, isForOldRun } = this.reading;
    const { findIn = 0, segmenter } = this.objects ?? {};
    if (segmenter) {
      if (this.reading.segmenter) return this.reading.segmenter.segment(segmenter, field, this.objects ?? {});
      throw new DataError(
        this.data,
        `${name} is a whole field, and only a run can use its segmenter. Pass \`masks\` or \`findObjects\``,
      );
    }
    if (!masksOf) {
      if (field.shape.length !== 3)
        throw new UsageError(
          `\`findObjects\` is for images.${isVolume(field.shape) ? ' For volumes, pass `masks`.' : ''}`,
        );
      if (findIn >= channelsOf(field.shape))
        throw new DataError(
          this.data,
          `${name} has ${plural(channelsOf(field.shape), 'channel')}, counted from 0, so \`findIn\` cannot be ${findIn}`,
        );
      return findObjects(
        (isFloat(field.values) ? mended(field) : field) as Image,
        { ...this.objects, takesTexture: isForOldRun },
        selected,
      );
    }
    try {
      return await masksOf.labelsFor(field);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      skipped.push({ name, reason: error.file === name ? error.reason : `${error.file}: ${error.reason}` });
      return undefined;
    }
  }
}
