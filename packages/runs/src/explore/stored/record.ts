import type { NewColumn } from '../../table/table.js';

/** What a run keeps of one stage. */
export interface StageRecord {
  readonly name: string;
  readonly method: string;
  readonly version: number;
  readonly settings: object;
  /** A hash of the method, its settings and all that it read. It is empty for a stage of format 2, which stored none. */
  readonly inputs: string;
  /** Where another run fitted it: the hash of the inputs that it had there. */
  readonly fittedOn?: string;
  readonly fitted?: unknown;
  /** Whether `fitted` is only a checkpoint. */
  readonly isPartial?: boolean;
  /** Undefined until it has been applied. */
  readonly columns?: readonly NewColumn[];
  /** What it told the user as it was fitted, and as it was applied. */
  readonly fittingNotes?: readonly string[];
  readonly applyingNotes?: readonly string[];
}

export type Records = ReadonlyMap<string, StageRecord>;
