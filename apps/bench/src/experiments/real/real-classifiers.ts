import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ImageSet } from '@gsub/datasets';
import { loadImages } from '@gsub/datasets/node';
import { type Data, openRun, type TrainOptions, train } from '@gsub/runs';
import { mean, range } from '../../numbers.js';
import type { Experiment, Figures } from '../experiment.js';
import { neededFile } from '../shared-file.js';
import { loadDigits, turnedDigits } from './turned-digits.js';

const split = (set: ImageSet, isTest: (index: number) => boolean): ImageSet[] =>
  [false, true].map((wanted) => set.select(range(set.count).filter((index) => isTest(index) === wanted)));

/** Each gives the data to learn from, and the data to score on. */
const SETS: Record<string, { group: TrainOptions['group']; load(): Promise<Data[]> }> = {
  mirabest: { group: 'e2', load: async () => new Array(2).fill(neededFile('objects/mirabest.npz')) },
  digits: {
    group: 'se2',
    load: async () => split(turnedDigits(await loadDigits(), 0, 0), (index) => index >= 8000),
  },
  plankton: {
    group: 'e2',
    load: async () =>
      split(
        (await loadImages(neededFile('objects/plankton.zip'), { size: 'auto' })).images,
        (index) => index % 5 === 4,
      ),
  },
};

/** The default classifier at any angle, over three seeds. `--data` names one of the sets. */
export const realClassifiers: Experiment = async ({ out, seed: first, steps, data }) => {
  if (data && !SETS[data]) throw new Error(`--data must be one of ${Object.keys(SETS).join(', ')}.`);
  const figures: Figures = {};
  for (const name of data ? [data] : Object.keys(SETS)) {
    const [learnt, test] = await SETS[name].load();
    const results: { accuracy: number; seconds: number }[] = [];
    for (const seed of range(3, first)) {
      const file = join(out, `${name}-${seed}-${steps ?? 'default'}.json`);
      if (!existsSync(file)) {
        const started = performance.now();
        const { files } = await train(learnt, { model: 'classifier', group: SETS[name].group, seed, steps });
        const seconds = (performance.now() - started) / 1000;
        const run = await openRun(files);
        writeFileSync(file, JSON.stringify({ accuracy: (await run.evaluate(test)).accuracy, seconds }));
        run.dispose();
      }
      results.push(JSON.parse(readFileSync(file, 'utf8')));
    }
    const accuracies = results.map(({ accuracy }) => accuracy);
    figures[name] = {
      accuracy: mean(accuracies),
      least: Math.min(...accuracies),
      most: Math.max(...accuracies),
      seconds: mean(results.map(({ seconds }) => seconds)),
    };
  }
  return figures;
};
