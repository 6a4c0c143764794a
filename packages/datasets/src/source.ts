import type { ImageShape, Shape } from '@gsub/support/internal';
import type { Labels, Region } from './objects/regions.js';

export type Values =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

export const SPLITS = ['train', 'val', 'test'] as const;
export type Split = (typeof SPLITS)[number];

export const splitChoice = (splits: readonly Split[]): string =>
  `\`split: ${splits.map((split) => `'${split}'`).join(' or ')}\``;

export const RECIPES = [
  'colored-dsprites',
  'colored-fashion-mnist',
  'multi-dsprites',
  'one-colour-dsprites',
  'clevr',
  'clevr6',
] as const;
export type Recipe = (typeof RECIPES)[number];

/** A 16,384×16,384 image. */
export const MOST_PIXELS: number = 2 ** 28;
/** One image's values, one record, or an array that cannot be streamed. */
export const MOST_BYTES: number = 2 ** 31 - 1;

/** The distance between neighbouring voxels along the depth, the height and the width, in any one unit. */
export type Spacing = readonly number[];

/** One image or volume as its file has it. */
export interface Picture {
  readonly shape: Shape;
  readonly values: Values;
  /** Of a volume, where its file or the user says. */
  readonly spacing?: Spacing;
  /** The value of white, where the format says. Otherwise it is worked out from all the values. */
  readonly white?: number;
  /** The stored number type, such as "uint16". */
  readonly type: string;
  /** Whether the last channel is opacity. */
  readonly alpha?: boolean;
  readonly name?: string;
  readonly label?: string;
  readonly segments?: Uint8Array;
  /** How many objects the scene has, seen or not. */
  readonly objects?: number;
  /** The file that it came from, within its folder or zip. */
  readonly file?: string;
  /** Whether each channel is a measurement of its own, and not a colour. */
  readonly areStains?: boolean;
  /** Whether compression has changed its values, as JPEG's does. */
  readonly isLossy?: boolean;
  readonly columns?: Readonly<Record<string, string | number>>;
  /** In a shard: the place of its file, or of itself, among all. */
  readonly order?: number;
}

/** A picture that is known to be flat. */
export type Image = Omit<Picture, 'shape'> & { readonly shape: ImageShape };

export interface ReadOptions {
  /** What holds the images: an array of an .npz, HDF5 or Zarr file, a FITS extension, an OME-TIFF's series, or a TFRecord's feature. */
  key?: string;
  /** An array's axes, from the letters n, d (depth), h, w and c: "nhwc", "nchw", "hwn", "ndhw". Signals have no h. */
  layout?: string;
  /** Stacks are volumes, and not sets of images. */
  volumes?: boolean;
  /** The size of a voxel along z, y and x, in any one unit. Default: the file's, or else cubes. */
  spacing?: Spacing;
  /** Which part to read, where the data has parts. */
  split?: Split;
  /** The part to read where the data has parts and `split` is not given. Default `'train'`. */
  defaultSplit?: Split;
  /** A CSV file with a column of file names and one of labels. */
  labels?: string;
  /** The heading of its column of labels, where it has several. */
  labelColumn?: string;
  /** Read only the files that match one of these patterns, such as "*_DAPI.tif" or "plate1/**". */
  include?: readonly string[];
  exclude?: readonly string[];
  /** Joins files whose names differ by these, such as "_w1" and "_w2", as the channels of one image. */
  channelSuffixes?: readonly string[];
  /** Label or binary masks of the fields: a file, a folder, a zip or a pattern. Each object is cut out. */
  masks?: string;
}

/** Gives each field its mask, in the order that the fields are read. */
export interface Masks {
  /** Whether a file is one of them, and so is not a field. */
  has(path: string): boolean;
  next(field: Picture): Promise<Picture>;
  close(): Promise<void>;
}

/** What the library asks of a reading, beyond a user's options. */
export interface Hooks {
  onField?(field: Picture, labels: Labels, kept: readonly Region[]): Promise<void>;
  /** Keep the other columns of the table of labels, and of the table at `tablePath`. */
  readonly keepsColumns?: boolean;
  readonly tablePath?: string;
  /** Read only every `count`th file, or every `count`th image where there are fewer files. `index` is from 0. */
  readonly shard?: { readonly index: number; readonly count: number };
}

/** What a reader is given. It reports through `notes` and `skipped`. */
export interface Reading extends ReadOptions, Hooks {
  readonly notes: string[];
  readonly skipped: { name: string; reason: string }[];
  /** Set by a reader that chose a part, so that a `split` which nothing heeded is an error. */
  splitRead?: Split;
  /** The `key` and `layout` that a run was trained with. They apply where they fit the data, and nothing else is given. */
  readonly remembered?: {
    readonly key?: string;
    readonly layout?: string;
    readonly channelSuffixes?: readonly string[];
    readonly intensity?: object;
    readonly spacing?: Spacing;
    readonly source: { readonly shape: Shape; readonly spacing?: Spacing };
  };
  /** Whether the files are for a run of release e55aa01 or before. Ask `keepsOldReading`. */
  readonly isForOldRun?: boolean;
  /** Whether the file is one of a folder's, so that its images need its name. */
  readonly inFolder?: boolean;
  /** Whether a palette's indices are wanted, and not its colours. */
  readonly wantsIndices?: boolean;
  /** Set where a table labels the images. */
  relabel?: (names: readonly string[]) => (string | undefined)[] | undefined;
  /** Set to the tables' other columns. */
  table?: Readonly<Record<string, readonly string[]>>;
  /** Set to the names of the files that will be read. */
  files?: readonly string[];
  /** Set to the suffixes that files were joined by. */
  joinedBy?: readonly string[];
  masksOf?: Masks;
}

/** Whether the files are for a run of format 1, which must go on seeing them as it did. */
export const isFormat1 = ({ remembered }: Reading): boolean =>
  remembered !== undefined && !remembered.intensity;

/** The option says so, or the layout or the run implies it. */
export const wantsVolumes = ({ volumes, layout, remembered }: Reading): boolean =>
  volumes ?? (/d/i.test(layout ?? '') || remembered?.source.shape.length === 4);

/** Many files of a folder give cause for the same note. */
export function noteOnce({ notes }: Reading, note: string): void {
  if (!notes.includes(note)) notes.push(note);
}

/** A run stores this, and goes on reading files by the rules that it learnt with. Runs of e55aa01 and before have none. */
export const READING_VERSION = 2;

/** Whether to pass over `what` a file says of itself, as an old run's own release did. It tells the user so. */
export function keepsOldReading(reading: Reading, what: string): boolean {
  if (reading.isForOldRun)
    noteOnce(reading, `Ignored ${what}, as the release that made this run did. A new run would heed that.`);
  return reading.isForOldRun ?? false;
}

export type Pictures = AsyncIterable<Picture> | Iterable<Picture>;

/** An error whose message already names the file. */
export class DataError extends Error {
  constructor(
    readonly file: string,
    readonly reason: string,
    options?: ErrorOptions,
  ) {
    super(`${file}: ${reason}${/[.?]$/.test(reason) ? '' : '.'}`, options);
  }
}

/** A shard may have no image, where the data has few. */
export class EmptyShard extends Error {}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  Z_BUF_ERROR: 'it is cut off',
  Z_DATA_ERROR: 'its compressed data is damaged',
};

/** Gives a library's or the system's error the file's name. */
export function named(file: string, error: unknown): DataError {
  if (error instanceof DataError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new DataError(file, CAUSES[code] ?? message.trim().split('\n')[0], { cause: error });
}
