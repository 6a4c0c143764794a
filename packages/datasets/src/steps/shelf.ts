import type { ImageShape } from '../image-set.js';
import type { Picture, Values } from '../source.js';
import { groundOf } from './ground.js';
import { quantile } from './levels.js';
import { fitSegments, groundColour, resample, stepFor } from './resize.js';
import { Store } from './store.js';

export type Size = readonly [number, number];

/** `'own'` keeps one common size. `'auto'` keeps it only if it is square and at most 128. Both fall back on 64×64. */
export type SizeChoice = Size | 'own' | 'auto';

const FALLBACK = 64;
const LARGEST_KEPT = 128;

export interface Fitting {
  readonly size: SizeChoice;
  /** One scale for all images: a number of their pixels to one of the model's, or the least at which they all fit. Objects' outliers need not. */
  readonly scale?: number | 'images' | 'objects';
  /** Pad with the plain median of the edge, as runs of format 1 do. */
  readonly edgeMedian?: boolean;
}

/** What many images have in common, so that it is held once. */
export interface Kind {
  readonly original: ImageShape;
  readonly alpha: boolean;
  readonly white?: number;
  /** Stored values over the file's. Resampled 8-bit images are kept in 16 bits. */
  readonly gain: number;
  /** The file's pixels to one of the model's. */
  readonly scale: number;
}

type Pixels = Pick<Picture, 'shape' | 'values' | 'white' | 'alpha' | 'segments'>;

/** Holds images' pixels at one size. Until that size is known, they are held as they came. */
export class Shelf {
  readonly kinds: Kind[] = [];
  size?: Size;
  /** The common scale, where there is one. */
  scale?: number;
  private images = new Store();
  private segments = new Store();
  private segmented = 0;
  private readonly known = new Map<string, Kind>();

  constructor(private readonly fitting: Fitting) {
    const { size, scale } = fitting;
    if (typeof scale === 'number') this.scale = scale;
    if (typeof size !== 'string' && typeof scale !== 'string') this.size = size;
  }

  add(picture: Pixels): void {
    const [height, width] = picture.shape;
    const [first = picture.shape] = [this.kinds[0]?.original];
    const isOdd = first[0] !== height || first[1] !== width || !this.wouldKeep(first);
    if (!this.size && !this.fitting.scale && isOdd) this.refit([FALLBACK, FALLBACK]);
    this.keep(picture);
  }

  /** Fixes the size, after the last image. */
  settle(): Size {
    if (this.size) return this.size;
    const { size, scale } = this.fitting;
    const shapes = [...this.known.values()].map(({ original }) => original);
    const [[height, width]] = shapes;
    const isUniform = shapes.every((shape) => shape[0] === height && shape[1] === width);
    if (typeof size === 'string' && scale !== 'objects' && isUniform && this.wouldKeep(shapes[0])) {
      this.scale = scale ? 1 : undefined;
      this.size = [height, width];
      return this.size;
    }
    const reach = (to: Size): number => {
      const steps = this.kinds.map(({ original }) => stepFor(original, to));
      // One clump or scratch must not shrink every object.
      const limit = scale === 'objects' ? 1.5 * quantile(steps, steps.length < 10 ? 1 : 0.9) : Infinity;
      return steps.reduce((most, step) => (step <= limit ? Math.max(most, step) : most), 0);
    };
    const side = Math.max(16, Math.min(FALLBACK, 8 * Math.ceil(reach([8, 8]))));
    const chosen: Size = typeof size === 'string' ? [side, side] : size;
    this.scale = Math.max(1, reach(chosen));
    this.refit(chosen);
    return chosen;
  }

  /** Not to be written to. */
  valuesOf(index: number): Values {
    return this.images.get(index);
  }

  /** Undefined unless every image has segments. */
  get segmentsOf(): ((index: number) => Uint8Array) | undefined {
    const { segments } = this;
    return this.segmented === this.kinds.length ? (index) => Uint8Array.from(segments.get(index)) : undefined;
  }

  private wouldKeep([height, width]: ImageShape): boolean {
    return this.fitting.size === 'own' || (height === width && height <= LARGEST_KEPT);
  }

  private refit(size: Size): void {
    const { images, segmentsOf } = this;
    const earlier = this.kinds.splice(0);
    this.size = size;
    this.images = new Store();
    this.segments = new Store();
    this.segmented = 0;
    for (const [index, { original, white, alpha }] of earlier.entries())
      this.keep({ shape: original, values: images.get(index), white, alpha, segments: segmentsOf?.(index) });
  }

  private keep(picture: Pixels): void {
    const { shape, values, white, alpha = false, segments } = picture;
    const { size = [shape[0], shape[1]] } = this;
    const scale = this.scale ?? stepFor(shape, size);
    const fits = shape[0] === size[0] && shape[1] === size[1] && scale === 1;
    const gain = !fits && white === 255 ? 257 : 1;
    if (fits) this.images.add(values);
    else {
      const ground = this.fitting.edgeMedian ? groundColour(values, shape) : undefined;
      const isCovered = shape[0] / scale >= size[0] && shape[1] / scale >= size[1];
      const fitted = new Float32Array(
        resample(values, shape, size, scale, ground ?? (isCovered ? [0] : groundOf(picture))),
      );
      if (gain > 1) for (let i = 0; i < fitted.length; i++) fitted[i] = Math.round(fitted[i] * gain);
      this.images.add(gain === 1 ? fitted : new Uint16Array(fitted));
    }
    if (segments) {
      this.segments.add(fits ? segments : fitSegments(segments, shape, size, scale));
      this.segmented++;
    }
    const key = `${shape[0]},${shape[1]},${shape[2]};${white};${alpha};${gain};${scale}`;
    const kind = this.known.get(key) ?? { original: shape, alpha, white, gain, scale };
    this.known.set(key, kind);
    this.kinds.push(kind);
  }
}
