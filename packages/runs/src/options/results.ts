// The options and the results of the calls that read an explored run's table.
import type { SettingRule } from '@gsub/support/internal';
import { WATCH_OPTIONS, type Watch } from './common.js';

/** The flags of `gsub compare`. */
export interface CompareOptions extends Watch {
  /** The column whose values are the groups, such as `'treatment'` or `'label'`. */
  by: string;
  /** The group that the others are compared with. */
  control: string | number;
  /** The column of independent units, such as `'well'` or `'mouse'`. Without it, the groups are described and not tested. */
  replicate?: string;
  /** Groups are compared only within each value of this column. Default: `plate`, where there are several. `'none'` has no batches. */
  batch?: string;
  /** A column of numbers, for a dose-response curve. */
  dose?: string;
  /** A group that is known to differ, for the assay's Z′. */
  positive?: string | number;
  /** A file with more columns, joined as for `explore`. */
  table?: string;
  /** A folder for the report, the tables and the figures. */
  out?: string;
  /** For where there are too many arrangements to try them all. Default 0. */
  seed?: number;
}

export const COMPARE_OPTIONS: Record<keyof CompareOptions, SettingRule> = {
  ...WATCH_OPTIONS,
  by: 'text',
  control: 'any',
  replicate: 'text',
  batch: 'text',
  dose: 'text',
  positive: 'any',
  table: 'text',
  out: 'text',
  seed: 'count from 0',
};

/** The rows of the files. A number that cannot be given, such as the p of a group that was not tested, is NaN. */
export interface Comparison {
  /** What the report opens with. */
  readonly sentences: readonly string[];
  readonly groups: readonly {
    readonly group: string;
    readonly replicates: number;
    readonly objects: number;
    /** From the control, in standard deviations of its objects, as a root mean square over the features. */
    readonly distance: number;
    readonly p: number;
    readonly q: number;
  }[];
  /** Within each group, the most different come first. */
  readonly features: readonly {
    readonly group: string;
    readonly feature: string;
    /** The group less the control, in the feature's unit, and its 95% interval. */
    readonly effect: number;
    readonly low: number;
    readonly high: number;
    readonly p: number;
    readonly q: number;
  }[];
  /** A column for each heading, with a row for each replicate. */
  readonly profiles: Readonly<Record<string, readonly string[] | readonly number[]>>;
  /** With `positive`. */
  readonly zPrime?: number;
  readonly notes: readonly string[];
  /** The contents of report.html, and of each figure by its file's name. */
  readonly html: string;
  readonly figures: Readonly<Record<string, string>>;
}

export interface ExportOptions extends Watch {
  /** An .h5ad file for AnnData, a .parquet file, a .zip for EcoTaxa, or for a network an .onnx file. */
  out: string;
}

export const EXPORT_OPTIONS: Record<keyof ExportOptions, SettingRule> = { ...WATCH_OPTIONS, out: 'text' };

export interface Exported {
  /** Of the objects. A network has none. */
  readonly count: number;
  readonly notes: readonly string[];
}
