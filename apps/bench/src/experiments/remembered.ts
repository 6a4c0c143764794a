import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from './experiment.js';

/** Keeps a job's figures in the experiment's folder, so that the experiment resumes. */
export async function remembered<T>({ out }: Settings, name: string, job: () => Promise<T>): Promise<T> {
  const file = join(out, `${name.replace(/[^\w.]+/g, '-')}.json`);
  if (!existsSync(file)) {
    console.error(`${name}…`);
    writeFileSync(file, JSON.stringify(await job()));
  }
  return JSON.parse(readFileSync(file, 'utf8'));
}
