import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Job } from './scale-job.js';

/** In a process of its own, so that its time and memory are the command's. */
export function timed(job: Job): Record<string, number> {
  const script = fileURLToPath(new URL('./scale-job.js', import.meta.url));
  const { stdout, status } = spawnSync(process.execPath, [script, JSON.stringify(job)], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (status !== 0) throw new Error(`The job ${job.call} failed.`);
  return JSON.parse(stdout);
}
