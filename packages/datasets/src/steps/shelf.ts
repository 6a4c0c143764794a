import { channelsOf, gridOf, isVolume, quantile, type Shape, UsageError } from '@gsub/support/internal';
import { assertPlausible } from '../arrays/limits.js';
import type { Picture, Spacing, Values } from '../source.js';
import { groundOf } from './ground.js';
import { fitSegments, groundColour, resample, stepFor } from './resize.js';
import { stretchOf } from './spacing.js';
import { Store } from './store.js';

export type Size = readonly number[];

/** A number is every side. `'own'` keeps one common size, and `'auto'` only one that is square and not too large. */
export type SizeChoice = number | Size | 'own' | 'auto';

/** For signals, images and volumes: the longest side that `'auto'` keeps, and the side that others get. */
const SIDES = [
  { largestKept: 4096, fallback: 256 },
  { largestKept: 128, fallback: 64 },
  { largestKept: 64, fallback: 32 },
];

/** One number, or a square, stands for every side. */
export function sidesOf(choice: number | Size, axes: number): Size {
  const sides = [choice].flat();
  return sides.length < 3 && sides[0] === sides.at(-1) ? new Array(axes).fill(sides[0]) : sides;
}

/** A choice of size, for items of `shape`. */
export function sizeFor(choice: number | Size, shape: Shape): Size {
  const size = sidesOf(choice, shape.length - 1);
  if (size.length !== shape.length - 1)
    throw new UsageError(
      `The size ${size.join('×')} does not suit data of ${gridOf(shape).join('×')}${size.length === 3 ? '. For volumes, pass `volumes`' : ''}.`,
    );
  if (isVolume(shape)) assertPlausible('`size`', [...size, channelsOf(shape)], 8);
  return size;
}

export interface Fitting {
  readonly size: SizeChoice;
  /** One scale for all images: a number of their pixels to one of the model's, or the least at which they all fit. Objects' outliers need not. */
  readonly scale?: number | 'images' | 'objects';
  /** Pad with the plain median of the edge, as runs of format 1 do. */
  readonly edgeMedian?: boolean;
  /** Leave voxels that are not cubes as they are, where the size is their own. */
  readonly keepsVoxels?: boolean;
}

/** What many images have in common, so that it is held once. */
export interface Kind {
  readonly original: Shape;
  readonly alpha: boolean;
  readonly white?: number;
  /** Stored values over the file's. Resampled 8-bit images are kept in 16 bits. */
  readonly gain: number;
  /** The pixels that all images are brought to, to one of the model's. Then the file's own, along each axis. */
  readonly scale: number;
  readonly steps: readonly number[];
  readonly spacing?: Spacing;
  readonly zoom: number;
  /** Its sides, in the pixels that all images are brought to. */
  readonly extent: Size;
}

type Pixels = Pick<Picture, 'shape' | 'values' | 'white' | 'alpha' | 'segments' | 'spacing' | 'zoom'>;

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
    if (typeof fitting.scale === 'number') this.scale = fitting.scale;
  }

  add(picture: Pixels): void {
    const { size, scale } = this.fitting;
    const { shape } = picture;
    const given = typeof size === 'string' ? undefined : sizeFor(size, shape);
    const [{ original, extent: first } = { original: shape, extent: this.extentOf(picture) }] = this.kinds;
    if (original.length !== shape.length) throw new Error('it mixes items with different numbers of axes');
    if (typeof scale !== 'string') this.size ??= given;
    if (!this.size && !scale) {
      if (String(first) !== String(this.extentOf(picture)) || !this.wouldKeep(first))
        this.refit(sizeFor(SIDES[shape.length - 2].fallback, shape));
    }
    this.keep(picture);
  }

  /** Fixes the size, after the last image. */
  settle(): Size {
    if (this.size) return this.size;
    const { size, scale } = this.fitting;
    const kinds = [...this.known.values()];
    const [{ original, extent: first }] = kinds;
    const isUniform = kinds.every(({ extent }) => String(extent) === String(first));
    if (typeof size === 'string' && scale !== 'objects' && isUniform && this.wouldKeep(first)) {
      const own = sizeFor(first.map(Math.round), original);
      this.scale = scale ? 1 : undefined;
      if (kinds.some((kind) => String(gridOf(kind.original)) !== String(first))) this.refit(own);
      this.size = own;
      return own;
    }
    const reach = (to: Size): number => {
      const steps = this.kinds.map(({ extent }) => stepFor(extent, to));
      // One clump or scratch must not shrink every object.
      const limit = scale === 'objects' ? 1.5 * quantile(steps, steps.length < 10 ? 1 : 0.9) : Infinity;
      return steps.reduce((most, step) => (step <= limit ? Math.max(most, step) : most), 0);
    };
    const side = Math.max(
      16,
      Math.min(SIDES[first.length - 1].fallback, 8 * Math.ceil(reach(sizeFor(8, original)))),
    );
    const chosen = sizeFor(typeof size === 'string' ? side : size, original);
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

  private extentOf(picture: Pixels): Size {
    const { size, keepsVoxels } = this.fitting;
    const grid = gridOf(picture.shape);
    return keepsVoxels && size === 'own'
      ? grid
      : stretchOf(picture).map((stretch, axis) => stretch * grid[axis] * (picture.zoom ?? 1));
  }

  private wouldKeep(extent: Size): boolean {
    const { largestKept } = SIDES[extent.length - 1];
    return this.fitting.size === 'own' || extent.every((side) => side === extent[0] && side <= largestKept);
  }

  private refit(size: Size): void {
    const { images, segmentsOf } = this;
    const earlier = this.kinds.splice(0);
    this.size = size;
    this.images = new Store();
    this.segments = new Store();
    this.segmented = 0;
    for (const [index, { original, white, alpha, spacing, zoom }] of earlier.entries())
      this.keep({
        shape: original,
        values: images.get(index),
        white,
        alpha,
        spacing,
        zoom,
        segments: segmentsOf?.(index),
      });
  }

  private keep(picture: Pixels): void {
    const { shape, values, white, alpha = false, segments, spacing, zoom = 1 } = picture;
    const [grid, extent] = [gridOf(shape), this.extentOf(picture)];
    const { size = grid } = this;
    const scale = this.size ? (this.scale ?? stepFor(extent, size)) : 1;
    const steps = grid.map((side, axis) => (this.size ? scale / (extent[axis] / side) : 1));
    const fits = grid.every((side, axis) => side === size[axis] && steps[axis] === 1);
    const gain = !fits && white === 255 ? 257 : 1;
    if (fits) this.images.add(values);
    else {
      const ground = this.fitting.edgeMedian ? groundColour(values, shape) : undefined;
      const isCovered = grid.every((side, axis) => side / steps[axis] >= size[axis]);
      const fitted = new Float32Array(
        resample(values, shape, size, steps, ground ?? (isCovered ? [0] : groundOf(picture))),
      );
      if (gain > 1) for (let i = 0; i < fitted.length; i++) fitted[i] = Math.round(fitted[i] * gain);
      this.images.add(gain === 1 ? fitted : new Uint16Array(fitted));
    }
    if (segments) {
      this.segments.add(fits ? segments : fitSegments(segments, grid, size, steps));
      this.segmented++;
    }
    const key = `${shape};${spacing};${zoom};${white};${alpha};${gain};${scale}`;
    const kind = this.known.get(key) ?? {
      original: shape,
      alpha,
      white,
      gain,
      scale,
      steps,
      spacing,
      zoom,
      extent,
    };
    this.known.set(key, kind);
    this.kinds.push(kind);
  }
}
