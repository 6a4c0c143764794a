import type { ImageShape } from './image-set.js';

export type Values =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

export const SPLITS = ['train', 'val', 'test'] as const;
export type Split = (typeof SPLITS)[number];

export const splitChoice = (splits: readonly Split[]): string =>
  `\`split: ${splits.map((split) => `'${split}'`).join(' or ')}\``;

export const RECIPES = ['colored-dsprites', 'colored-fashion-mnist', 'clevr', 'clevr6'] as const;
export type Recipe = (typeof RECIPES)[number];

/** A 16,384×16,384 image. */
export const MOST_PIXELS: number = 2 ** 28;
/** One image's values, one record, or an array that cannot be streamed. */
export const MOST_BYTES: number = 2 ** 31 - 1;

/** One image as its file has it. */
export interface Picture {
  readonly shape: ImageShape;
  readonly values: Values;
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
}

export interface ReadOptions {
  /** The array of an .npz file, or the feature of a TFRecord, that holds the images. */
  key?: string;
  /** An array's axes, from the letters n, h, w and c: "nhwc", "nchw", "hwn". */
  layout?: string;
  /** Which part to read, where the data has parts. */
  split?: Split;
  /** The part to read where the data has parts and `split` is not given. Default `'train'`. */
  defaultSplit?: Split;
  /** A CSV file with a column of file names and one of labels. */
  labels?: string;
  /** The heading of its column of labels, where it has several. */
  labelColumn?: string;
}

/** What a reader is given. It reports through `notes` and `skipped`. */
export interface Reading extends ReadOptions {
  readonly notes: string[];
  readonly skipped: { name: string; reason: string }[];
  /** Set by a reader that chose a part, so that a `split` which nothing heeded is an error. */
  splitRead?: Split;
  /** The `key` and `layout` that a run was trained with. They apply where they fit the data, and nothing else is given. */
  readonly remembered?: {
    readonly key?: string;
    readonly layout?: string;
    readonly source: { readonly shape: ImageShape };
  };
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
