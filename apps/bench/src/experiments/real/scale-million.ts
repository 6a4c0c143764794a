// `scale --scale million`: exploring and viewing 10,000, 100,000 and a million objects.
import { existsSync, renameSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { encodeNpy, loadImages } from '@gsub/datasets/node';
import { Random } from '@gsub/random';
import type { Experiment, Figures } from '../experiment.js';
import { remembered } from '../remembered.js';
import { chromiumPath, pageTimings } from './page-timings.js';
import { timed } from './timed-job.js';

const [SIDE, KINDS] = [32, 5000];

/** Generating a million cells would take longer than exploring them. So each is a blend of two of a few thousand, with noise of its own. */
async function blendsIn(folder: string, count: number): Promise<string> {
  const file = join(folder, `blends-${count}.npy`);
  if (existsSync(file)) return file;
  const { images } = await loadImages('cells', { count: Math.min(count, KINDS), size: SIDE });
  const random = new Random(0);
  const cells = Array.from({ length: images.count }, (_, i) => images.image(i));
  const noise = random.fill(new Float32Array(2 ** 20), -6, 6);
  function* chunks(): Generator<Uint8Array> {
    for (let i = 0; i < count; i++) {
      const [a, b] = [cells[random.integer(cells.length)], cells[random.integer(cells.length)]];
      const [share, gain, from] = [
        random.uniform(0, 0.3),
        random.uniform(170, 240),
        random.integer(noise.length - a.length),
      ];
      const blend = new Uint8ClampedArray(a.length);
      for (let at = 0; at < a.length; at++)
        blend[at] = gain * (a[at] + share * (b[at] - a[at])) + noise[from + at];
      yield new Uint8Array(blend.buffer);
    }
  }
  await writeFile(
    `${file}.part`,
    encodeNpy({ shape: [count, ...images.shape], type: 'uint8', chunks: chunks() }),
  );
  renameSync(`${file}.part`, file);
  return file;
}

export const scaleMillion: Experiment = async (settings) => {
  const { out, trial } = settings;
  const counts = trial ? [20, 30, 40] : [10_000, 100_000, 1_000_000];
  const figures: Figures = {};
  const [jobs, pages]: Record<string, number>[][] = [[], []];
  for (const count of counts) {
    const [data, run] = [await blendsIn(out, count), resolve(out, `run-${count}`)];
    const options = { out: run, overwrite: true, steps: 0 };
    jobs.push(
      await remembered(settings, `explore ${count}`, async () => timed({ call: 'explore', data, options })),
    );
    figures[`explore ${count}`] = jobs[jobs.length - 1];
    if (trial && (pages.length > 0 || !chromiumPath())) continue;
    pages.push(await pageTimings(run, trial ? 1 : 5));
    figures[`view ${count}`] = pages[pages.length - 1];
  }
  figures['explore, largest / middle'] = jobs[2].seconds / jobs[1].seconds;
  if (!trial)
    figures['first draw, largest / least'] = pages[2]['first draw, ms'] / pages[0]['first draw, ms'];
  return figures;
};
