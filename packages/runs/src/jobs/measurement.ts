// What passes between the threads that measure images. All of it is plain data.
import type { Element } from '@gsub/groups';
import type { SavedModel } from '@gsub/train';
import type { Item } from '../features/item.js';
import type { EmbeddingModel } from '../features/model.js';

/** What a thread builds its measurer from. */
export type Recipe = (Omit<EmbeddingModel, 'weights'> & { readonly bytes?: Uint8Array }) | SavedModel;

export interface ImageChunk {
  readonly shape: readonly number[];
  readonly values: Float32Array;
  readonly scales: readonly number[];
  /** What else the set holds of each. */
  readonly extras?: readonly Pick<Item, 'detail' | 'silhouette'>[];
  /** Where they are known already, and need not be found again. */
  readonly poses?: readonly Element[];
}

/** A vector, and what was found on the way to it. */
export interface Measurement {
  readonly vector: Float32Array;
  /** As a row of the table, and with all its digits as an element of the group. */
  readonly pose?: readonly number[];
  readonly element?: Element;
  readonly confidence?: number;
  readonly size?: number;
  readonly zoom?: number;
}

export type Measurer = (chunk: ImageChunk) => Promise<Measurement[]>;

/** Keeps measurements through a kill. A key is a file's name. */
export interface Stash {
  read(key: string): Measurement[] | undefined;
  write(key: string, found: readonly Measurement[]): Promise<void>;
}
