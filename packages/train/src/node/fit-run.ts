import { appendFileSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkSettings, pick, type SettingRule } from '@gsub/support/internal';
import {
  discardDrafts,
  draftOf,
  type Lock,
  makeFolder,
  publish,
  withLockedFolder,
  writeAtomic,
  writeFailure,
} from '@gsub/support/node/internal';
import type { TrainingData } from '../examples.js';
import { checkOptions, FIT_OPTIONS, type FitOptions, fit } from '../fit.js';
import { blueprintOf, type Trainable } from '../model.js';
import { METRICS_FILE, type Metric, metricLines, STATE_FILE } from '../saving/checkpoint-files.js';
import { firstDifference } from '../saving/difference.js';
import { CONFIG_FILE, configOf, formatConfig, MODEL_FILE, type RunConfig } from '../saving/saved-model.js';
import { trainingOf } from '../saving/training-settings.js';
import type { Checkpoint } from '../trainer.js';
import { readCheckpoint, readConfig, readMetrics, writeCheckpoint } from './run-files.js';

export interface RunOptions extends Omit<FitOptions, 'from'> {
  /** What to do where the folder already holds a run. Default `'refuse'`. */
  existing?: 'refuse' | 'resume' | 'overwrite';
  /** 2 where `data` holds what a reader of format 1 would misread. Default 1. */
  format?: 1 | 2;
  /** JSON to keep in `config.json` about the data. A resumed run must give the same. */
  data?: Readonly<Record<string, unknown>>;
}

const { from: _, ...LOOP_OPTIONS } = FIT_OPTIONS;

const RUN_OPTIONS: Record<keyof RunOptions, SettingRule> = {
  ...LOOP_OPTIONS,
  existing: ['refuse', 'resume', 'overwrite'],
  format: [1, 2],
  data: 'any',
};

const TRAINED_FILES = [CONFIG_FILE, MODEL_FILE, STATE_FILE, METRICS_FILE];
export const RUN_FILES: readonly string[] = [...TRAINED_FILES, 'report.html'];

/** More steps or other threads are allowed, though the result then differs from an unbroken run's. Other kernels change nothing. */
const mustRepeat = (config: RunConfig): object => ({
  ...config,
  training: { ...config.training, steps: 0, threads: 0, kernels: 0 },
});

function startingPoint(folder: string, config: RunConfig, steps: number): Checkpoint | undefined {
  if (!holdsRun(folder)) return undefined;
  const stored = readConfig(folder);
  // An option that the model has gained since the run began is at its default, which is the old behaviour.
  const model = { ...stored.model, config: { ...config.model.config, ...stored.model.config } };
  const difference = firstDifference(mustRepeat({ ...stored, model }), mustRepeat(config));
  if (difference)
    throw new Error(
      `Cannot resume ${folder}: ${difference.path.at(-1)} was ${difference.was} and is now ${difference.now}.`,
    );
  const checkpoint = readCheckpoint(folder);
  if (checkpoint && checkpoint.step > steps)
    throw new Error(`Cannot resume ${folder}: it is at step ${checkpoint.step}, past ${steps}.`);
  return checkpoint;
}

/** A run that replaces another is trained here, and the other stays whole until then. */
const DRAFT = 'train';

/** Where the run is that `resume` goes on with: a replacement that was killed or failed, or else the folder's own. */
export const resumedFolder = (folder: string): string =>
  existsSync(join(draftOf(folder, DRAFT), CONFIG_FILE)) ? draftOf(folder, DRAFT) : folder;

const holdsRun = (folder: string): boolean => readdirSync(folder).some((name) => RUN_FILES.includes(name));

function configFor(model: Trainable, options: RunOptions): RunConfig {
  const { format, data } = options;
  return JSON.parse(formatConfig(configOf('fitRun', model, { format, training: trainingOf(options), data })));
}

/** Trains in `folder`, from its last checkpoint where it has one. */
function fitThere(
  folder: string,
  lock: Lock,
  model: Trainable,
  examples: TrainingData,
  options: RunOptions,
): Promise<{ step: number }> {
  const { steps } = options;
  const config = configFor(model, options);
  const from = startingPoint(folder, config, steps);
  const log = join(folder, METRICS_FILE);
  const logged = existsSync(log) ? readMetrics(folder).filter(({ step }) => step <= (from?.step ?? 0)) : [];
  writeAtomic(join(folder, CONFIG_FILE), formatConfig(config));
  writeAtomic(log, metricLines(logged));
  const unlogged: Metric[] = [];
  return fit(model, examples, {
    ...pick(options, LOOP_OPTIONS),
    steps,
    from,
    onStep(progress) {
      lock.assertHeld();
      unlogged.push({ step: progress.step, loss: progress.loss, learningRate: progress.learningRate });
      return options.onStep?.(progress);
    },
    onCheckpoint(checkpoint) {
      lock.assertHeld();
      // The log goes first. Resuming drops lines past the checkpoint, and could not make up missing ones.
      try {
        appendFileSync(log, metricLines(unlogged.splice(0)), { flush: true });
      } catch (cause) {
        throw writeFailure(log, cause);
      }
      writeCheckpoint(folder, checkpoint);
      return options.onCheckpoint?.(checkpoint);
    },
  });
}

/** `fitRun`, for a caller who holds the folder's lock. `more` lists other files of a run that is there, which go with it. */
export async function fitInFolder(
  folder: string,
  lock: Lock,
  model: Trainable,
  examples: TrainingData,
  options: RunOptions,
  more: () => Promise<readonly string[]> = async () => [],
): Promise<{ step: number }> {
  const { existing = 'refuse' } = options;
  const isTaken = holdsRun(folder);
  // This refuses someone else's config.json.
  if (isTaken) readConfig(folder);
  if (isTaken && existing === 'refuse')
    throw new Error(`${folder} already holds a run. Resume it, overwrite it or choose another folder.`);
  if (existing !== 'resume') discardDrafts(folder);
  const place = isTaken && existing === 'overwrite' ? draftOf(folder, DRAFT) : resumedFolder(folder);
  makeFolder(place);
  const done = await fitThere(place, lock, model, examples, options);
  if (place === folder) return done;
  const remove = ['report.html', STATE_FILE, METRICS_FILE, ...(await more())];
  lock.assertHeld();
  publish(folder, { draft: DRAFT, move: TRAINED_FILES, remove });
  discardDrafts(folder);
  return done;
}

/**
 * `fit`, kept in a run folder: locked while it runs, checkpointed atomically and resumable after a kill at any moment.
 * A run that is overwritten stays until the new one has ended or been stopped.
 * @example
 * await fitRun('runs/sprites', model, sprites(), { steps: 1000, existing: 'resume' });
 */
export async function fitRun(
  folder: string,
  model: Trainable,
  examples: TrainingData,
  options: RunOptions,
): Promise<{ step: number }> {
  checkSettings('fitRun', options, RUN_OPTIONS);
  checkOptions(options);
  blueprintOf('fitRun', model);
  return withLockedFolder(folder, (lock) => fitInFolder(folder, lock, model, examples, options));
}
