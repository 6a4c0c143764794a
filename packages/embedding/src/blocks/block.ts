import type { Templates } from '@gsub/poses';
import type { Cutout, Cutter } from '../cutter.js';
import type { Rows, Weights } from '../weights.js';

export interface Feature {
  readonly name: string;
  /** The planes that it is measured on. */
  readonly planes: readonly number[];
}

/** A block that is ready for the objects of one set. */
export interface Gauge {
  readonly features: readonly Feature[];
  /** A number for each feature. */
  measure(cutout: Cutout): ArrayLike<number>;
}

/** The features of some of a set's objects. */
export interface Sample {
  readonly features: readonly Feature[];
  readonly rows: Rows;
  /** The first rows again, from their images with as much noise again as the set has. Empty where it has none. */
  readonly retested: Rows;
  /** The most axes that the block may have. */
  readonly room: number;
}

/** One kind of feature in the embedding. */
export interface Block {
  readonly name: string;
  /** Stored weights name it. A change to what `measure` gives needs a block of a new name or version, beside the old. */
  readonly version: number;
  /** The most axes that it needs. One block has none, and takes what the others leave. */
  readonly axes?: number;
  /** Whether a new embedding for these templates has it. Default: always. */
  suits?(templates: Templates): boolean;
  open(cutter: Cutter): Gauge;
  learn(sample: Sample): Weights;
}
