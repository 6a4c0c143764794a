import type { AnySet, Preparation } from '@gsub/datasets/internal';
import type { GenericSchema } from 'valibot';
import type { EmbeddingModel } from '../../features/model.js';
import type { Stash } from '../../jobs/measurement.js';
import type { Network } from '../../kinds/network.js';
import type { ExploreFlags, ExploreOptions } from '../../options/exploring.js';
import type { NewColumn, Table } from '../../table/table.js';

/** A run's flags, with their defaults filled in. */
export interface Flags
  extends Omit<ExploreFlags, 'group' | 'seed' | 'steps' | 'channels'>,
    Required<Pick<ExploreFlags, 'group' | 'seed' | 'steps'>> {
  /** As places among the images' channels. Undefined for all. */
  readonly channels?: readonly number[];
  /** The SHA-256 of the pretrained network's file. */
  readonly weightsHash?: string;
}

/** For `train`, where it resumes an explored run. */
export interface TrainingHooks {
  /** Awaited after each of the autoencoder's steps. */
  onTrainingStep?(progress: { step: number; loss: number }, network: Network): unknown;
}

/** What a stage is applied to. */
export interface Subject {
  readonly images: AnySet;
  /** With the columns of the data, and of the stages before it. */
  readonly table: Table;
  /** Whether these are other objects than the stage was fitted on. */
  readonly isNewBatch: boolean;
  /** Whether each object's columns must not depend on the others, as for `encode`. */
  readonly isEachAlone?: boolean;
  /** How to report, stop and share out the work. Nothing here may change a result. */
  readonly options: Omit<ExploreOptions, Exclude<keyof ExploreFlags, 'threads'>> & TrainingHooks;
  readonly weights: EmbeddingModel['weights'];
  /** Where a slow stage keeps what it has measured. There is none without a folder. */
  stash?(label: string): Stash;
  /** Has other machines apply the stages so far, this one included, and gives this one's columns. */
  readonly shareOut?: () => Promise<NewColumn[]>;
  /** What an earlier stage learnt. Undefined where it did not run. */
  fittedBy<Fitted>(stage: Stage<Fitted>): Fitted | undefined;
  /** Tells the user. A run repeats its stages' notes when it reuses their results. */
  note(text: string): void;
}

/** What a stage is fitted on. */
export interface Fitting<Fitted> extends Subject {
  readonly flags: Flags;
  readonly preparation: Preparation;
  /** The named measures of the objects, on their own pixels. */
  measure(note: Subject['note']): Promise<NewColumn[]>;
  /** What it had learnt when it was stopped, or when a run that is resumed with more steps ended. */
  readonly earlier?: Fitted;
  /** Stores what it has learnt so far, which it gets as `earlier` after a kill. */
  checkpoint(fitted: Fitted): Promise<void>;
}

/** One step of `explore`. `Fitted` is what it learns: JSON, which may hold typed arrays. */
export interface Stage<Fitted = unknown> {
  readonly name: string;
  /** A run stores these two, and keeps to them. What they give never changes, so a better method is a new row. */
  readonly method: string;
  readonly version: number;
  /** What its result depends on: `'prepare'` for the images, `'originals'` for their own pixels, `'labels'`, `'batches'`, and earlier stages. It is redone when one of them changes. */
  readonly needs: readonly string[];
  /**
   * What its result is for.
   * - `'model'`: it is in model.safetensors, and `encode`, `predict` and `like` apply it.
   * - `'run'`: it is in the stage's own file, and `like` applies it.
   * - `'batch'`: it describes only these objects, and `like` fits it again.
   */
  readonly scope: 'model' | 'run' | 'batch';
  /** For the scope `'model'`: what a stored result must look like. */
  readonly schema?: GenericSchema;
  /** The flags that its result depends on. Undefined leaves the stage out. */
  settings(flags: Flags): object | undefined;
  /** No `fitted` means that there was nothing to learn. It gives `columns` too, where they come on the way. */
  fit(fitting: Fitting<Fitted>): Promise<{ fitted?: Fitted; columns?: NewColumn[] }>;
  apply?(fitted: Fitted, subject: Subject): Promise<NewColumn[]>;
}
