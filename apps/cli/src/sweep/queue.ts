import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeFolder } from '@gsub/support/node/internal';
import { Queue, UnrecoverableError, WaitingError, Worker } from 'bullmq';
import { tell } from '../outcome.js';
import { parseEncoding } from './encoding-job.js';
import { isFinished, parseJob, type Queued } from './job.js';
import { connect, patiently, RETRY_MS, refusal, willPass } from './redis.js';
import { type Listener, runJob } from './run-job.js';

const POLL_MS = 500;
/** A worker that is silent for this long loses its job to another. */
const LEASE_MS = 10_000;

/** The folder names its queue, so only workers that see it get its jobs, wherever they mount it. */
function queueOf(out: string): string {
  const home = join(out, '.queue');
  if (!existsSync(home)) {
    const name = `gsub-${randomUUID()}`;
    const draft = join(out, `.${name}`);
    makeFolder(draft);
    writeFileSync(join(draft, name), '');
    try {
      renameSync(draft, home);
    } catch {
      // Another process was first: a folder that holds something cannot be replaced.
      rmSync(draft, { recursive: true });
    }
  }
  return readdirSync(home).find((name) => name.startsWith('gsub-')) ?? 'gsub';
}

/** Hands the jobs to the queue and waits for them. The folder decides what has finished, so Redis may lose its memory. */
export async function runOnQueue(
  url: string,
  out: string,
  jobs: readonly Queued[],
  signal: AbortSignal,
  onEnd: Listener,
  patience = 120,
): Promise<void> {
  const connection = await connect(url);
  // Each error also rejects the call that met it.
  const queue = new Queue(queueOf(out), { connection }).on('error', () => {});
  const ask = <T>(work: () => Promise<T>): Promise<T | undefined> => patiently(url, patience, signal, work);
  const pending = new Set(jobs);
  const tend = async (job: Queued, isFirst: boolean): Promise<void> => {
    const state = await queue.getJobState(job.run);
    const failure = state === 'failed' ? (await queue.getJob(job.run))?.failedReason : undefined;
    if (state === 'failed') await queue.remove(job.run);
    const finished = isFinished(out, job);
    // A failure from before this sweep began is tried again.
    if (finished || (state === 'failed' && !isFirst)) {
      pending.delete(job);
      onEnd(job, finished ? { finished } : { finished, failure });
    } else if (state === 'failed' || state === 'unknown')
      await queue.add('train', job.settings, { jobId: job.run, removeOnComplete: true });
  };
  try {
    for (let round = 0; pending.size > 0 && !signal.aborted; round++) {
      for (const job of pending) await ask(() => tend(job, round === 0));
      if (round === 10 && (await ask(() => queue.getActiveCount())) === 0)
        tell(`No worker has taken a run yet. Start one with: gsub worker --queue URL --out ${resolve(out)}`);
      if (pending.size > 0) await sleep(POLL_MS);
    }
  } finally {
    connection.disconnect();
  }
}

/** Takes jobs until `stop`, which puts those in hand back on the queue. It throws where Redis refuses for good. */
export async function serve(
  url: string,
  out: string,
  atOnce: number,
  stop: AbortSignal,
  onEnd: Listener,
): Promise<void> {
  const connection = await connect(url);
  const refused = new AbortController();
  const signal = AbortSignal.any([stop, refused.signal]);
  // Published data is downloaded into the output folder too, unless this machine names a cache.
  const env = { GSUB_CACHE: resolve(out, '.cache'), ...process.env };
  const worker = new Worker(
    queueOf(out),
    async (given, token) => {
      let job: Queued;
      try {
        job = given.data?.encode ? parseEncoding(given.data.encode) : parseJob(given.data);
      } catch (error) {
        tell(`Refused a job: ${(error as Error).message}`);
        throw new UnrecoverableError((error as Error).message);
      }
      tell(`${job.result ? 'Encoding' : 'Training'} ${job.run}`);
      const ending = signal.aborted ? { finished: false } : await runJob(out, job, signal, env);
      onEnd(job, ending);
      if (ending.failure) throw new UnrecoverableError(ending.failure);
      if (ending.finished) return;
      await given.moveToWait(token);
      throw new WaitingError();
    },
    {
      connection,
      concurrency: atOnce,
      lockDuration: LEASE_MS,
      stalledInterval: LEASE_MS / 4,
      maxStalledCount: 20,
    },
  );
  let lastTold = '';
  worker.on('error', (error) => {
    // A lost link is told of as the client reconnects, and a lost lease only gives the run to another worker.
    if (connection.status !== 'ready' || /lock|not in the active state|Missing key/i.test(error.message))
      return;
    if (!willPass(error)) return refused.abort(refusal(url, error));
    if (error.message !== lastTold) tell(`${refusal(url, error).message} Trying again…`);
    lastTold = error.message;
    if (worker.isPaused()) return;
    // BullMQ would ask again at once.
    void worker.pause(true);
    setTimeout(() => signal.aborted || worker.resume(), RETRY_MS).unref();
  });
  tell(`Waiting for runs of ${resolve(out)}`);
  if (!signal.aborted) await once(signal, 'abort');
  await worker.close(connection.status !== 'ready' || refused.signal.aborted);
  connection.disconnect();
  refused.signal.throwIfAborted();
}
