import { basename, dirname } from 'node:path';
import type { ShardOptions } from '@gsub/runs/node/internal';
import { plural, range } from '@gsub/support/internal';
import { tell } from '../outcome.js';
import { encodingJob } from './encoding-job.js';

export const DEFAULT_PARTS = 16;

interface Encoding {
  readonly run: string;
  readonly data: string;
  readonly flags: ShardOptions;
  readonly parts: number;
  /** Where the parts are to be. */
  readonly folder: string;
}

/** Hands the parts to the workers, and waits for them. Returns whether it was stopped. */
export async function encodeOnQueue(
  url: string,
  { run, data, flags, parts, folder }: Encoding,
  signal: AbortSignal,
): Promise<boolean> {
  const jobs = range(parts).map((index) => encodingJob(run, data, flags, basename(folder), index, parts));
  const failures: string[] = [];
  let ended = 0;
  const { runOnQueue } = await import('./queue.js');
  await runOnQueue(url, dirname(flags.out), jobs, signal, (_, { failure }) => {
    if (failure) failures.push(failure);
    tell(`[${++ended}/${parts}] ${failure ? `failed: ${failure}` : 'finished'}`);
  });
  if (failures.length > 0)
    throw new Error(`${failures.length} of ${plural(parts, 'part')} failed: ${failures[0]}`);
  return signal.aborted;
}
