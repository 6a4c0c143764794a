import { ImageSet, type ImageShape } from '../image-set.js';
import { naturalOrder } from '../natural-order.js';
import { DataError, type Picture } from '../source.js';
import { type Channels, canConvert, coloursOf, convertChannels } from './channels.js';
import { Extremes, type Range } from './range.js';
import { fitImage, fitSegments } from './resize.js';
import { Store } from './store.js';

export type Size = readonly [number, number];

/** `'own'` keeps one common size. `'auto'` keeps it only if it is square and at most 128. Both fall back on 64×64. */
export type SizeChoice = Size | 'own' | 'auto';

const FALLBACK: Size = [64, 64];
const LARGEST_KEPT = 128;

/** What many images have in common, so that it is held once. */
interface Kind extends Channels {
  readonly original: ImageShape;
  readonly white?: number;
  /** Stored values over the file's. Shrunken 8-bit images are kept in 16 bits. */
  readonly gain: number;
}

/** Gathers pictures as they are read, fitted to one size, and makes an `ImageSet` of them. */
export class Collection {
  readonly extremes: Extremes = new Extremes();
  readonly kinds: Kind[] = [];
  /** The number type of the first picture. */
  type = '';
  size?: Size;
  private images = new Store();
  private segments = new Store();
  private segmented = 0;
  private translucent = false;
  private readonly known = new Map<string, Kind>();
  private readonly names: (string | undefined)[] = [];
  private readonly labels: (string | undefined)[] = [];

  constructor(
    private readonly file: string,
    private choice: SizeChoice,
    /** Whether to clear what fully transparent pixels hide, which a model should not learn. */
    private readonly clearHidden: boolean,
  ) {}

  add(picture: Picture): void {
    const { shape, values, name, label } = picture;
    const invalid = picture.white ? undefined : this.extremes.add(values);
    if (invalid !== undefined)
      throw new DataError(
        this.file,
        `image ${name ?? this.kinds.length} holds ${invalid}. Replace it with a number`,
      );
    this.type ||= picture.type;
    this.settleSize(shape);
    if (picture.alpha) this.inspectOpacity(picture);
    this.keep(picture);
    this.names.push(name);
    this.labels.push(label);
  }

  /** The fewest channels that lose nothing. With `dropOpaque`, opacity that is 1 everywhere counts as nothing. */
  channels(dropOpaque: boolean): Channels {
    const kinds = [...this.known.values()];
    const alpha = dropOpaque ? this.translucent : kinds.some((kind) => kind.alpha);
    return { count: Math.max(...new Set(kinds.map(coloursOf))) + Number(alpha), alpha };
  }

  /** `range` applies to images whose format names no white, or with `everywhere` to all. */
  finish(to: Channels, range: Range, everywhere: boolean): ImageSet {
    const { images, segments, kinds } = this;
    const misfit = [...this.known.values()].find((kind) => !canConvert(kind, to));
    if (misfit)
      throw new DataError(
        this.file,
        `its images have ${misfit.count} channels, and cannot be read as ${to.count}`,
      );
    const classes = [...new Set(this.labels)].filter((label) => label !== undefined).sort(naturalOrder());
    const indices = new Map(classes.map((label, index) => [label, index]));
    const image = (index: number): Float32Array => {
      const [kind, stored] = [kinds[index], images.get(index)];
      const [low, high] = kind.white && !everywhere ? [0, kind.white] : range;
      const values = new Float32Array(stored.length);
      for (let i = 0; i < values.length; i++) values[i] = (stored[i] / kind.gain - low) / (high - low);
      for (let i = kind.count - 1; kind.alpha && i < values.length; i += kind.count)
        values[i] = stored[i] / kind.gain / (kind.white as number);
      return convertChannels(values, kind, to);
    };
    return new ImageSet({
      count: kinds.length,
      shape: [...(this.size as Size), to.count],
      image,
      segments: this.segmented === kinds.length ? (index) => Uint8Array.from(segments.get(index)) : undefined,
      names: this.names.some(Boolean) ? this.names.map((name, index) => name ?? String(index)) : undefined,
      ...(classes.length > 0 && {
        classes,
        labels: Int32Array.from(this.labels, (label) => indices.get(label as string) ?? -1),
      }),
    });
  }

  private settleSize([height, width]: ImageShape): void {
    if (typeof this.choice !== 'string') this.size = this.choice;
    else if (!this.size && (this.choice === 'own' || (height === width && height <= LARGEST_KEPT)))
      this.size = [height, width];
    else if (this.size?.[0] !== height || this.size[1] !== width) {
      // Those so far were kept as they came, so they can still be fitted.
      const { images, segments, segmented } = this;
      const earlier = this.kinds.splice(0);
      [this.choice, this.size, this.images, this.segments, this.segmented] = [
        FALLBACK,
        FALLBACK,
        new Store(),
        new Store(),
        0,
      ];
      for (const [index, { original, white, alpha }] of earlier.entries()) {
        const own = segmented === earlier.length ? (segments.get(index) as Uint8Array) : undefined;
        this.keep({ shape: original, values: images.get(index), white, alpha, segments: own });
      }
    }
  }

  private inspectOpacity({ shape: [, , count], values, white }: Picture): void {
    for (let at = count - 1; at < values.length; at += count) {
      this.translucent ||= values[at] !== white;
      if (this.clearHidden && values[at] === 0) values.fill(0, at - count + 1, at);
    }
  }

  private keep({ shape, values, white, alpha = false, segments }: Omit<Picture, 'type'>): void {
    const size = this.size as Size;
    const fits = shape[0] === size[0] && shape[1] === size[1];
    const gain = !fits && white === 255 ? 257 : 1;
    const fitted = fits ? values : fitImage(values, shape, size);
    this.images.add(gain === 1 ? fitted : Uint16Array.from(fitted, (value) => Math.round(value * gain)));
    if (segments) {
      this.segments.add(fits ? segments : fitSegments(segments, shape, size));
      this.segmented++;
    }
    const key = `${shape};${white};${alpha};${gain}`;
    const kind = this.known.get(key) ?? { original: shape, count: shape[2], alpha, white, gain };
    this.known.set(key, kind);
    this.kinds.push(kind);
  }
}
