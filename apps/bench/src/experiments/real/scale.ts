import { spawnSync } from 'node:child_process';
import { existsSync, renameSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { approximateNeighbours, squaredDistance } from '@gsub/analysis/internal';
import { loadImages, readArray } from '@gsub/datasets/node';
import { Random } from '@gsub/random';
import { nthLeast, rowsOf } from '@gsub/support/internal';
import { mean, range } from '../../numbers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { writeArray } from './arrays.js';

/** In a process of its own, so that its time and memory are the command's. */
function timed(job: string, ...args: string[]): Record<string, number> {
  const script = fileURLToPath(new URL('./scale-job.js', import.meta.url));
  const { stdout, status } = spawnSync(process.execPath, [script, job, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (status !== 0) throw new Error(`The job ${job} failed.`);
  return JSON.parse(stdout);
}

/** The share of 300 rows' true 14 nearest that the approximate search finds. */
async function recallIn(file: string): Promise<number> {
  const { shape, values } = await readArray(file, 'embedding');
  const rows = rowsOf(values as Float32Array, shape[0]);
  const { k, indices } = await approximateNeighbours(rows, 14, new Random(0));
  return mean(
    range(300).flatMap((n) => {
      const query = Math.floor((n * rows.length) / 300);
      const squares = Float32Array.from(rows, (row) => squaredDistance(row, rows[query]));
      const limit = nthLeast(squares.slice(), k);
      return Array.from(indices.subarray(query * k, (query + 1) * k), (found) =>
        Number(squares[found] <= limit),
      );
    }),
  );
}

/** How long a user's jobs take, from a file of generated cells of 64×64×2. `--scale paper` has 100,000 in place of 10,000. */
export const scale: Experiment = async (settings) => {
  const { out, scale: size, steps, data } = settings;
  const count = few(settings, size === 'paper' ? 100_000 : 10_000, 30);
  const file = data ?? join(out, `cells-${count}.npy`);
  if (!data && !existsSync(file))
    renameSync(
      await writeArray(`${file}.part`, (await loadImages('cells', { count, size: 64 })).images),
      file,
    );
  const run = resolve(out, 'explored');
  const figures: Figures = { explore: timed('explore', file, run, String(steps ?? '')) };
  for (const job of size === 'paper' ? [] : ['train', 'encode'])
    figures[job] = timed(job, file, run, String(steps ?? ''));
  return {
    ...figures,
    'atlas, MB': statSync(join(run, 'atlas.html')).size / 1e6,
    recall: await recallIn(join(run, 'objects.npz')),
  };
};
