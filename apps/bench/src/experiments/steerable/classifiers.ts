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
import type { Experiment, Figures, Settings } from '../experiment.js';
import { chosenFrom, LABELLED_SETS, split } from '../real/labelled-sets.js';
import { ourScores, scoresOf } from '../real/real-classifiers.js';
import { type Attempt, contest, peersFor, type Scores } from './contest.js';
import { type Family, withPeerNetwork } from './peer-network.js';

const BATCH = 32;
const TRIAL_IMAGES = 40;

/** From all through a set, which may be sorted by class. */
const thinned = (set: ImageSet): ImageSet =>
  set.select(range(set.count).filter((index) => index % Math.ceil(set.count / TRIAL_IMAGES) === 0));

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

/** A case with a rate is for gsub alone, and is not tuned. */
type Cases = Record<string, { steps: number; rate?: number }>;

/** The steerable classifier, beside the same network in escnn and with plain filters. */
async function classifiersOn(set: string, cases: Cases, settings: Settings): Promise<Figures> {
  const { trial, data = trial ? set : undefined } = settings;
  const names = chosenFrom(Object.keys(cases), data);
  const { group, centred, load } = LABELLED_SETS[set];
  const reported = trial ? (await load(TRIAL_IMAGES)).map(thinned) : await load();
  const tuning = split(reported[0], (index) => index % 4 === 3);
  function scoresBy(who: Family | 'gsub', attempt: Attempt): Promise<Scores> {
    const { isTuning, rate, steps, seed } = attempt;
    const [learnt, test] = isTuning ? tuning : reported;
    if (who !== 'gsub') return peerScores(who, LABELLED_SETS[set], [learnt, test], attempt);
    const training = { learningRate: rate, steps, seed, threads: 1 };
    return ourScores(learnt, test, { ...training, group, centred, trunk: 'steerable' });
  }
  const figures: Figures = {};
  for (const name of names) {
    const { steps, rate } = cases[name];
    for (const who of ['gsub', ...(rate ? [] : peersFor(settings))] as const) {
      const [row, budget] = [`${name}, ${who}`, { steps: settings.steps ?? steps, rate }];
      figures[row] = await contest(settings, row, budget, (attempt) => scoresBy(who, attempt));
    }
  }
  return figures;
}

export const steerableDigits: Experiment = (settings) =>
  classifiersOn('digits', { digits: { steps: 3000 }, defaults: { steps: 8000, rate: 5e-3 } }, settings);

export const steerableGalaxies: Experiment = (settings) =>
  classifiersOn('mirabest', { mirabest: { steps: 1500 } }, settings);
