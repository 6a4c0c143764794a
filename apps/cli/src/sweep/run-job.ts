import { fork } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { inFlags } from '../flag-words.js';
import { isFinished, type Queued } from './job.js';

/** `failure` is the reason. With neither that nor `finished`, the run was stopped and can go on. */
export interface Ending {
  readonly finished: boolean;
  readonly failure?: string;
}

/** Trains in a process of its own, so that a crash costs one run, and this one stays free to answer the queue. */
export async function runJob(
  out: string,
  job: Queued,
  signal: AbortSignal,
  env: NodeJS.ProcessEnv = process.env,
): Promise<Ending> {
  const child = fork(new URL('./trainee.js', import.meta.url), {
    env,
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const stop = (): boolean => child.kill('SIGTERM');
  let failure: string | undefined;
  child.on('message', (message) => {
    failure = inFlags(String(message));
  });
  child.send({ out: resolve(out), settings: job.settings }, () => {});
  signal.addEventListener('abort', stop);
  const [code, killer] = await once(child, 'close').finally(() => signal.removeEventListener('abort', stop));
  if (isFinished(out, job)) return { finished: true };
  if (signal.aborted) return { finished: false };
  return {
    finished: false,
    failure: failure ?? `its process ended early, with ${killer ?? `code ${code}`}.`,
  };
}

/** Hears of each run as it ends. */
export type Listener = (job: Queued, ending: Ending) => void;

export async function runHere(
  out: string,
  jobs: readonly Queued[],
  atOnce: number,
  signal: AbortSignal,
  onEnd: Listener,
): Promise<void> {
  const waiting = jobs.toReversed();
  const lane = async (): Promise<void> => {
    for (let job = waiting.pop(); job && !signal.aborted; job = waiting.pop())
      onEnd(job, await runJob(out, job, signal));
  };
  await Promise.all(Array.from({ length: atOnce }, lane));
}
