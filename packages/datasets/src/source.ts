import type {
  FindOptions,
  Labels,
  MaskOptions,
  Origin,
  OriginOptions,
  Raster,
  Region,
  Subject,
  Window,
} from '@gsub/fields/internal';
import { DataError, type ImageShape, type Shape, type Values } from '@gsub/support/internal';

export { DataError, type Values };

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
export interface Picture extends Raster {
  /** Of a volume, where its file or the user says. */
  readonly spacing?: Spacing;
  /** A pixel's width in micrometres, where its file or the user says. */
  readonly pixelSize?: number;
  /** That width, counted in the pixels that all images are brought to. Default 1. */
  readonly zoom?: number;
  /** Where it was cropped: the part that is left of the file's `grid`. */
  readonly window?: Window & { readonly grid: readonly number[] };
  /** What its file calls its channels. */
  readonly channelNames?: readonly string[];
  /** The stored number type, such as "uint16". */
  readonly type: string;
  readonly name?: string;
  readonly label?: string;
  readonly segments?: Uint8Array;
  /** Of an object that was cut out: 1 on its mask, and 0 elsewhere. */
  readonly silhouette?: Uint8Array;
  /** How many objects the scene has, seen or not. */
  readonly objects?: number;
  /** The file that it came from, within its folder or zip. */
  readonly file?: string;
  /** Its place in a stack, from 1. */
  readonly page?: number;
  /** Whether it is a page of a TIFF that does not say what its pages are. */
  readonly isPlainPage?: boolean;
  readonly origin?: Origin;
  readonly columns?: Readonly<Record<string, string | number>>;
  /** In a shard: the place of its file, or of itself, among all. */
  readonly order?: number;
}

/** A picture that is known to be flat. */
export type Image = Omit<Picture, 'shape'> & { readonly shape: ImageShape };

export interface ReadOptions extends OriginOptions, MaskOptions {
  /** What holds the images: an array of an .npz, HDF5 or Zarr file, a FITS extension, an OME-TIFF's series, or a TFRecord's feature. */
  key?: string;
  /** An array's axes, from the letters n, d (depth), h, w and c: "nhwc", "nchw", "hwn", "ndhw". Signals have no h. */
  layout?: string;
  /** Stacks are volumes, and not sets of images. */
  volumes?: boolean;
  /** The size of a voxel along z, y and x, in any one unit. Default: the file's, or else cubes. */
  spacing?: Spacing;
  /** A pixel's width in micrometres, for all the files. Default: each file's own. */
  pixelSize?: number;
  /** Which part to read, where the data has parts. */
  split?: Split;
  /** The part to read where the data has parts and `split` is not given. Default `'train'`. */
  defaultSplit?: Split;
  /** A CSV or .xlsx file with a column of file names or wells, and one of labels. */
  labels?: string;
  /** The heading of its column of labels, where it has several. */
  labelColumn?: string;
  /** Read only the files that match one of these patterns, such as "*_DAPI.tif" or "plate1/**". */
  include?: readonly string[];
  exclude?: readonly string[];
  /** Joins files whose names differ by these, such as "_w1" and "_w2", as the channels of one image. */
  channelSuffixes?: readonly string[];
  /** Masks or outlines of the fields: a file, a folder, a zip or a pattern. Each object is cut out. */
  masks?: string;
}

/** Gives each field its mask, in the order that the fields are read. */
export interface Masks {
  /** Whether a file is one of them, and so is not a field. */
  has(path: string): boolean;
  /** Whether they have no images, and are read as silhouettes. */
  readonly areFields?: boolean;
  /** Decides which is whose, before any field is read. */
  pairWith(fields: readonly Subject[]): void;
  isOnePage(field: Picture): Promise<boolean>;
  labelsFor(field: Picture): Promise<Labels>;
  /** Passes over a field's page of a stack of masks. */
  skip(field: Picture): Promise<void>;
  /** What was assumed of them, and what was left over. */
  notes(): string[];
  close(): Promise<void>;
}

/** A field and the objects that are kept of it, or an image that is one object, at the file's own size and in its units. */
export interface Original {
  readonly field: Picture;
  /** Of a field: its objects, and the labels of those that are kept. */
  readonly labels?: Labels;
  readonly objects?: readonly number[];
  /** The channels that are kept, without opacity. */
  readonly channels: readonly number[];
  /** What goes into the set, with only the selected channels. */
  readonly items: readonly Picture[];
}

/** A shipped segmenter's name or a run's folder, and the hash of its weights. */
export interface SegmenterId {
  readonly source: string;
  readonly hash: string;
}

/** What a set may hold beside its images. */
export type Extra = 'detail' | 'silhouette';

/** What the library asks of a reading, beyond a user's options. */
export interface Hooks {
  onField?(field: Picture, labels: Labels, kept: readonly Region[]): Promise<void>;
  /** Called in the order of the set. Images that are scaled already have no originals. */
  onOriginal?(original: Original): void | Promise<void>;
  /** Default: what the run that is read `like` had. A ragged set's images have different sizes, and each is resized by itself. */
  readonly extra?: Extra | 'detail if ragged';
  /** Finds a field's objects in place of masks. `id` is the segmenter that the caller asks for, where it asks for any. */
  readonly segmenter?: {
    readonly id?: SegmenterId;
    segment(id: SegmenterId, field: Picture, options: FindOptions): Promise<Labels>;
  };
  /** The masks of a second compartment, for the labels' `inner`. */
  readonly innerMasks?: string;
  /** Keep the other columns of the table of labels, and of the table at `tablePath`. */
  readonly keepsColumns?: boolean;
  readonly tablePath?: string;
  /** Read only every `count`th file, or every `count`th image where there are fewer files. `index` is from 0. */
  readonly shard?: { readonly index: number; readonly count: number };
}

/** What was understood of the data, and what did not match. Lists hold names. */
export interface Findings {
  /** The instruments whose naming the files have. */
  namings?: readonly string[];
  maskKind?: string;
  /** In micrometres, as the files or the user say. */
  pixelSizes?: readonly number[];
  withoutMask?: readonly string[];
  masksWithoutImage?: readonly string[];
  withoutObject?: readonly string[];
  withoutRow?: readonly string[];
  rowsWithoutImage?: readonly string[];
}

/** How far the reading is, in files or else in one file's images. */
export interface ReadProgress {
  done: number;
  total?: number;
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
    readonly channelNames?: readonly string[];
    readonly namePattern?: string;
    readonly pixelSize?: number;
    readonly isPixelSizeGiven?: boolean;
    readonly intensity?: object;
    readonly spacing?: Spacing;
    readonly source: { readonly shape: Shape; readonly spacing?: Spacing; readonly pixelSize?: number };
  };
  /** Whether the files are for a run of release e55aa01 or before. Ask `keepsOldReading`. */
  readonly isForOldRun?: boolean;
  /** Whether the file is one of a folder's, so that its images need its name. */
  readonly inFolder?: boolean;
  /** Whether other files are read with it, so that it is probably one image and not a set. */
  readonly isOneOfMany?: boolean;
  /** Whether the file is one channel or plane of an image that is being joined. */
  readonly isJoining?: boolean;
  /** The one image of a stack that is wanted, from 0. A reader that can go straight to it gives it alone, with its `order`. */
  readonly seeks?: number;
  /** Whether masks are being read, so that a palette's indices are wanted and not its colours. */
  wantsIndices?: boolean;
  /** Set where there are tables. It joins them to the images, and gives any labels. */
  relabel?: (
    names: readonly string[],
    origins: readonly (Origin | undefined)[],
  ) => (string | undefined)[] | undefined;
  /** Set where a table has wells, so that the names probably do. */
  expectsWells?: boolean;
  /** Set to the tables' other columns. */
  table?: Readonly<Record<string, readonly string[]>>;
  /** Set to the headings among them that a table declares to be text. */
  texts?: readonly string[];
  /** Set to the pixel sizes in the files' headers, before any picture is given. */
  pixelSizes?: readonly number[];
  /** Set to the channels that files were joined as, by their naming. */
  channelNames?: readonly string[];
  /** Whether objects are cut out of the images, so that a table may have a row for each. */
  readonly cutsObjects?: boolean;
  readonly findings?: Findings;
  readonly progress?: ReadProgress;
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

/** A reader says how many images its file has, where that file is all the data. */
export function expectImages({ progress, inFolder }: Reading, count: number): void {
  if (progress && !inFolder) progress.total = count;
}

export function report({ findings }: Reading, more: Findings): void {
  if (findings) Object.assign(findings, more);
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
