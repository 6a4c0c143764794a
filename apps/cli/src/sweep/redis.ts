import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { tell } from '../outcome.js';

const CONNECT_MS = 4000;
export const RETRY_MS = 2000;

/** Without the password. */
const addressOf = (url: string): string => new URL(url).host;

/** What a server says while it starts, runs a long script or changes over, and what a broken link says. */
const PASSING =
  /\b(LOADING|BUSY|TRYAGAIN|MASTERDOWN|READONLY|OOM|MISCONF)\b|Connection is closed|\bE[A-Z]{4,}\b/;

export const willPass = ({ message }: Error): boolean => PASSING.test(message);

const unreachable = (url: string, why: string): Error =>
  new Error(`Cannot reach Redis at ${addressOf(url)}: ${why}. Check --queue, and that the server runs.`);

/** The server's own words, and what to do about them. */
export function refusal(url: string, { message }: Error): Error {
  const advice = /CROSSSLOT|CLUSTERDOWN|MOVED|cluster/i.test(message)
    ? ' gsub needs a single server, not a cluster.'
    : /NOPERM|permission|ACL/i.test(message)
      ? ' Its user needs the keys bull:gsub-*, scripts and INFO.'
      : '';
  return new Error(
    `Redis at ${addressOf(url)} refuses: ${message.split('\n')[0].replace(/\.$/, '')}.${advice}`,
  );
}

/** Settles as `work` does, or with undefined after so long or at the signal. */
async function race<T>(
  work: Promise<T>,
  ms: number,
  signal?: AbortSignal,
): Promise<{ value: T } | undefined> {
  const done = new AbortController();
  const limit = sleep(ms, undefined, {
    signal: signal ? AbortSignal.any([signal, done.signal]) : done.signal,
  }).catch(() => undefined);
  try {
    return await Promise.race([work.then((value) => ({ value })), limit]);
  } finally {
    done.abort();
  }
}

/** After this, the client reconnects by itself, and says so. */
export async function connect(url: string): Promise<Redis> {
  const redis = new Redis(url, { maxRetriesPerRequest: null });
  // `once` rejects on the first error. Later ones reach whoever sent the command, or show as reconnecting.
  const ready = once(redis, 'ready');
  redis.on('error', () => {});
  try {
    const answer = await race(ready, CONNECT_MS).catch((error: Error) =>
      Promise.reject(unreachable(url, error.message)),
    );
    if (!answer) throw unreachable(url, 'it does not answer');
    const info = await redis
      .info('cluster')
      .catch((error: Error) => (willPass(error) ? '' : Promise.reject(refusal(url, error))));
    if (info.includes('cluster_enabled:1')) throw refusal(url, new Error('it runs in cluster mode'));
  } catch (error) {
    redis.disconnect();
    throw error;
  }
  let isLost = false;
  const report = (lost: boolean, message: string): void => {
    if (lost !== isLost) tell(message);
    isLost = lost;
  };
  return redis
    .on('reconnecting', () => report(true, `Lost Redis at ${addressOf(url)}. Trying again…`))
    .on('ready', () => report(false, `Redis at ${addressOf(url)} is back.`));
}

/** Does `work`, again where it fails for a passing reason, until Redis has been away for `seconds`. The signal ends the wait. */
export async function patiently<T>(
  url: string,
  seconds: number,
  signal: AbortSignal,
  work: () => Promise<T>,
): Promise<T | undefined> {
  const deadline = Date.now() + 1000 * seconds;
  let why = 'it does not answer';
  while (Date.now() < deadline && !signal.aborted) {
    try {
      const answer = await race(work(), deadline - Date.now(), signal);
      if (answer) return answer.value;
    } catch (error) {
      if (!willPass(error as Error)) throw refusal(url, error as Error);
      why = (error as Error).message;
      await sleep(RETRY_MS, undefined, { signal }).catch(() => {});
    }
  }
  if (signal.aborted) return undefined;
  throw unreachable(url, `${why.replace(/\.$/, '')}, after ${seconds} s (--patience)`);
}
