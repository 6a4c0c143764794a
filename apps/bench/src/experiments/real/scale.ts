import { existsSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { approximateNeighbours, squaredDistance } from '@gsub/analysis/internal';
import { loadImages, readArray } from '@gsub/datasets/node';
import { Random } from '@gsub/random';
import { nthLeast, rowsOf } from '@gsub/support/internal';
import { mean, quantile, range } from '../../numbers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { writeArray } from './arrays.js';
import { earlierRelease } from './earlier-release.js';
import type { Job } from './scale-job.js';
import { scaleMillion } from './scale-million.js';
import { timed } from './timed-job.js';

const RELEASE = 'e55aa01';
const LABELLED = 500;
const FIRST = 'explore, steps 0';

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

/** An array file of generated cells, and a table with the labels of the first few. */
async function cellsIn(folder: string, count: number): Promise<{ data: string; labels: string }> {
  const [data, labels] = ['npy', 'csv'].map((extension) => join(folder, `cells-${count}.${extension}`));
  if (existsSync(data)) return { data, labels };
  const { images } = await loadImages('cells', { count, size: 64 });
  const rows = range(Math.min(LABELLED, count >> 1)).map(
    (i) => `${i},${images.classes?.[images.labels?.[i] ?? 0]}\n`,
  );
  writeFileSync(labels, `name,label\n${rows.join('')}`);
  renameSync(await writeArray(`${data}.part`, images), data);
  return { data, labels };
}

type Timings = Record<string, Record<string, number>>;

/** Each job's timing from the round in which its seconds were the median, and the median of each ratio. */
function summaryOf(rounds: readonly Timings[]): Figures {
  const median = (values: number[]): number => quantile(values, 0.5);
  const figures: Figures = {};
  for (const job of Object.keys(rounds[0])) {
    const timings = rounds.map((round) => round[job]).sort((a, b) => a.seconds - b.seconds);
    figures[job] = timings[timings.length >> 1];
    if (job === FIRST) continue;
    const ratio = (of: string): number => median(rounds.map((round) => round[job][of] / round[FIRST][of]));
    figures[`${job} / steps 0`] = { seconds: ratio('seconds'), megabytes: ratio('megabytes') };
  }
  return figures;
}

/**
 * How long a user's jobs take, from a file of generated cells of 64×64×2, beside the last release's `explore`, which
 * always trained its autoencoder. `--scale paper` has 100,000 in place of 10,000, and a trial leaves the release out.
 */
export const scale: Experiment = async (settings) => {
  const { out, scale: size, steps, trial } = settings;
  if (settings.isMillion) return scaleMillion(settings);
  const count = few(settings, size === 'paper' ? 100_000 : 10_000, 30);
  const { data, labels } = settings.data
    ? { data: settings.data, labels: undefined }
    : await cellsIn(out, count);
  const [quick, whole] = [resolve(out, 'quick'), resolve(out, 'explored')];
  const explore = (options: Job['options'], library?: string): Record<string, number> =>
    timed({ library, call: 'explore', data, options });
  const library = trial ? undefined : earlierRelease(RELEASE, out);
  const round = (): Timings => ({
    ...(library && {
      [`explore at ${RELEASE}`]: explore({ out: resolve(out, 'released'), overwrite: true, steps }, library),
    }),
    [FIRST]: explore({ out: quick, overwrite: true, steps: 0 }),
    'update, clusters': explore({ out: quick, update: true, clusters: 12 }),
    ...(labels && { 'update, labels': explore({ out: quick, update: true, labels }) }),
  });
  const figures = summaryOf(range(trial || size === 'paper' ? 1 : 3).map(round));
  figures['atlas, MB'] = statSync(join(quick, 'atlas.html')).size / 1e6;
  if (size !== 'paper') {
    figures.explore = explore({ out: whole, overwrite: true, steps });
    figures.train = timed({
      call: 'train',
      data,
      options: { out: resolve(out, 'trained'), overwrite: true, steps },
    });
    figures.encode = timed({ call: 'encode', data, run: whole, options: { out: resolve(out, 'codes.npz') } });
  }
  return { ...figures, recall: await recallIn(join(quick, 'objects.npz')) };
};
