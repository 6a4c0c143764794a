// The process of a contestant that works on a generated screen. Its arguments are the job and the screen's folder.
import { join } from 'node:path';
import type { Original } from '@gsub/datasets/internal';
import { loadFields } from '@gsub/datasets/node/internal';
import { type Labels, Measurements } from '@gsub/fields/internal';
import { compare, explore } from '@gsub/runs';
import { stopwatch } from './stopwatch.js';

const [job, folder] = process.argv.slice(2);
const [images, masks, table, run] = ['images', 'masks', 'map.csv', 'run'].map((name) => join(folder, name));

const JOBS: Record<string, () => Promise<() => unknown>> = {
  async measure() {
    const fields: Original[] = [];
    await loadFields(images, { masks }, { onOriginal: (original) => void fields.push(original) });
    return () => {
      const all = new Measurements();
      for (const { field, labels, objects = [], channels } of fields)
        all.add({ raster: field, labels: labels as Labels, channels, stretch: [1, 1, 1] }, objects);
      return all.columns(['w1', 'w2']);
    };
  },
  explore: async () => () => explore(images, { masks, table, steps: 0, out: run, overwrite: true }),
  compare: async () => () =>
    compare(run, { by: 'treatment', replicate: 'well', control: 'DMSO', out: join(folder, 'comparison') }),
};

const work = await JOBS[job]();
// It is ready before any work, since exploring takes minutes and must come before comparing.
const lap = stopwatch();
for (await lap(); ; await lap()) await work();
