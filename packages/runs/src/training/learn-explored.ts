// `train`, where it resumes an explored run. Its autoencoder is one of its stages, so `explore` goes on with it, and its tables follow.
import { pick, withoutUndefined } from '@gsub/support/internal';
import type { Lock } from '@gsub/support/node/internal';
import { CONFIG_FILE } from '@gsub/train/internal';
import { diskFor } from '../disk.js';
import { exploreLocked } from '../explore/explore.js';
import { Task } from '../jobs/task.js';
import { openNetwork } from '../open-run.js';
import { DATA_OPTIONS, type Data, ENGINE_OPTIONS } from '../options/common.js';
import { EXPLORE_OPTIONS } from '../options/exploring.js';
import { DEFAULT_STEPS, SHAPING_OPTIONS } from '../options/training.js';
import { makeRun } from '../run.js';
import type { RunData } from '../run-data.js';
import type { Learnt } from './learn.js';
import type { TrainOptions } from './train-options.js';

/** The options that mean the same to both. */
const { channels: _, ...SHARED } = EXPLORE_OPTIONS;

export function resumesExplored({ out, resume, overwrite }: TrainOptions): boolean {
  if (out === undefined || !resume || overwrite) return false;
  const disk = diskFor('`out`');
  return disk.exists(disk.join(out, CONFIG_FILE)) && disk.readConfig(disk.resumedFolder(out)).format === 3;
}

/** The options that `explore` lacks may only repeat what it chose. */
function assertRepeated(options: TrainOptions, out: string): void {
  const { model, training } = diskFor('`out`').readConfig(out);
  const stored: Record<string, unknown> = { model: 'gae', schedule: 'cosine', ...model.config, ...training };
  for (const [name, now] of Object.entries(pick(options, SHAPING_OPTIONS)))
    if (!(name in SHARED) && String(now) !== String(stored[name]))
      throw new Error(
        `Cannot resume ${out}: \`${name}\` was ${JSON.stringify(stored[name] ?? null)} and is now ${JSON.stringify(now)}.`,
      );
}

export async function learnExplored(source: Data, options: TrainOptions, lock: Lock): Promise<Learnt> {
  const { out = '', signal, onStep } = options;
  assertRepeated(options, out);
  const disk = diskFor('`out`');
  const before = disk.readConfig(out);
  const data = before.data as object as RunData;
  const { steps = (before.training?.steps as number | undefined) ?? DEFAULT_STEPS } = options;
  const taken: { step: number; loss: number }[] = [];
  const started = performance.now();
  await exploreLocked(
    source,
    {
      ...pick(options, SHARED),
      out,
      steps,
      onTrainingStep(progress, network) {
        taken.push(progress);
        return onStep?.({ ...progress, steps, run: makeRun(network, data, () => taken) });
      },
    },
    lock,
  ).catch((error) => {
    if (!signal?.aborted) throw error;
  });
  const seconds = (performance.now() - started) / 1000;

  const reading = { ...pick(data.flags, DATA_OPTIONS), ...withoutUndefined(options), signal: undefined };
  const task = new Task(source, reading, data.preparation);
  const { images } = await task.read();
  const { network } = await openNetwork(out, pick(options, ENGINE_OPTIONS));
  const losses = disk.readMetrics(out);
  const step = losses.at(-1)?.step ?? 0;
  const resumedFrom = taken.length > 0 ? taken[0].step - 1 : step;
  const files = disk.readModelFiles(out);
  return { network, files, task, data, learnt: images, losses, step, steps, resumedFrom, seconds };
}
