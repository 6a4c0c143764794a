// What the Python package is timed against, on the same Node: the library on all of DATA, or a fresh command on it.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { readArray } from '@gsub/datasets/node';
import { openRun } from '@gsub/runs';
import { stopwatch } from './stopwatch.js';

const [by, folder, data] = process.argv.slice(2);

async function library(): Promise<() => unknown> {
  const [run, { shape, values }] = [await openRun(folder), await readArray(data)];
  const images = { shape, values: values as Float32Array };
  await run.encode(images, { count: 1 });
  return () => run.encode(images);
}

const command = fileURLToPath(import.meta.resolve('@gsub/cli/bin/gsub.js'));
const work =
  by === 'library'
    ? await library()
    : () => execFileSync(process.execPath, [command, 'encode', folder, data, '--out', `${data}.npz`]);
const lap = stopwatch();
for (await lap(); ; await lap()) await work();
