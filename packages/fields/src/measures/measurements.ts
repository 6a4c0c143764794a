// Gathers the measures of a set's objects, and gives them as named columns.
import { isVolume, range } from '@gsub/support/internal';
import { INTENSITY_MEASURES, pairsAmong } from './intensity.js';
import { type Field, objectMeasurer } from './object-rows.js';
import { shapeMeasuresFor } from './shape.js';

export interface MeasuredColumn {
  readonly name: string;
  readonly meaning: string;
  readonly unit: string;
  /** NaN where there is nothing to measure. */
  readonly values: Float64Array;
}

const MOST_IN_BATCH = 4096;

/** The objects of one field. */
interface Batch {
  count: number;
  readonly channels: number;
  /** A pixel's width in micrometres, and a voxel's volume over the cube of that. */
  readonly pixelSize: number;
  readonly voxel: number;
  /** For each object, the row of the whole and of any parts. */
  readonly parts: number;
  readonly values: Float64Array;
}

const PARTS = [
  { prefix: '', of: '' },
  { prefix: 'inner_', of: ', for its part in the inner mask' },
  { prefix: 'rest_', of: ', for its part outside the inner mask' },
];
const POWERS = ['', '', '²', '³'];

/** Seven digits, as a table has them. That also hides the order of a sum, which a rotation changes. */
const rounded = (value: number): number =>
  Number.isInteger(value) ? value : Number.isFinite(value) ? Math.fround(value) : Number.NaN;

export class Measurements {
  private readonly batches: Batch[] = [];
  private count = 0;
  private isVolume = false;

  /** `objects` are the labels to measure. */
  add(field: Field, objects: readonly number[], pixelSize: number = Number.NaN): void {
    this.isVolume = isVolume(field.raster.shape);
    const channels = field.channels.length;
    const [width, parts] = [this.widthFor(channels), field.labels.inner ? PARTS.length : 1];
    const voxel = field.stretch[0] * field.stretch[1];
    const values = this.roomFor(objects.length, parts * width, { channels, pixelSize, voxel, parts });
    const measure = objectMeasurer(field);
    // An empty part has an area of 0, and no other measure.
    for (const [i, label] of objects.entries())
      for (const [part, row] of measure(label).entries()) values.set(row ?? [0], (i * parts + part) * width);
    this.count += objects.length;
  }

  /** `names` are the channels'. A grey image among colour ones has its grey in each. */
  columns(names: readonly string[]): MeasuredColumn[] {
    const parts = PARTS.slice(0, this.batches.some((batch) => batch.parts > 1) ? PARTS.length : 1);
    return parts.flatMap(({ prefix, of }, part) =>
      [...this.ofShape(part), ...this.ofIntensity(part, names), ...this.inMicrometres(part)]
        .filter(({ name }) => part === 0 || !name.startsWith('background_'))
        .map((column) => ({ ...column, name: prefix + column.name, meaning: column.meaning + of })),
    );
  }

  /** Like fields share a batch, since an array for each of a million images would take twice the memory. */
  private roomFor(count: number, length: number, kind: Omit<Batch, 'count' | 'values'>): Float64Array {
    const last = this.batches.at(-1);
    const isAlike =
      last && Object.entries(kind).every(([key, value]) => Object.is(last[key as keyof Batch], value));
    if (!isAlike || (last.count + count) * length > last.values.length) {
      const rows = Math.max(count, isAlike ? Math.min(MOST_IN_BATCH, 2 * last.count) : 0);
      this.batches.push({ ...kind, count: 0, values: new Float64Array(rows * length).fill(Number.NaN) });
    }
    const batch = this.batches[this.batches.length - 1];
    batch.count += count;
    return batch.values.subarray((batch.count - count) * length, batch.count * length);
  }

  private widthFor(channels: number): number {
    return (
      shapeMeasuresFor(this.isVolume).length +
      channels * INTENSITY_MEASURES.length +
      pairsAmong(channels).length
    );
  }

  /** `placeOf` gives the measure's place in the rows of a batch with so many channels, if they have it. */
  private gathered(
    part: number,
    placeOf: (channels: number) => number | undefined,
    factor?: (batch: Batch) => number,
  ): Float64Array {
    const values = new Float64Array(this.count).fill(Number.NaN);
    let first = 0;
    for (const batch of this.batches) {
      const place = part < batch.parts ? placeOf(batch.channels) : undefined;
      const width = this.widthFor(batch.channels);
      for (let i = 0; place !== undefined && i < batch.count; i++)
        values[first + i] = rounded(
          batch.values[(i * batch.parts + part) * width + place] * (factor?.(batch) ?? 1),
        );
      first += batch.count;
    }
    return values;
  }

  private ofShape(part: number): MeasuredColumn[] {
    return shapeMeasuresFor(this.isVolume).map(({ name, meaning, power }, place) => ({
      name,
      meaning,
      unit:
        power === 'pixels'
          ? this.isVolume
            ? 'voxels'
            : 'pixels'
          : power === 0
            ? ''
            : `pixels${POWERS[power]}`,
      values: this.gathered(part, () => place),
    }));
  }

  private inMicrometres(part: number): MeasuredColumn[] {
    if (this.batches.every(({ pixelSize }) => Number.isNaN(pixelSize))) return [];
    return shapeMeasuresFor(this.isVolume).flatMap(({ name, power: given }, place) => {
      const isCount = given === 'pixels';
      const power = isCount ? (this.isVolume ? 3 : 2) : given;
      if (power === 0) return [];
      return {
        name: `${power === 3 ? name.replace('area', 'volume') : name}_um${power > 1 ? power : ''}`,
        meaning: `Its ${name}, by the size of a pixel`,
        unit: `µm${POWERS[power]}`,
        values: this.gathered(
          part,
          () => place,
          ({ pixelSize, voxel }) => pixelSize ** power * (isCount ? voxel : 1),
        ),
      };
    });
  }

  private ofIntensity(part: number, names: readonly string[]): MeasuredColumn[] {
    const start = shapeMeasuresFor(this.isVolume).length;
    const { length: each } = INTENSITY_MEASURES;
    const singles = range(names.length * each).map((i) => {
      const [channel, { name, meaning, isRatio }] = [Math.floor(i / each), INTENSITY_MEASURES[i % each]];
      return {
        name: `${name}_${names[channel]}`,
        meaning: `${meaning}, in channel ${names[channel]}`,
        unit: isRatio ? '' : "the file's units",
        values: this.gathered(part, (channels) =>
          channels === 1 ? start + (i % each) : channel < channels ? start + i : undefined,
        ),
      };
    });
    const pairs = pairsAmong(names.length).map(([a, b], i) => ({
      name: `correlation_${names[a]}_${names[b]}`,
      meaning: `Pearson's correlation of channels ${names[a]} and ${names[b]} over its pixels`,
      unit: '',
      values: this.gathered(part, (channels) =>
        channels === names.length ? start + singles.length + i : undefined,
      ),
    }));
    return [...singles, ...pairs];
  }
}
