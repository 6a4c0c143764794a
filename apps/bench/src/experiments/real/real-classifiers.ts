import type { ImageSet } from '@gsub/datasets';
import { Random } from '@gsub/random';
import { openRun, type TrainOptions, train } from '@gsub/runs';
import { argMax, rowsOf } from '@gsub/support/internal';
import { mean, range } from '../../numbers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { remembered } from '../remembered.js';
import { chosenFrom, LABELLED_SETS } from './labelled-sets.js';

const EACH_CLASS = 20;

const CLASSIFIERS: Record<string, TrainOptions> = {
  steerable: { trunk: 'steerable' },
  templates: { pose: 'templates' },
};

function fewOf(set: ImageSet, seed: number): ImageSet {
  const order = Array.from(new Random(seed).permutation(set.count));
  const classes = [...new Set(set.labels)];
  return set.select(
    classes.flatMap((label) => order.filter((index) => set.labels?.[index] === label).slice(0, EACH_CLASS)),
  );
}

/** The accuracy, and as the merit the Brier score with its sign changed. */
export function scoresOf(
  chances: readonly ArrayLike<number>[],
  { labels = new Int32Array() }: ImageSet,
): { score: number; merit: number } {
  const errorOf = (row: ArrayLike<number>, i: number): number =>
    Array.from(row).reduce((sum, chance, k) => sum + (chance - Number(k === labels[i])) ** 2, 0);
  return {
    score: mean(chances.map((row, i) => Number(argMax(row) === labels[i]))),
    merit: -mean(chances.map(errorOf)),
  };
}

export async function ourScores(
  learnt: ImageSet,
  test: ImageSet,
  options: TrainOptions,
): Promise<ReturnType<typeof scoresOf>> {
  const run = await openRun((await train(learnt, { model: 'classifier', ...options })).files);
  try {
    return scoresOf(rowsOf((await run.predict(test)).probabilities, test.count), test);
  } finally {
    run.dispose();
  }
}

/** Both classifiers at any angle, with their defaults, from 20 images of each class. Means of three seeds. */
export const realClassifiers: Experiment = async (settings) => {
  const { seed: first, steps, trial, data = trial ? 'digits' : undefined } = settings;
  const figures: Figures = {};
  for (const name of chosenFrom(Object.keys(LABELLED_SETS), data)) {
    const { group, centred, load } = LABELLED_SETS[name];
    const [learnt, test] = await load(trial ? 40 : undefined);
    const row: Record<string, number> = {};
    for (const [classifier, options] of Object.entries(CLASSIFIERS)) {
      const accuracies: number[] = [];
      for (const seed of range(few(settings, 3, 1), first))
        accuracies.push(
          await remembered(
            settings,
            `${name}, ${classifier}, seed ${seed}, ${steps ?? 'default'} steps`,
            () =>
              ourScores(fewOf(learnt, seed), test, {
                ...options,
                group,
                centred,
                seed,
                steps,
                threads: 1,
              }).then(({ score }) => score),
          ),
        );
      row[classifier] = mean(accuracies);
    }
    figures[name] = row;
  }
  return figures;
};
