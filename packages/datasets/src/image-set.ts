import { anyOf, checkSettings, gridOf, type ImageShape, type Shape, sizeOf } from '@gsub/support/internal';

/**
 * What else is known of each image, by heading. `scale` is its file's pixels to one of the set's. An object from a field has
 * `field`, `object`, `field_row`, `field_column` and in a volume `field_slice` (its centroid, from 0) and `area`, in the field's pixels.
 * Where they are known, there are `plate`, `well`, `site`, `plane`, `time`, `pixel_size` in micrometres, and `mask_class`.
 */
export type Columns = Readonly<Record<string, readonly string[] | readonly number[]>>;

/** An image at its file's own size, and scaled as the set's are. `step` is its pixels to one of the set's. */
export interface Detail {
  readonly shape: Shape;
  readonly values: Float32Array;
  readonly step: number;
}

export interface ImageSource<S extends Shape = ImageShape> {
  readonly count: number;
  /** [height, width, channels], with a depth before them for volumes. */
  readonly shape: S;
  /** A new array of `shape`, with values nominally from 0 to 1. */
  image(index: number): Float32Array;
  /** Each pixel's object, with 0 for the background. */
  segments?(index: number): Uint8Array;
  /** Indices into `classes`, or −1 for an image with no label. */
  readonly labels?: Int32Array;
  readonly classes?: readonly string[];
  /** File names, where the images had any. */
  readonly names?: readonly string[];
  readonly columns?: Columns;
  /** @internal Undefined for an image that was not resized. */
  detail?(index: number): Detail | undefined;
  /** @internal The share of each pixel that the object's mask covers. */
  silhouette?(index: number): Float32Array;
}

interface Column<T> {
  readonly shape: number[];
  readonly values: T;
}

export type ImageBatch = { images: Column<Float32Array> } & Partial<
  Record<'labels' | 'segments', Column<Int32Array>>
>;

/**
 * Images or volumes of one shape, made or unpacked on demand. `fit` of `@gsub/train` takes one as it is.
 * @example
 * const grey = new ImageSet({ count: 3, shape: [8, 8, 1], image: (i) => new Float32Array(64).fill(i / 2) });
 */
export class ImageSet<S extends Shape = ImageShape> implements ImageSource<S> {
  readonly count: number;
  readonly shape: S;
  readonly labels?: Int32Array;
  readonly classes?: readonly string[];
  readonly names?: readonly string[];
  readonly columns?: Columns;
  readonly segments?: (index: number) => Uint8Array;
  /** @internal */
  readonly detail?: (index: number) => Detail | undefined;
  /** @internal */
  readonly silhouette?: (index: number) => Float32Array;

  constructor(private readonly source: ImageSource<S>) {
    ({
      count: this.count,
      shape: this.shape,
      labels: this.labels,
      classes: this.classes,
      names: this.names,
      columns: this.columns,
      detail: this.detail,
      silhouette: this.silhouette,
    } = source);
    const segments = source.segments?.bind(source);
    this.segments = segments && ((index) => segments(this.checked(index)));
  }

  image(index: number): Float32Array {
    return this.source.image(this.checked(index));
  }

  /** `spent` is an earlier batch, whose arrays are filled again where they have the size. */
  batch(
    indices: readonly number[],
    spent?: { readonly [name: string]: { readonly values: ArrayLike<number> } },
  ): ImageBatch {
    const grid = gridOf(this.shape);
    const stack = <T extends Float32Array | Int32Array>(
      values: T,
      shape: number[],
      read: (index: number) => ArrayLike<number>,
    ): Column<T> => {
      for (const [row, index] of indices.entries())
        values.set(read(index), (row * values.length) / indices.length);
      return { shape: [indices.length, ...shape], values };
    };
    const room = <T extends Float32Array | Int32Array>(
      kind: new (length: number) => T,
      name: string,
      size: number,
    ): T => {
      const values = spent?.[name]?.values;
      return values instanceof kind && values.length === indices.length * size
        ? values
        : new kind(indices.length * size);
    };
    const { labels, segments } = this;

    return {
      images: stack(room(Float32Array, 'images', sizeOf(this.shape)), [...this.shape], (index) =>
        this.image(index),
      ),
      ...(labels && { labels: stack(new Int32Array(indices.length), [], (index) => [labels[index]]) }),
      ...(segments && { segments: stack(room(Int32Array, 'segments', sizeOf(grid)), grid, segments) }),
    };
  }

  /** The images at `indices`, in that order. */
  select(indices: ArrayLike<number>): ImageSet<S> {
    const chosen = Int32Array.from(indices, (index) => this.checked(index));
    const { labels, names, segments, columns, detail, silhouette } = this;
    const pick = <T>(column: readonly T[]): T[] => Array.from(chosen, (index) => column[index]);
    return new ImageSet({
      shape: this.shape,
      classes: this.classes,
      detail: detail && ((index) => detail(chosen[index])),
      silhouette: silhouette && ((index) => silhouette(chosen[index])),
      count: chosen.length,
      image: (index) => this.image(chosen[index]),
      segments: segments && ((index) => segments(chosen[index])),
      labels: labels && chosen.map((index) => labels[index]),
      names: names && pick(names),
      columns:
        columns &&
        Object.fromEntries(
          Object.entries(columns).map(([heading, column]) => [heading, pick(column as string[])]),
        ),
    });
  }

  /** A copy with some parts replaced. */
  with(changes: Partial<ImageSource<S>>): ImageSet<S> {
    checkSettings(
      'with',
      changes,
      anyOf('count', 'shape', 'image', 'segments', 'labels', 'classes', 'names', 'columns', 'detail'),
    );
    const { count, shape, labels, classes, names, segments, columns } = this;
    return new ImageSet({
      count,
      shape,
      labels,
      classes,
      names,
      segments,
      columns,
      image: (index) => this.image(index),
      ...(!changes.image && { detail: this.detail, silhouette: this.silhouette }),
      ...changes,
    });
  }

  private checked(index: number): number {
    if (Number.isInteger(index) && index >= 0 && index < this.count) return index;
    throw new RangeError(`ImageSet: there is no image ${index} among ${this.count}.`);
  }
}

/** Of images, volumes or signals. */
export type AnySet = ImageSet<Shape>;
