import { softmax } from '@gsub/analysis/internal';
import type { ImageSet } from '@gsub/datasets';
import { Random } from '@gsub/random';
import { joinRows, rowsOf } from '@gsub/support/internal';
import type { HostTensor } from '@gsub/train';
import { sampler } from '@gsub/train/internal';
import {
  gainFor,
  PATCH,
  type Patch,
  patchOf,
  randomJitter,
  spot,
  VIEW,
  viewOf,
} from '@gsub/view-classifier/internal';
import { range } from '../../numbers.js';
import type { Experiment, Figures } from '../experiment.js';
import { chosenFrom, LABELLED_SETS, split } from '../real/labelled-sets.js';
import { ourScores, scoresOf } from '../real/real-classifiers.js';
import { type Attempt, contest, peersFor, type Scores } from './contest.js';
import { type Family, withPeerNetwork } from './peer-network.js';

/** A case with a rate is for gsub alone, and is not tuned. */
const CASES: Record<string, { set: string; steps: number; rate?: number }> = {
  digits: { set: 'digits', steps: 3000 },
  defaults: { set: 'digits', steps: 8000, rate: 5e-3 },
  mirabest: { set: 'mirabest', steps: 1500 },
};
const BATCH = 32;

const imagesOf = (set: ImageSet): Float32Array[] => range(set.count).map((index) => set.image(index));

const patchesOf = (set: ImageSet, centred: boolean): Patch[] =>
  imagesOf(set).map((image) => patchOf(image, set.shape, spot(image, set.shape, centred)));

const mirrored = ({ values, size }: Patch): Patch => ({
  values: values.map((_, i) => values[i + PATCH - 1 - 2 * (i % PATCH)]),
  size,
});

/** A peer is given all that gsub's trunk is: objects centred and scaled, and in training turned and jittered. */
function peerScores(
  family: Family,
  { group, centred = false }: (typeof LABELLED_SETS)[string],
  [learnt, test]: ImageSet[],
  { rate, steps, seed }: Attempt,
): Promise<Scores> {
  const { shape, count, labels = [] } = learnt;
  const [mirror, gain] = [group === 'e2', gainFor(imagesOf(learnt).slice(0, 200), shape, centred)];
  const random = new Random(seed);
  const inputsOf = (patches: Patch[], viewed: (patch: Patch) => Float32Array): HostTensor[] => [
    { shape: [patches.length, VIEW, VIEW, shape[2]], values: joinRows(Float32Array, patches.map(viewed)) },
    { shape: [patches.length, 1], values: Float32Array.from(patches, ({ size }) => size) },
  ];
  const jittered = (patch: Patch): Float32Array =>
    viewOf(mirror && random.uniform() < 0.5 ? mirrored(patch) : patch, gain, randomJitter(random));
  const classes = 1 + Math.max(...labels);
  return withPeerNetwork(
    { family, network: 'classifier', mirror, channels: shape[2], classes, seed },
    async (network) => {
      const [patches, indicesAt] = [patchesOf(learnt, centred), sampler(count, BATCH, random)];
      await network.learn(steps, rate, (step) => [
        ...inputsOf(
          indicesAt(step).map((index) => patches[index]),
          jittered,
        ),
        { shape: [BATCH], values: Int32Array.from(indicesAt(step), (index) => labels[index]) },
      ]);
      const chances: Float64Array[] = [];
      for (const left = patchesOf(test, centred); left.length > 0; ) {
        const batch = left.splice(0, BATCH);
        const logits = await network.apply(...inputsOf(batch, (patch) => viewOf(patch, gain)));
        chances.push(...rowsOf(logits, batch.length).map((row) => softmax([...row])));
      }
      return scoresOf(chances, test);
    },
  );
}

/** The steerable classifier, beside the same network in escnn and with plain filters. */
export const steerableClassifiers: Experiment = async (settings) => {
  const { trial, data = trial ? 'digits' : undefined } = settings;
  const figures: Figures = {};
  for (const name of chosenFrom(Object.keys(CASES), data)) {
    const { set, rate } = CASES[name];
    const { group, centred, load } = LABELLED_SETS[set];
    const reported = await load(trial ? 40 : undefined);
    const tuning = split(reported[0], (index) => index % 4 === 3);
    for (const who of ['gsub', ...(rate ? [] : peersFor(settings))] as const) {
      const steps = settings.steps ?? CASES[name].steps;
      figures[`${name}, ${who}`] = await contest(
        settings,
        `${name}, ${who}`,
        { steps, rate },
        async (attempt) => {
          const sets = attempt.isTuning ? tuning : reported;
          if (who !== 'gsub') return peerScores(who, LABELLED_SETS[set], sets, attempt);
          const options = {
            learningRate: attempt.rate,
            steps: attempt.steps,
            seed: attempt.seed,
            threads: 1,
          };
          return ourScores(sets[0], sets[1], { ...options, group, centred, trunk: 'steerable' });
        },
      );
    }
  }
  return figures;
};
