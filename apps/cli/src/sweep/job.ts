import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { TrainOptions } from '@gsub/runs';
import { Command, type Option } from 'commander';
import { dataOptions } from '../data-options.js';
import { engineOptions } from '../options.js';
import { shapingOptions } from '../train-options.js';

/** `data`, and flags of `gsub train` by their names. Paths are absolute, or relative to the sweep's output folder. */
export type Settings = Readonly<Record<string, unknown>>;

/** Work for a process of its own, here or on a worker. */
export interface Queued {
  readonly settings: Settings;
  /** Its name, which follows from the settings, so that a job cannot choose where it writes. A run has a folder of this name. */
  readonly run: string;
  /** Where it is not a run: the file within the output folder that it ends with. */
  readonly result?: string;
}

export interface Job extends Queued {
  readonly data: string;
  readonly flags: TrainOptions;
}

/** Whether `--segmenter` names the one that comes with gsub, and so is no path. */
export const isShipped = (segmenter: string): boolean => segmenter === 'nuclei';

export const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const allowed = (): Option[] => [...shapingOptions(), ...engineOptions(), ...dataOptions()];

export const settingNames = (): string[] => ['data', ...allowed().map((option) => option.name())];

function toArguments(options: readonly Option[], name: string, value: unknown): string[] {
  const option = options.find((candidate) => candidate.name() === name);
  if (!option) {
    const meant = options.find(
      (other) => other.attributeName().toLowerCase() === name.replace(/[-_]/g, '').toLowerCase(),
    );
    throw new Error(
      `"${name}" is not a setting. ${meant ? `Write ${meant.name()}.` : `They are ${settingNames().join(', ')}.`}`,
    );
  }
  if (option.isBoolean()) {
    if (typeof value !== 'boolean')
      throw new Error(`${name} must be true or false, not ${JSON.stringify(value)}.`);
    return value ? [`--${name}`] : [];
  }
  if (Array.isArray(value)) throw new Error(`${name} takes one value. A list of them goes under grid.`);
  if (typeof value !== 'string' && typeof value !== 'number')
    throw new Error(`${name} must be text or a number, not ${JSON.stringify(value)}.`);
  return [`--${name}=${value}`];
}

/** Checks settings by the rules of the command line. They come from a file or from the network, and may hold anything. */
export function parseJob(settings: unknown): Job {
  if (!isMapping(settings)) throw new Error('The settings must be a mapping of names to values.');
  const { data, ...rest } = settings;
  if (typeof data !== 'string' || data === '')
    throw new Error('data must name a file, a folder or a data set.');
  const options = allowed();
  const command = new Command().exitOverride().configureOutput({ outputError: () => {} });
  for (const option of options) command.addOption(option);
  try {
    command.parse(
      Object.entries(rest).flatMap(([name, value]) => toArguments(options, name, value)),
      { from: 'user' },
    );
  } catch (error) {
    throw new Error((error as Error).message.replace(/^error: option '--(\S+) .*?' argument/, '$1:'));
  }
  // One thread unless asked, so that results do not depend on the machine.
  const flags: Job['flags'] = { threads: 1, seed: 0, ...command.opts() };
  const shaping = Object.entries(flags)
    .filter(([name]) => name !== 'checkpointEvery' && name !== 'kernels')
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const hash = createHash('sha256')
    .update(JSON.stringify([data, shaping]))
    .digest('hex')
    .slice(0, 12);
  const stem = basename(data).replace(/\..*/s, '').replace(/\W+/g, '-').slice(0, 32);
  return { settings, data, flags, run: [stem, flags.model ?? 'gae', hash].filter(Boolean).join('-') };
}

export const RESULT_FILE = 'result.json';

export interface Result {
  /** The last steps' training loss, then what is measured on held-out images. */
  readonly scores: Readonly<Record<string, number>>;
  /** The step that the last attempt began from, and how long that attempt trained. */
  readonly resumedFrom: number;
  readonly seconds: number;
}

/** A run has a result only once it has finished. */
export function readResult(out: string, { run }: Queued): Result | undefined {
  const path = join(out, run, RESULT_FILE);
  if (!existsSync(path)) return undefined;
  try {
    const result = JSON.parse(readFileSync(path, 'utf8'));
    return isMapping(result.scores) ? result : undefined;
  } catch {
    // A damaged result is measured again, from the run's last checkpoint.
    return undefined;
  }
}

export const isFinished = (out: string, job: Queued): boolean =>
  job.result ? existsSync(join(out, job.result)) : readResult(out, job) !== undefined;
