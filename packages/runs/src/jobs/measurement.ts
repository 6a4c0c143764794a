// What passes between the threads that measure images. All of it is plain data.
import type { Embedding } from '@gsub/embedding';
import type { Element } from '@gsub/groups';
import type { Templates } from '@gsub/poses';
import type { SavedModel } from '@gsub/train';

export interface EmbeddingModel {
  readonly templates: Templates;
  readonly embedding: Embedding;
}

/** What a thread builds its measurer from. */
export type Recipe = EmbeddingModel | SavedModel;

export interface ImageChunk {
  readonly shape: readonly number[];
  readonly values: Float32Array;
  readonly scales: readonly number[];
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
}

export type Measurer = (chunk: ImageChunk) => Promise<Measurement[]>;
