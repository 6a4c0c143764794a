// A contestant that starts a new process for each round, as a user does.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { loadImages } from '@gsub/datasets/node';
import { writeArray } from '../experiments/real/arrays.js';
import { earlierRelease, RELEASES_FOLDER } from '../experiments/real/earlier-release.js';
import { timed } from '../experiments/real/timed-job.js';
import { peer, scratch } from '../peers.js';
import type { Sample, Task } from './tasks.js';

const { job, release } = JSON.parse(process.argv[2]) as Extract<Task, { kind: 'cold' }>;
const ownSteps = (steps: number): string[] => [
  process.execPath,
  fileURLToPath(new URL('./cold-steps.js', import.meta.url)),
  String(steps),
];
const outputOf = ([command, ...args]: string[]): string => execFileSync(command, args, { encoding: 'utf8' });

function wholeTimeOf(command: string[]): Sample {
  const start = performance.now();
  outputOf(command);
  return { ms: performance.now() - start };
}

/** Each version explores a run of its own, and then encodes new cells with it. */
async function encoding(): Promise<() => Sample> {
  const library = release && earlierRelease(release, RELEASES_FOLDER);
  const cells = async (count: number): Promise<string> =>
    writeArray(
      join(scratch(), `${count}.npy`),
      (await loadImages('cells', { count, size: 64, seed: count })).images,
    );
  const [run, data] = [join(scratch(), 'run'), await cells(10_000)];
  timed({ library, call: 'explore', data: await cells(600), options: { out: run, steps: 20 } });
  return () => ({ ms: 1000 * timed({ library, call: 'encode', data, run, options: {} }).seconds });
}

const rounds: Record<typeof job, () => (() => Sample) | Promise<() => Sample>> = {
  'warm-up': () => () => JSON.parse(outputOf(ownSteps(1500))),
  steps: () => () => wholeTimeOf(ownSteps(1000)),
  'steps in PyTorch': () => () => wholeTimeOf(peer('pytorch', 'default_gae', '2', 'job')),
  encode: encoding,
};

const round = await rounds[job]();
console.log('ready');
for await (const _ of createInterface({ input: process.stdin })) console.log(JSON.stringify(round()));
