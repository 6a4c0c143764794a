import { checkSettings } from '@gsub/support/internal';
import type { Lock } from '@gsub/support/node/internal';
import { diskFor } from '../disk.js';
import { type Scores, score } from '../jobs/evaluate.js';
import type { Data } from '../options/common.js';
import { type Measured, makeReport, sampleOf } from '../report/report.js';
import { type Learnt, learn } from './learn.js';
import { learnExplored, resumesExplored } from './learn-explored.js';
import { outcomeOf, type Training } from './outcome.js';
import { settled } from './resuming.js';
import { TRAIN_OPTIONS, type TrainOptions } from './train-options.js';

/** Scores a finished run, and writes its report where it has a folder. */
async function measure(
  done: Learnt,
  baselines: readonly Learnt[],
): Promise<{ scores?: Scores; report?: string; measured?: Measured[] }> {
  const { network, task, data, learnt, heldOut } = done;
  const { out } = task.options;
  const classes = data.classes ?? [];
  if (out === undefined)
    return { scores: heldOut && (await score(network, heldOut, classes, task.watch)).scores };
  const { html, measured } = await makeReport(
    {
      subjects: [done, ...baselines],
      set: heldOut ?? sampleOf(learnt),
      noun: heldOut ? 'held-out image' : 'training image',
      dataName: data.name,
      alpha: data.preparation.alpha,
      classes,
      learnt: learnt.count,
    },
    task.watch,
  );
  const disk = diskFor('`out`');
  const report = disk.join(out, 'report.html');
  await disk.writeFile(report, html);
  return { scores: measured[0].scores, report, measured };
}

async function conclude(
  done: Learnt,
  ...baselines: Learnt[]
): Promise<{ training: Training; measured?: Measured[] }> {
  const { scores, report, measured } = done.step === done.steps ? await measure(done, baselines) : {};
  const heldOut = done.heldOut && scores && { count: done.heldOut.count, ...scores };
  return {
    training: { ...done.task.result(done.learnt), ...(await outcomeOf(done)), heldOut, report },
    measured,
  };
}

/** The folder stays locked until the report is written too. */
const withLockOf = <T>(out: string | undefined, work: (lock?: Lock) => Promise<T>): Promise<T> =>
  out === undefined ? work() : diskFor('`out`').withLock(out, work);

/**
 * Trains a model with its tuned settings, as `gsub train` does. With `out` it writes a run folder and its report.
 * @param data A path or a data set's name, or images in memory.
 * @returns Plain values. The model's tensors are freed, and `openRun` opens the folder or the result's `files`.
 * @example
 * const { heldOut } = await train('cells/', { out: 'runs/cells', steps: 1000, holdOut: 100 });
 * @see {@link openRun}
 */
export async function train(data: Data, options: TrainOptions = {}): Promise<Training> {
  checkSettings('train', options, TRAIN_OPTIONS);
  return withLockOf(options.out, async (lock) => {
    const isExplored = lock && resumesExplored(options);
    const [all, previous] = isExplored ? [options] : settled(options);
    if (all.model === 'segmenter')
      return (await import('./train-segmenter.js')).trainSegmenter(data, all, previous, lock);
    const done = await (isExplored ? learnExplored(data, options, lock) : learn(data, all, previous, lock));
    try {
      return (await conclude(done)).training;
    } finally {
      done.network.model.dispose();
    }
  });
}

/** `train`, then a ConvAE with the same colour head in a folder inside `out`, and one report of both. If either is stopped, the result is that one's. */
export function trainBesideBaseline(
  data: Data,
  options: TrainOptions & { out: string },
): Promise<{ training: Training; measured?: Measured[] }> {
  return withLockOf(options.out, async (lock) => {
    const ours = await learn(data, ...settled(options), lock);
    let theirs: Learnt | undefined;
    try {
      if (ours.step < ours.steps) return await conclude(ours);
      const out = diskFor('`out`').join(options.out, 'convae');
      const baseline = {
        ...options,
        out,
        steps: ours.steps,
        model: 'convae',
        head: 'colour',
        group: undefined,
      } as const;
      theirs = await withLockOf(out, (own) => learn(data, ...settled(baseline), own));
      return await (theirs.step < theirs.steps ? conclude(theirs) : conclude(ours, theirs));
    } finally {
      for (const done of [ours, theirs]) done?.network.model.dispose();
    }
  });
}
