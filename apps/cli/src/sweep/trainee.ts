// The process that trains one run of a sweep. It gets a request from its parent, and answers only to report a failure.
import { once } from 'node:events';
import { lstatSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadImages } from '@gsub/datasets/node';
import { dataSetNames, generatorNames } from '@gsub/datasets/node/internal';
import { FolderInUse, lockFolder, makeFolder, writeAtomic } from '@gsub/train/node/internal';
import { writeReport } from '../report/report.js';
import { lastLoss, trainRun } from '../training.js';
import { type Job, parseJob, RESULT_FILE, type Result, readResult } from './job.js';

async function train(out: string, { data, flags, run }: Job): Promise<void> {
  const folder = join(out, run);
  if (lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink())
    throw new Error(`${folder} is a link, which could lead out of the output folder.`);
  const isNamed = dataSetNames.includes(data);
  // The first run downloads a published set while the others wait.
  if (isNamed && !generatorNames.includes(data)) {
    const release = await claim(join(out, '.claims', data));
    await loadImages(data, { count: 1, split: flags.split }).finally(release);
  }
  const training = await trainRun(isNamed ? data : resolve(out, data), {
    ...(flags.trainSize === undefined && { holdOut: 'tenth' }),
    ...flags,
    ...(flags.labels && { labels: resolve(out, flags.labels) }),
    out: folder,
    resume: true,
  });
  if (training.step < training.steps) return;
  const { scores } = await writeReport(folder, training);
  const { resumedFrom, seconds, heldOut } = training;
  const result: Result = { scores: { loss: lastLoss(folder), ...(heldOut && scores) }, resumedFrom, seconds };
  writeAtomic(join(folder, RESULT_FILE), `${JSON.stringify(result, null, 2)}\n`);
}

/** Another sweep, or a worker that has just died, may still hold the run. */
async function claim(folder: string): Promise<() => void> {
  makeFolder(folder);
  for (;;) {
    try {
      return lockFolder(folder);
    } catch (error) {
      if (!(error instanceof FolderInUse)) throw error;
      // Two that were refused together must not meet again.
      await sleep(500 + (process.pid % 499));
    }
  }
}

// Without its parent, it saves and stops, so that another worker can go on from there.
process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
const [{ out, settings }] = await once(process, 'message');
try {
  const job = parseJob(settings);
  const release = await claim(join(out, '.claims', job.run));
  try {
    if (!readResult(out, job)) await train(out, job);
  } finally {
    release();
  }
} catch (error) {
  await new Promise((sent) => process.send?.((error as Error).message, sent));
}
process.exit();
