import type { ImageArray } from '@gsub/datasets';
import type { AnySet } from '@gsub/datasets/internal';
import { LOAD_OPTIONS, type LoadOptions } from '@gsub/datasets/internal';
import type { SettingRule } from '@gsub/support/internal';

/** A file, a folder, a zip or a data set's name; or images in memory, which is all that a browser takes. */
export type Data = string | AnySet | ImageArray;

export const BACKENDS = ['wasm', 'cpu', 'tensorflow'] as const;
export type BackendName = (typeof BACKENDS)[number];

export interface Engine {
  /** Default: the backend in use, or else wasm. */
  backend?: BackendName;
  /** The wasm backend's kernels. Both give the same bits. Default: native ones where they are built. */
  kernels?: 'wasm' | 'native';
}

export const ENGINE_OPTIONS: Record<keyof Engine, SettingRule> = {
  backend: BACKENDS,
  kernels: ['wasm', 'native'],
};

export interface Progress {
  /** Such as "reading images", "training" or "encoding". */
  readonly stage: string;
  readonly done: number;
  /** Undefined where it is not known yet. */
  readonly total?: number;
  /** A few words for people, such as the loss. */
  readonly detail?: string;
}

/** How a long call is followed and stopped. */
export interface Watch {
  onProgress?: (progress: Progress) => void;
  /** Hears at once what was assumed or left out. The result has the same in `notes` and `skipped`. */
  onNote?: (note: string) => void;
  /** Ends the call with the signal's reason. Training instead saves a checkpoint and returns. */
  signal?: AbortSignal;
}

export const WATCH_OPTIONS: Record<keyof Watch, SettingRule> = {
  onProgress: 'function',
  onNote: 'function',
  signal: 'any',
};

/** How to read the data: those of `loadImages` that the run does not decide. */
export type DataOptions = Omit<
  LoadOptions,
  'like' | 'size' | 'keepSize' | 'intensity' | 'raw' | 'defaultSplit' | 'onImage' | 'onDownload' | 'signal'
> & {
  /** Cuts objects out of whole fields with a segmenter, in place of masks: a run's folder, or `'nuclei'`. */
  segmenter?: string;
};

const { like, size, keepSize, intensity, raw, defaultSplit, onImage, onDownload, signal, ...rest } =
  LOAD_OPTIONS;
export const DATA_OPTIONS: Record<keyof DataOptions, SettingRule> = { ...rest, segmenter: 'text' };

export interface Sharing extends Watch {
  /** Default: one for each core, up to 8, where there are enough images. A browser has one. */
  threads?: number;
}

export interface JobOptions extends DataOptions, Watch {}

const megabytes = (bytes: number): number => Math.floor(bytes / 1e6);

/** The options that make `loadImages` report to a watcher. */
export const reportsTo = ({ onProgress, signal }: Watch): LoadOptions => ({
  signal,
  onImage: (_, { done, total }) => onProgress?.({ stage: 'reading images', done, total }),
  onDownload: (file, received, total) =>
    onProgress?.({
      stage: 'downloading',
      done: megabytes(received),
      total: total && megabytes(total) + 1,
      detail: `MB of ${file.split(/[\\/]/).at(-1)}`,
    }),
});

/** What reports the share of a stage that is done, and stops it at the signal. */
export const shareReporter =
  (stage: string, { onProgress, signal }: Watch) =>
  (share: number): void => {
    onProgress?.({ stage, done: Math.round(100 * share), total: 100 });
    signal?.throwIfAborted();
  };
