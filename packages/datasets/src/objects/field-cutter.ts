import {
  channelsOf,
  gridOf,
  inThreeAxes,
  isVolume,
  pick,
  plural,
  sizeOf,
  UsageError,
} from '@gsub/support/internal';
import { DataError, type Image, type Picture, type Reading } from '../source.js';
import { mended } from '../steps/ground.js';
import { isFloat } from '../steps/levels.js';
import type { Preparation, PrepareOptions } from '../steps/preparation.js';
import { stretchOf } from '../steps/spacing.js';
import { cutOut } from './cut-out.js';
import { findObjects } from './find.js';
import { labelsOfMask } from './masks.js';
import { type Labels, regionsOf } from './regions.js';

const FINDING = { findIn: true, diameter: true, polarity: true };

/** How objects are to be cut out: as the options say, or else as the run did. Undefined where images are whole. */
function settingsOf(options: PrepareOptions, { masksOf }: Reading): Preparation['objects'] {
  const { findObjects: finds, like } = options;
  if (finds && masksOf) throw new UsageError('Choose one of `masks` and `findObjects`.');
  const from = masksOf ? 'masks' : finds ? 'found' : finds === false ? undefined : like?.objects?.from;
  const stray = Object.keys(
    pick(options, from === 'found' ? {} : from ? FINDING : { ...FINDING, keepEdges: true }),
  )[0];
  if (stray)
    throw new UsageError(`\`${stray}\` needs \`findObjects\`${stray === 'keepEdges' ? ' or `masks`' : ''}.`);
  return from && { ...like?.objects, ...pick(options, { ...FINDING, keepEdges: true }), from };
}

/** Turns each field into its objects, one field at a time. */
export class FieldCutter {
  readonly objects: Preparation['objects'];
  private readonly counts = { fields: 0, objects: 0, atEdge: 0 };
  private index = -1;

  constructor(
    private readonly data: string,
    private readonly options: PrepareOptions,
    private readonly reading: Reading,
  ) {
    this.objects = settingsOf(options, reading);
  }

  async cut(field: Picture, selected?: readonly number[]): Promise<Picture[]> {
    const name = field.name ?? String(field.order ?? this.index + 1);
    this.index++;
    if (this.isCutAlready(field, name)) return [field];
    const labels = await this.labelsOf(field, name, selected);
    if (!labels) return [];
    const regions = regionsOf(labels, inThreeAxes(stretchOf(field), 1));
    const kept = regions.filter(({ isAtEdge }) => this.objects?.keepEdges || !isAtEdge);
    this.counts.fields++;
    this.counts.objects += kept.length;
    this.counts.atEdge += regions.length - kept.length;
    await this.reading.onField?.({ ...field, name }, labels, kept);
    return kept.map((region) => {
      const object = labels.numbers?.[region.label - 1] ?? region.label;
      const columns = {
        field: name,
        object,
        ...(labels.depth && { field_slice: region.slice }),
        field_row: region.row,
        field_column: region.column,
        area: region.area,
      };
      return {
        ...field,
        ...cutOut(field, labels, region),
        name: `${name}:${object}`,
        segments: undefined,
        columns,
      };
    });
  }

  /** Says what was cut out, or why nothing was. */
  conclude(): void {
    const { fields, objects, atEdge } = this.counts;
    if (fields === 0) return;
    const edges = atEdge > 0 ? ` Left out ${atEdge} at the edge, which \`keepEdges\` keeps.` : '';
    if (objects === 0) {
      const advice = this.objects?.from === 'found' ? ' Try `polarity`, `diameter` or `findIn`.' : '';
      throw new DataError(
        this.data,
        `there are no objects in its ${plural(fields, 'field')}.${edges || advice}`,
      );
    }
    this.reading.notes.push(`Cut ${plural(objects, 'object')} out of ${plural(fields, 'field')}.${edges}`);
  }

  /** A run on objects also takes single ones: images that are not much larger than its own crops. */
  private isCutAlready({ shape }: Picture, name: string): boolean {
    const { like, findObjects: finds } = this.options;
    if (!like || finds || this.reading.masksOf) return false;
    const window = Math.max(...gridOf(like.shape)) * (like.scale ?? 1);
    const isField =
      (Math.max(...gridOf(shape)) > 1.5 * window &&
        2 * sizeOf(gridOf(shape)) > sizeOf(gridOf(like.source.shape))) ||
      shape.join() === like.source.shape.join();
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
    const { masksOf, notes, skipped } = this.reading;
    const { findIn = 0 } = this.objects ?? {};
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
        this.objects ?? {},
        selected,
      );
    }
    try {
      const mask = await masksOf.next(field);
      const [given, wanted] = [mask, field].map(({ shape }) => gridOf(shape).join('×'));
      if (given !== wanted)
        throw new DataError(mask.name ?? 'its mask', `it is ${given}, and the field is ${wanted}`);
      return labelsOfMask(mask, mask.name ?? 'its mask', (note) => notes.includes(note) || notes.push(note));
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      skipped.push({ name, reason: error.file === name ? error.reason : `${error.file}: ${error.reason}` });
      return undefined;
    }
  }
}
