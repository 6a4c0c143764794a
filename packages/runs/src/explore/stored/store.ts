import type { ExploreFlags } from '../../options/exploring.js';
import type { StageRecord } from './record.js';

/** A call of `explore` that has not ended, so that `resume` can go on with it. */
export interface Pending {
  readonly flags: ExploreFlags;
  /** What it does to the folder's run. A first call counts as resuming none. */
  readonly mode: 'resume' | 'update' | 'overwrite';
  /** Of its images, once they have been read. */
  readonly fingerprint?: string;
}

/** An explored run's folder, while this process has its lock. All is written to a draft, and then published in one step. */
export interface Store {
  readPending(): Pending | undefined;
  writePending(pending: Pending): void;
  /** A stage's result in the draft. */
  drafted(name: string): StageRecord | undefined;
  save(record: StageRecord): Promise<void>;
  drop(name: string): void;
  /** Clears the draft of all but the stages, and gives the folder to write outputs in. */
  startOutputs(): string;
  /** Publishes those outputs beside what the folder has. It is for a run that has no tables yet. */
  publishSoFar(): void;
  /** Publishes the outputs and the `stages`, in place of the folder's run. */
  publishAll(stages: readonly string[], isAnotherRun: boolean): Promise<void>;
  /** After a failure: leaves no trace of a call that stored nothing. */
  abandon(): void;
}
