import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ImageSet } from '@gsub/datasets';
import { loadImages } from '@gsub/datasets/node';
import { type Data, openRun, type TrainOptions, train } from '@gsub/runs';
import { mean, range } from '../../numbers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { neededFile } from '../shared-file.js';
import { loadDigits, turnedDigits } from './turned-digits.js';

const split = (set: ImageSet, isTest: (index: number) => boolean): ImageSet[] =>
  [false, true].map((wanted) => set.select(range(set.count).filter((index) => isTest(index) === wanted)));

/** Each gives the data to learn from, and the data to score on. */
const SETS: Record<string, { group: TrainOptions['group']; load(count?: number): Promise<Data[]> }> = {
  mirabest: { group: 'e2', load: async () => new Array(2).fill(neededFile('objects/mirabest.npz')) },
  digits: {
    group: 'se2',
    load: async (count = 10_000) =>
      split(turnedDigits(await loadDigits(count), 0, 0), (index) => index >= 0.8 * count),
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
export const realClassifiers: Experiment = async (settings) => {
  const { out, seed: first, steps, trial, data = trial ? 'digits' : undefined } = settings;
  if (data && !SETS[data]) throw new Error(`--data must be one of ${Object.keys(SETS).join(', ')}.`);
  const figures: Figures = {};
  for (const name of data ? [data] : Object.keys(SETS)) {
    const [learnt, test] = await SETS[name].load(trial ? 40 : undefined);
    const results: { accuracy: number; seconds: number }[] = [];
    for (const seed of range(few(settings, 3, 1), first)) {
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
