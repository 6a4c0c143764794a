import type { Columns } from '@gsub/datasets';
import type { AnySet } from '@gsub/datasets/internal';
import {
  type Hooks,
  type LoadedImages,
  type LoadOptions,
  type Preparation,
  prepareImages,
} from '@gsub/datasets/internal';
import { pick, plural, UsageError } from '@gsub/support/internal';
import { diskFor } from '../disk.js';
import type { OutputFormat } from '../host.js';
import {
  DATA_OPTIONS,
  type Data,
  type DataOptions,
  type JobOptions,
  reportsTo,
  type Watch,
} from '../options/common.js';

/** What every job says of its data. Rows are in the data's order. */
export interface Result {
  readonly count: number;
  /** Each image's name, where the data has names. */
  readonly names?: readonly string[];
  /** Each image's `scale`, and for objects where they are in their fields. */
  readonly columns?: Columns;
  /** What was assumed, and the option that changes it. */
  readonly notes: readonly string[];
  /** Files that could not be read, or are not images. */
  readonly skipped: readonly { readonly name: string; readonly reason: string }[];
}

const MOST_LISTED = 5;
const IN_MEMORY = [
  'count',
  'seed',
  'range',
  'layout',
  'volumes',
  'spacing',
  'selectChannels',
  'findObjects',
  'segmenter',
  'keepEdges',
  'minArea',
  'oneObject',
  'crop',
  'keepMarks',
  'pixelSize',
  'findIn',
  'diameter',
  'polarity',
];

/** One call of a job: its data, its options, and the notes that it gathers. */
export class Task<Options extends JobOptions = JobOptions> {
  private readonly notes: string[] = [];
  /** The notes, and what was said of skipped files. */
  private readonly told: string[] = [];
  private listener: Watch['onNote'];
  private skipped: Result['skipped'] = [];

  constructor(
    readonly data: Data,
    readonly options: Options,
    /** How the run's training images were prepared. */
    readonly like?: Preparation,
  ) {}

  get watch(): Watch {
    return this.options;
  }

  note(text: string): void {
    this.notes.push(text);
    this.tell(text);
  }

  noteOnce(text: string): void {
    if (!this.notes.includes(text)) this.note(text);
  }

  /** For a task that had nobody to tell: tells `listener` all so far, and all that follows. */
  replayTo(listener: Watch['onNote']): void {
    this.listener = listener;
    for (const text of this.told) listener?.(text);
  }

  private tell(text: string): void {
    this.told.push(text);
    (this.listener ?? this.options.onNote)?.(text);
  }

  /** Where the result is to be written, checked before any work is done. */
  output<F extends OutputFormat>(
    out: string | undefined,
    formats: readonly F[],
  ): { out: string; format: F } | undefined {
    if (out === undefined) return undefined;
    const { data } = this;
    return {
      out,
      format: diskFor('`out`').outputFormat(out, typeof data === 'string' ? data : undefined, formats),
    };
  }

  /** `defaults` yield to the caller's options. */
  async read(defaults: LoadOptions = {}, hooks: Hooks = {}): Promise<LoadedImages> {
    const { data, options } = this;
    const like = this.like ?? defaults.like;
    options.signal?.throwIfAborted();
    const { segmenter: source, ...given } = this.dataOptions();
    const all = { ...defaults, ...given, ...reportsTo(options), like };
    const segmenter =
      source === undefined && !like?.objects?.segmenter
        ? undefined
        : await (await import('../fields/segmenter-hook.js')).segmenterHook(source, {
            onNote: (text) => this.note(text),
            signal: options.signal,
          });
    try {
      const loaded = await (typeof data === 'string'
        ? diskFor('A path', 'Pass an ImageSet or { shape, values }').loadImages(data, all, {
            ...hooks,
            segmenter,
          })
        : prepareImages(data, all, { ...hooks, segmenter }));
      this.report(loaded);
      return loaded;
    } finally {
      segmenter?.dispose();
    }
  }

  /** Those that were given. */
  dataOptions(): DataOptions {
    const given = pick(this.options as JobOptions, DATA_OPTIONS);
    const stray =
      typeof this.data === 'string'
        ? undefined
        : Object.keys(given).find((name) => !IN_MEMORY.includes(name));
    if (stray) throw new UsageError(`\`${stray}\` is for files, and these images are in memory.`);
    return given;
  }

  /** Passes on what a reading assumed and skipped. */
  report({ notes, skipped }: Pick<Result, 'notes' | 'skipped'>): void {
    for (const note of notes) this.note(note);
    this.skipped = skipped;
    for (const { name, reason } of skipped.slice(0, MOST_LISTED)) this.tell(`Skipped ${name}: ${reason}.`);
    if (skipped.length > MOST_LISTED)
      this.tell(
        `Skipped ${plural(skipped.length - MOST_LISTED, 'more file')}, which the JSON of "gsub data" lists.`,
      );
  }

  result({ count, names, columns }: Pick<AnySet, 'count' | 'names' | 'columns'>): Result {
    return { count, names, columns, notes: this.notes, skipped: this.skipped };
  }
}

export interface WriteOptions extends JobOptions {
  /** A file or folder to write, as the command's `--out` does. */
  out?: string;
}
