import type { ImageSet } from '@gsub/datasets';
import { act, p4 } from '@gsub/groups';
import { Random } from '@gsub/random';
import { argMax } from '@gsub/support/internal';
import { fit } from '@gsub/train';
import { mean } from '../../numbers.js';
import type { Experiment, Figures } from '../experiment.js';
import { eachImage } from '../images.js';
import { LABELLED_SETS, split } from '../real/labelled-sets.js';
import { SIDE } from '../real/turned-digits.js';
import { contest } from './contest.js';
import { StridedClassifier } from './strided-classifier.js';

/** Three halvings must divide it. */
const CUT = 48;

const cut = (set: ImageSet): ImageSet =>
  set.with({
    shape: [CUT, CUT, 1],
    image: (index) =>
      set.image(index).filter((_, i) => [Math.floor(i / SIDE), i % SIDE].every((at) => at > 0 && at <= CUT)),
  });

/** One steerable network on turned digits, with gsub's subsampling and with plain strides. */
export const steerableStrides: Experiment = async (settings) => {
  const { trial, steps = 1200 } = settings;
  const reported = (await LABELLED_SETS.digits.load(trial ? 40 : undefined)).map(cut);
  const tuning = split(reported[0], (index) => index % 8 === 7);
  const group = p4([CUT, CUT]);
  const figures: Figures = {};
  for (const strides of ['subsample', 'plain'] as const)
    figures[strides] = await contest(
      settings,
      strides,
      { steps },
      async ({ isTuning, rate, steps, seed }) => {
        const [learnt, test] = isTuning ? tuning : reported;
        const model = new StridedClassifier({ side: CUT, strides, seed });
        await fit(model, learnt, { steps, seed, learningRate: rate, batchSize: 32 });
        const guessesFor = async (set: ImageSet): Promise<number[]> =>
          (await eachImage(set, (images) => model.predict(images))).map((row) => argMax(row));
        const guesses = await guessesFor(test);
        const agreementWith = (others: ArrayLike<number> = []): number =>
          mean(guesses.map((guess, i) => Number(guess === others[i])));
        const moveOf = (index: number) => group.at(new Random(seed).fork('move', index).integer(group.order));
        const moved = test.with({ image: (index) => act(group, moveOf(index), test.image(index)) });
        const scores = {
          score: agreementWith(test.labels),
          agreement: agreementWith(await guessesFor(moved)),
        };
        model.parameters.dispose();
        return scores;
      },
    );
  return figures;
};
