// The process that trains one run of a sweep, or encodes one part of a set. It gets a request from its parent, and answers only to report a failure.

import { once } from 'node:events';
import { lstatSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { dataSetNames } from '@gsub/datasets/node/internal';
import { train } from '@gsub/runs';
import { type Lock, waitForFolder, writeAtomic } from '@gsub/support/node/internal';
import { interruptible } from '../interrupt.js';
import { workOnEncoding } from './encoding-job.js';
import { isShipped, type Job, parseJob, RESULT_FILE, type Result, readResult } from './job.js';

async function work(out: string, { data, flags, run }: Job, claim: Lock, signal: AbortSignal): Promise<void> {
  const folder = join(out, run);
  if (lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink())
    throw new Error(`${folder} is a link, which could lead out of the output folder.`);
  const { finished, loss, heldOut, resumedFrom, seconds } = await train(
    dataSetNames.includes(data) ? data : resolve(out, data),
    {
      ...(flags.trainSize === undefined && { holdOut: 'tenth' }),
      ...flags,
      ...(flags.labels && { labels: resolve(out, flags.labels) }),
      ...(flags.masks && { masks: resolve(out, flags.masks) }),
      ...(flags.segmenter && !isShipped(flags.segmenter) && { segmenter: resolve(out, flags.segmenter) }),
      out: folder,
      resume: true,
      signal,
    },
  );
  if (!finished) return;
  const { count: _, ...scores } = heldOut ?? {};
  const result: Result = { scores: { loss, ...scores }, resumedFrom, seconds };
  claim.assertHeld();
  writeAtomic(join(folder, RESULT_FILE), `${JSON.stringify(result, null, 2)}\n`);
}

// Without its parent, it saves and stops, so that another worker can go on from there.
process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
const [{ out, settings }] = await once(process, 'message');
try {
  await interruptible(async (signal) => {
    if (settings.encode) return workOnEncoding(out, settings.encode, signal);
    const job = parseJob(settings);
    // Another sweep, or a worker that has just died, may still hold the run.
    const claim = await waitForFolder(join(out, '.claims', job.run), signal);
    try {
      if (!readResult(out, job)) await work(out, job, claim, signal);
    } finally {
      claim.release();
    }
  });
} catch (error) {
  await new Promise((sent) => process.send?.((error as Error).message, sent));
}
process.exit();
