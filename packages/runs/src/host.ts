import type { JpegEncoder, SheetSource } from '@gsub/atlas/internal';
import type { AnySet, Hooks, LoadedImages, LoadOptions, WholeField } from '@gsub/datasets/internal';
import type { Labels } from '@gsub/fields/internal';
import type { Shape } from '@gsub/support/internal';
import type { Lock } from '@gsub/support/node/internal';
import type {
  Checkpoint,
  Examples,
  FitOptions,
  ModelFiles,
  RunConfig,
  SavedModel,
  Threads,
  Trainable,
} from '@gsub/train';
import type { Metric } from '@gsub/train/internal';
import type { StageRecord } from './explore/stored/record.js';
import type { Store } from './explore/stored/store.js';
import type { WeightsSearch } from './features/published.js';
import type { Measurer, Recipe } from './jobs/measurement.js';
import type { Engine } from './options/common.js';
import type { ExploreFlags } from './options/exploring.js';
import type { CompareOptions, Comparison, Exported, ExportOptions } from './options/results.js';
import type { Table, TableFormat } from './table/table.js';

export type OutputFormat = '.npy' | '.npz' | '.csv' | '.html' | 'folder';

/** A result for each image, made as it is written. */
export interface Stream<T> {
  readonly set: AnySet;
  readonly items: AsyncIterable<T>;
  /** All the same, unless the output is a folder. */
  shapeOf(index: number): Shape;
  readonly alpha: boolean;
  /** Whether an .npz file gets the labels too. */
  readonly withLabels?: boolean;
}

/** `of` changes with anything that the pictures depend on. */
export type ThumbnailsHeading = Omit<SheetSource, 'sheet'> & { readonly of: string };

/** Another thread, which measures images. */
export interface Helper {
  readonly ready: Promise<unknown>;
  readonly measure: Measurer;
  stop(): Promise<unknown>;
}

export interface Disk {
  exists(path: string): boolean;
  isSamePlace(a: string, b: string): boolean;
  /** The last part of a path. */
  nameOf(path: string): string;
  resolve(path: string): string;
  join(...parts: string[]): string;
  loadImages(data: string, options: LoadOptions, hooks?: Hooks): Promise<LoadedImages>;
  openFields(
    data: string,
    options: LoadOptions,
    told: { notes: string[]; skipped: { name: string; reason: string }[] },
  ): AsyncIterable<WholeField>;
  /** Whether the name is that of images which are made on demand, and of any that are made, as the cells are. */
  isGenerator(data: string): boolean;
  isGenerated(data: string): boolean;
  /** Hashes of some of the images, of all of them, of a text and of a file. */
  fingerprint(set: AnySet): string;
  fingerprintOfAll(loaded: LoadedImages): string;
  hash(text: string): string;
  /** A CRC that goes on from `earlier`. */
  checksum(values: ArrayBufferView, earlier: number): number;
  hashOfFile(path: string): string;

  readModel(folder: string | URL): SavedModel;
  readConfig(folder: string): RunConfig;
  /** A pretrained network's file, or that in a folder. */
  readWeights(path: string): Uint8Array;
  /** It needs the folder's lock. */
  readModelFiles(folder: string): ModelFiles;
  readMetrics(folder: string): Metric[];
  readCheckpoint(folder: string): Checkpoint;
  readStage(folder: string, name: string): StageRecord | undefined;
  /** Those of `names` that an .npz file has. Undefined where there is no such file. */
  readArrays(file: string, names: readonly string[]): Promise<Record<string, ArrayLike<unknown>> | undefined>;
  /** Where the trained run is that `resume` goes on with. */
  resumedFolder(folder: string): string;
  /** The files there that `explore` would replace. */
  outputsIn(folder: string): string[];

  /** Makes the folder, and keeps every other writer out of it until `work` ends. */
  withLock<T>(folder: string, work: (lock: Lock) => Promise<T>): Promise<T>;
  openStore(folder: string, lock: Lock): Store;
  fitRun(
    folder: string,
    lock: Lock,
    model: Trainable,
    examples: Examples,
    options: FitOptions & {
      existing: 'refuse' | 'resume' | 'overwrite';
      format: 1 | 2;
      data: RunConfig['data'];
    },
  ): Promise<{ step: number }>;

  /** Checks `out` before any work is done: that it is one of `formats`, and would not replace `data`. */
  outputFormat<F extends OutputFormat>(out: string, data: string | undefined, formats: readonly F[]): F;
  writeImages(out: string, format: '.npy' | '.npz' | 'folder', images: Stream<Float32Array>): Promise<void>;
  writeSegments(out: string, format: '.npz' | 'folder', segments: Stream<Uint8Array>): Promise<void>;
  /** Gives what writes a field's labels into the folder, as a TIFF under the field's name. */
  labelWriter(out: string): (name: string, labels: Labels) => Promise<void>;
  writeTable(out: string, format: TableFormat, table: Table): Promise<void>;
  /** What each of a table's columns is. */
  writeColumnList(out: string, table: Table): Promise<void>;
  /** A folder of PNGs, or of TIFF and MRC volumes, with the same in float32 beside them. */
  writeAverages(out: string, set: AnySet, alpha: boolean): Promise<void>;
  /** Records in `draft` where the data of the run in `folder` is. */
  writeSource(draft: string, folder: string, data: string, flags: ExploreFlags): Promise<void>;
  /** It takes those of the run in `folder`, where they have the same heading. */
  writeThumbnails(
    draft: string,
    folder: string,
    heading: ThumbnailsHeading,
    sheets: () => AsyncIterable<Uint8Array>,
  ): Promise<void>;
  /** They are loaded when they are called. */
  compare(run: string, options: CompareOptions): Promise<Comparison>;
  exportRun(run: string, options: ExportOptions): Promise<Exported>;
  writeFile(out: string, contents: string | Uint8Array): Promise<void>;
}

/** What differs between Node and a browser. */
export interface Host {
  readonly disk?: Disk;
  threads(engine: Engine, count?: number): Threads | undefined;
  measurers(engine: Engine, recipe: Recipe, count: number): Helper[];
  /** DINOv2's, from the cache, or else downloaded where that is allowed. */
  publishedWeights(search: WeightsSearch): Promise<Uint8Array>;
  readonly encodeJpeg: JpegEncoder;
  useTensorflow(): Promise<void>;
}
