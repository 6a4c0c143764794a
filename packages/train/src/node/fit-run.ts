import { appendFileSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { checkSettings, pick, type SettingRule, Workspace } from '@gsub/support/internal';
import { lockFolder, makeFolder, writeAtomic, writeFailure } from '@gsub/support/node/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { TrainingData } from '../examples.js';
import { checkOptions, FIT_OPTIONS, type FitOptions, fit } from '../fit.js';
import type { Trainable } from '../model.js';
import { CONFIG_FILE, configOf, formatConfig, MODEL_FILE, type RunConfig } from '../saving/saved-model.js';
import type { Checkpoint } from '../trainer.js';
import {
  METRICS_FILE,
  type Metric,
  readCheckpoint,
  readConfig,
  readMetrics,
  STATE_FILE,
  writeCheckpoint,
} from './run-files.js';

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

/** In the order of deletion: while the configuration remains, the folder is known to be a run. */
const RUN_FILES = [MODEL_FILE, STATE_FILE, METRICS_FILE, 'report.html', CONFIG_FILE];

function firstDifference(stored: unknown, given: unknown, path: string): string | undefined {
  if (JSON.stringify(stored) === JSON.stringify(given)) return undefined;
  if (!(stored instanceof Object && given instanceof Object) || Array.isArray(stored)) {
    return `${path} was ${JSON.stringify(stored)} and is now ${JSON.stringify(given)}`;
  }
  const at = (value: object, key: string): unknown => (value as Record<string, unknown>)[key];
  return Object.keys({ ...stored, ...given })
    .map((key) => firstDifference(at(stored, key), at(given, key), key))
    .find(Boolean);
}

/** More steps or other threads are allowed, though the result then differs from an unbroken run's. Other kernels change nothing. */
const mustRepeat = (config: RunConfig): object => ({
  ...config,
  training: { ...config.training, steps: 0, threads: 0, kernels: 0 },
});

function startingPoint(
  folder: string,
  config: RunConfig,
  { existing = 'refuse', steps }: RunOptions,
): Checkpoint | undefined {
  const present = readdirSync(folder).filter((name) => RUN_FILES.includes(name));
  if (present.length === 0) return undefined;
  // This refuses someone else's config.json before anything is deleted.
  const stored = readConfig(folder);
  if (existing === 'refuse')
    throw new Error(`${folder} already holds a run. Resume it, overwrite it or choose another folder.`);
  if (existing === 'overwrite') {
    for (const name of RUN_FILES) rmSync(join(folder, name), { force: true });
    return undefined;
  }
  // An option that the model has gained since the run began is at its default, which is the old behaviour.
  const model = { ...stored.model, config: { ...config.model.config, ...stored.model.config } };
  const difference = firstDifference(mustRepeat({ ...stored, model }), mustRepeat(config), 'config');
  if (difference) throw new Error(`Cannot resume ${folder}: ${difference}.`);
  const checkpoint = readCheckpoint(folder);
  if (checkpoint && checkpoint.step > steps)
    throw new Error(`Cannot resume ${folder}: it is at step ${checkpoint.step}, past ${steps}.`);
  return checkpoint;
}

const toLines = (metrics: readonly Metric[]): string =>
  metrics.map((metric) => `${JSON.stringify(metric)}\n`).join('');

/**
 * `fit`, kept in a run folder: locked while it runs, checkpointed atomically and resumable after a kill at any moment.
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
  const {
    steps,
    batchSize = 16,
    learningRate = 2e-3,
    optimiser = 'adam',
    clipNorm,
    seed = 0,
    data,
  } = options;
  const rate = typeof learningRate === 'number' ? learningRate : `a schedule from ${learningRate(1, 1)}`;
  const training = {
    steps,
    batchSize,
    learningRate: rate,
    optimiser,
    clipNorm,
    seed,
    threads: options.threads?.count ?? 1,
    kernels: tf.getBackend() === 'wasm' ? Workspace.kernelsName : undefined,
  };
  const config: RunConfig = JSON.parse(
    formatConfig(configOf('fitRun', model, { format: options.format, training, data })),
  );
  makeFolder(folder);
  const lock = lockFolder(folder);
  try {
    const from = startingPoint(folder, config, options);
    const log = join(folder, METRICS_FILE);
    const logged = existsSync(log) ? readMetrics(folder).filter(({ step }) => step <= (from?.step ?? 0)) : [];
    writeAtomic(join(folder, CONFIG_FILE), formatConfig(config));
    writeAtomic(log, toLines(logged));
    const unlogged: Metric[] = [];
    return await fit(model, examples, {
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
          appendFileSync(log, toLines(unlogged.splice(0)), { flush: true });
        } catch (cause) {
          throw writeFailure(log, cause);
        }
        writeCheckpoint(folder, checkpoint);
        return options.onCheckpoint?.(checkpoint);
      },
    });
  } finally {
    lock.release();
  }
}
