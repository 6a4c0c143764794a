import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeFolder } from '@gsub/train/node/internal';
import { Queue, UnrecoverableError, WaitingError, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { tell } from '../outcome.js';
import { type Job, parseJob, readResult } from './job.js';
import { type Listener, runJob } from './run-job.js';

const PATIENCE_MS = 4000;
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

/** Without the password. */
const addressOf = (url: string): string => new URL(url).host;

function within<T>(url: string, work: Promise<T>): Promise<T> {
  return new Promise((done, fail) => {
    const refuse = (why: string): void =>
      fail(
        new Error(
          `Cannot reach Redis at ${addressOf(url)}: ${why}. Check --queue, and that the server runs.`,
        ),
      );
    const timer = setTimeout(() => refuse('it does not answer'), PATIENCE_MS);
    work.then(done, (error: Error) => refuse(error.message)).finally(() => clearTimeout(timer));
  });
}

async function connect(url: string): Promise<Redis> {
  const redis = new Redis(url, { maxRetriesPerRequest: null });
  // `once` rejects on the first error, and the client reconnects by itself after any later one.
  const ready = once(redis, 'ready');
  redis.on('error', () => {});
  try {
    await within(url, ready);
    return redis;
  } catch (error) {
    redis.disconnect();
    throw error;
  }
}

/** Hands the jobs to the queue and waits for them. The folder decides what has finished, so Redis may lose its memory. */
export async function runOnQueue(
  url: string,
  out: string,
  jobs: readonly Job[],
  signal: AbortSignal,
  onEnd: Listener,
): Promise<void> {
  const connection = await connect(url);
  const queue = new Queue(queueOf(out), { connection }).on('error', () => {});
  const pending = new Set(jobs);
  const tend = async (job: Job, isFirst: boolean): Promise<void> => {
    const state = await queue.getJobState(job.run);
    const failure = state === 'failed' ? (await queue.getJob(job.run))?.failedReason : undefined;
    if (state === 'failed') await queue.remove(job.run);
    const finished = readResult(out, job) !== undefined;
    // A failure from before this sweep began is tried again.
    if (finished || (state === 'failed' && !isFirst)) {
      pending.delete(job);
      onEnd(job, finished ? { finished } : { finished, failure });
    } else if (state === 'failed' || state === 'unknown')
      await queue.add('train', job.settings, { jobId: job.run, removeOnComplete: true });
  };
  try {
    for (let round = 0; pending.size > 0 && !signal.aborted; round++) {
      for (const job of pending) await within(url, tend(job, round === 0));
      if (round === 10 && (await within(url, queue.getActiveCount())) === 0)
        tell(`No worker has taken a run yet. Start one with: gsub worker --queue URL --out ${resolve(out)}`);
      if (pending.size > 0) await sleep(POLL_MS);
    }
  } finally {
    connection.disconnect();
  }
}

/** Takes jobs until `signal`, which puts those in hand back on the queue. */
export async function serve(
  url: string,
  out: string,
  atOnce: number,
  signal: AbortSignal,
  onEnd: Listener,
): Promise<void> {
  const connection = await connect(url);
  // Published data is downloaded into the output folder too, unless this machine names a cache.
  const env = { GSUB_CACHE: resolve(out, '.cache'), ...process.env };
  const worker = new Worker(
    queueOf(out),
    async (given, token) => {
      let job: Job;
      try {
        job = parseJob(given.data);
      } catch (error) {
        tell(`Refused a job: ${(error as Error).message}`);
        throw new UnrecoverableError((error as Error).message);
      }
      tell(`Training ${job.run}`);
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
  worker.on('error', () => {});
  const warn = (): void => tell(`Lost Redis at ${addressOf(url)}. Trying again…`);
  connection
    .once('reconnecting', warn)
    .on('ready', () => connection.off('reconnecting', warn).once('reconnecting', warn));
  tell(`Waiting for runs of ${resolve(out)}`);
  if (!signal.aborted) await once(signal, 'abort');
  await worker.close(connection.status !== 'ready');
  connection.disconnect();
}
