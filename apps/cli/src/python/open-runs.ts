// The runs that were used last stay open, so that the next image costs only its own work.
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { openRun, type Run, type Watch } from '@gsub/runs';
import { openWithoutAutoencoder } from '@gsub/runs/node/internal';
import type { RunFlags } from '../options.js';

const MOST_OPEN = 4;

/** A folder, or the files of a run that has none. */
export type Source = string | { readonly config: string; readonly weights: Uint8Array };

export type Opening = Watch & Pick<RunFlags, 'backend' | 'kernels'> & { weights?: string };

const open = new Map<string, Run>();

/** It changes when the run does. */
function stampOf(source: Source): string {
  if (typeof source !== 'string')
    return createHash('sha256').update(source.config).update(source.weights).digest('hex');
  const stamps = ['config.json', 'model.safetensors'].map((name) => {
    const info = statSync(join(source, name), { bigint: true, throwIfNoEntry: false });
    return info && [info.ino, info.size, info.mtimeNs];
  });
  return [source, ...stamps].join();
}

export async function runAt(source: Source, options: Opening, withAutoencoder: boolean): Promise<Run> {
  const key = [stampOf(source), options.weights, withAutoencoder].join();
  const run = open.get(key) ?? (await (withAutoencoder ? openRun : openWithoutAutoencoder)(source, options));
  open.delete(key);
  open.set(key, run);
  for (const [old, unused] of [...open].slice(0, -MOST_OPEN)) {
    unused.dispose();
    open.delete(old);
  }
  return run;
}
