import type { JpegEncoder } from '@gsub/atlas/internal';
import type { AnySet, Hooks, LoadedImages, LoadOptions } from '@gsub/datasets/internal';
import type { Loss } from '@gsub/report';
import type { Shape } from '@gsub/support/internal';
import type { FitOptions, RunConfig, SavedModel, Threads, Trainable } from '@gsub/train';
import type { Measurer, Recipe } from './jobs/measurers.js';
import type { Engine } from './options/common.js';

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

/** Values for each image. In a CSV file each has its heading; an .npz file has one array under the block's name. */
export interface Block {
  readonly name: string;
  /** Without them, an image has one value, under the block's name. */
  readonly headings?: readonly string[];
  readonly values: Float32Array | Int32Array | readonly string[];
  /** Whether they index the set's classes, and so go into a CSV file by name. */
  readonly isLabel?: boolean;
}

/** Another thread, which measures images. */
export interface Helper {
  readonly ready: Promise<unknown>;
  readonly measure: Measurer;
  stop(): Promise<unknown>;
}

export interface Disk {
  exists(path: string): boolean;
  remove(path: string): void;
  /** The last part of a path. */
  nameOf(path: string): string;
  join(...parts: string[]): string;
  loadImages(data: string, options: LoadOptions, hooks?: Hooks): Promise<LoadedImages>;
  isGenerator(data: string): boolean;
  fingerprint(set: AnySet): string;

  readModel(folder: string | URL): SavedModel;
  readConfig(folder: string): RunConfig;
  readLosses(folder: string): Loss[];
  fitRun(
    folder: string,
    model: Trainable,
    examples: AnySet,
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
  /** A row for each image: its name, its label where the set has labels, and the blocks. */
  writeTable(out: string, format: '.npz' | '.csv', set: AnySet, blocks: readonly Block[]): Promise<void>;
  /** Replaces a folder of PNGs, or of TIFF and MRC volumes, with the same in float32 beside them. */
  writeAverages(out: string, set: AnySet, alpha: boolean): Promise<void>;
  writeText(out: string, text: string): Promise<void>;
}

/** What differs between Node and a browser. */
export interface Host {
  readonly disk?: Disk;
  threads(engine: Engine, count?: number): Threads | undefined;
  measurers(engine: Engine, recipe: Recipe, count: number): Helper[];
  readonly encodeJpeg: JpegEncoder;
  useTensorflow(): Promise<void>;
}
