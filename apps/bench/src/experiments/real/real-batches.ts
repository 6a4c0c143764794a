import { resolve } from 'node:path';
import { loadImages } from '@gsub/datasets/node';
import { Random } from '@gsub/random';
import { explore, openRun } from '@gsub/runs';
import { mean, range } from '../../numbers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { neededFile } from '../shared-file.js';

/** How much of each class a batch keeps is drawn from these. */
const MIXTURES: Record<string, readonly number[]> = {
  even: [0.8],
  uneven: [0.1, 0.3, 1],
  'a few classes': [0, 0, 0, 1],
};

/**
 * Explores every second plankton with its label, and takes the others, which nothing was tuned on, as new batches.
 * A count's error is the share of a batch that would have to change class to make the counts true.
 */
export const realBatches: Experiment = async (settings) => {
  const { out, seed, trial } = settings;
  const { images } = await loadImages(neededFile('objects/plankton.zip'), {
    size: 64,
    ...(trial && { count: 200 }),
  });
  const [known, fresh] = [0, 1].map((parity) =>
    images.select(range(images.count).filter((i) => i % 2 === parity)),
  );
  const truth = fresh.labels as Int32Array;
  const like = resolve(out, 'known');
  await explore(known, { seed, steps: 0, out: like, overwrite: true });
  const { predicted = [] } = await explore(fresh, { like, out: resolve(out, 'fresh'), overwrite: true });
  const figures: Figures = {
    accuracy: mean(Array.from(predicted, (guess, i) => Number(guess === truth[i]))),
  };

  const run = await openRun(like);
  const random = new Random(seed).fork('mixtures');
  for (const [name, shares] of Object.entries(MIXTURES)) {
    const batches = [];
    while (batches.length < few(settings, 10, 1)) {
      const kept = range(fresh.classes?.length ?? 0).map(() => shares[random.integer(shares.length)]);
      const chosen = range(fresh.count).filter((i) => random.uniform() < kept[truth[i]]);
      if (chosen.length === 0) continue;
      const { counts = [] } = await run.predict(fresh.select(chosen));
      const actual = counts.map((_, label) => chosen.filter((i) => truth[i] === label).length);
      const errorOf = (kind: 'raw' | 'count'): number =>
        counts.reduce((sum, own, label) => sum + Math.abs(own[kind] - actual[label]), 0) /
        (2 * chosen.length);
      const isHeld = counts.map(({ low, high }, label) =>
        Number(low <= actual[label] && actual[label] <= high),
      );
      batches.push({
        objects: chosen.length,
        raw: errorOf('raw'),
        corrected: errorOf('count'),
        held: mean(isHeld),
      });
    }
    figures[name] = {
      objects: mean(batches.map(({ objects }) => objects)),
      'error of raw counts': mean(batches.map(({ raw }) => raw)),
      'error of corrected counts': mean(batches.map(({ corrected }) => corrected)),
      'intervals that hold the truth': mean(batches.map(({ held }) => held)),
    };
  }
  run.dispose();
  return figures;
};
