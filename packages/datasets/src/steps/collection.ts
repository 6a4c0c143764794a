import { type Origin, PLACES } from '@gsub/fields/internal';
import { channelsOf, gridOf, naturalOrder, plural, shapeOn } from '@gsub/support/internal';
import { type AnySet, type Columns, type Detail, ImageSet } from '../image-set.js';
import { DataError, type Hooks, type Picture, type Reading, type Values } from '../source.js';
import { type Channels, canConvert, coloursOf, convertChannels } from './channels.js';
import { mended } from './ground.js';
import { type Intensity, type Item, scaled } from './intensity.js';
import { levelsOf } from './levels.js';
import { Originals } from './originals.js';
import { type Fitting, type Kind, Shelf } from './shelf.js';

const channelsIn = ({ original, alpha }: Kind): Channels => ({ count: channelsOf(original), alpha });

/** Gathers pictures as they are read, and makes an `ImageSet` of them. */
export class Collection {
  readonly shelf: Shelf;
  readonly items: Item[] = [];
  readonly orders: number[] = [];
  /** Whether the channels came from files of their own, and so are not colours. */
  areStains = false;
  private translucent = false;
  private readonly originals?: Originals;
  private readonly silhouettes: Shelf;
  private readonly names: (string | undefined)[] = [];
  private readonly labels: (string | undefined)[] = [];
  private readonly origins: (Origin | undefined)[] = [];
  private readonly pixelSizes: number[] = [];
  private readonly rows: NonNullable<Picture['columns']>[] = [];

  constructor(
    private readonly file: string,
    fitting: Fitting,
    private readonly keeps: {
      /** What fully transparent pixels hide, which a model should not learn. */
      readonly hidden: boolean;
      readonly nan: boolean;
      readonly extra?: Hooks['extra'];
    },
  ) {
    this.shelf = new Shelf(fitting);
    this.silhouettes = new Shelf(fitting);
    if (keeps.extra?.startsWith('detail')) this.originals = new Originals(keeps.extra !== 'detail');
  }

  add(picture: Picture): void {
    const { name, label, white, type, columns } = picture;
    if (picture.alpha) this.inspectOpacity(picture);
    const levels = levelsOf(picture);
    const whole = levels.missing > 0 && !this.keeps.nan ? mended(picture) : picture;
    this.shelf.add(whole);
    if (picture.shape.length === 3) this.originals?.add(whole);
    const { shape, silhouette, spacing, zoom } = picture;
    if (silhouette && this.keeps.extra === 'silhouette')
      this.silhouettes.add({ shape: shapeOn(gridOf(shape), 1), values: silhouette, spacing, zoom });
    this.items.push({ levels, white, type });
    this.names.push(name);
    if (picture.order !== undefined) this.orders.push(picture.order);
    this.labels.push(picture.origin?.label ?? label);
    this.origins.push(picture.origin);
    this.pixelSizes.push(picture.pixelSize ?? Number.NaN);
    if (columns) this.rows.push(columns);
    this.areStains ||= picture.areStains ?? false;
  }

  /** Numbers that `read` takes from an image, in the file's units. */
  sample(index: number, read: (values: ArrayLike<number>, channels: number) => number[]): number[] {
    const { original, gain } = this.shelf.kinds[index];
    return read(this.shelf.valuesOf(index), channelsOf(original)).map((value) => value / gain);
  }

  /** The fewest channels that lose nothing. Unless hidden pixels are kept, opacity that is 1 everywhere counts as nothing. */
  channels(): Channels {
    const kinds = [...new Set(this.shelf.kinds)];
    const alpha = this.keeps.hidden ? kinds.some((kind) => kind.alpha) : this.translucent;
    return { count: Math.max(...new Set(kinds.map(channelsIn).map(coloursOf))) + Number(alpha), alpha };
  }

  finish(to: Channels, intensityOf: (item: Item) => Intensity, { relabel }: Reading): AnySet {
    const { shelf, items } = this;
    const size = shelf.settle();
    const misfit = shelf.kinds.findIndex((kind) => !canConvert(channelsIn(kind), to));
    if (misfit >= 0) {
      const describe = (index: number): string =>
        `${this.names[index] ?? 'an image'} has ${plural(channelsOf(shelf.kinds[index].original), 'channel')}`;
      const other = shelf.kinds.findIndex((kind) => channelsOf(kind.original) === to.count);
      throw new DataError(
        this.file,
        `${describe(misfit)}, and cannot be read as ${to.count}${other < 0 ? '' : `, though ${describe(other)}`}. Choose with \`selectChannels\` or \`exclude\``,
      );
    }
    const finished = (index: number, stored: Values, gain: number): Float32Array => {
      const kind = shelf.kinds[index];
      const from = channelsIn(kind);
      const intensity = intensityOf(items[index]);
      const values = scaled(intensity, items[index], stored, from.count, gain);
      const opaque = intensity.rule === 'raw' ? (kind.white ?? 1) : 1;
      const white = intensity.rule === 'raw' ? 1 : (kind.white as number);
      for (let i = from.count - 1; kind.alpha && i < values.length; i += from.count)
        values[i] = stored[i] / gain / white;
      return convertChannels(values, from, to, opaque);
    };
    const { originals, silhouettes } = this;
    const detail = (index: number): Detail | undefined => {
      const [step] = shelf.kinds[index].steps;
      if (!originals || step === 1) return undefined;
      const { shape, values, shrink } = originals.get(index);
      return {
        shape: shapeOn(gridOf(shape), to.count),
        values: finished(index, values, 1),
        step: step / shrink,
      };
    };
    const hasSilhouettes = silhouettes.kinds.length === items.length;
    if (hasSilhouettes) silhouettes.settle();
    const names = this.names.some(Boolean)
      ? this.names.map((name, index) => name ?? String(index))
      : undefined;
    const labels =
      relabel?.(names ?? items.map((_, index) => String(this.orders[index] ?? index)), this.origins) ??
      this.labels;
    const classes = [...new Set(labels)].filter((label) => label !== undefined).sort(naturalOrder());
    const indices = new Map(classes.map((label, index) => [label, index]));
    return new ImageSet({
      count: items.length,
      shape: shapeOn(size, to.count),
      image: (index) => finished(index, shelf.valuesOf(index), shelf.kinds[index].gain),
      detail: originals?.areKept && size.length === 2 ? detail : undefined,
      silhouette: hasSilhouettes ? (index) => Float32Array.from(silhouettes.valuesOf(index)) : undefined,
      segments: shelf.segmentsOf,
      names,
      columns: this.columns(),
      ...(classes.length > 0 && {
        classes,
        labels: Int32Array.from(items, (_, index) => indices.get(labels[index] as string) ?? -1),
      }),
    });
  }

  private columns(): Columns | undefined {
    const { rows, shelf, pixelSizes } = this;
    const hasRows = rows.length === shelf.kinds.length;
    const { mask_class: _, ...first } = hasRows ? rows[0] : {};
    const columns: Record<string, Columns[string]> = Object.fromEntries(
      Object.keys(first).map((heading) => [heading, rows.map((row) => row[heading] as number)]),
    );
    if (hasRows || shelf.kinds.some(({ scale }) => scale !== 1))
      columns.scale = shelf.kinds.map(({ scale }) => scale);
    for (const part of PLACES) {
      const cells = this.origins.map((origin) => origin?.[part] ?? '');
      if (cells.some(Boolean)) columns[part] = cells;
    }
    if (pixelSizes.some(Number.isFinite)) columns.pixel_size = pixelSizes;
    if (hasRows && rows.some((row) => row.mask_class))
      columns.mask_class = rows.map((row) => String(row.mask_class ?? ''));
    return Object.keys(columns).length > 0 ? columns : undefined;
  }

  private inspectOpacity({ shape, values, white }: Picture): void {
    const count = channelsOf(shape);
    for (let at = count - 1; at < values.length; at += count) {
      this.translucent ||= values[at] !== white;
      if (!this.keeps.hidden && values[at] === 0) values.fill(0, at - count + 1, at);
    }
  }
}
