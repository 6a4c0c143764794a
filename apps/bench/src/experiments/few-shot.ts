import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ImageSet } from '@gsub/datasets';
import { loadImages, readArray } from '@gsub/datasets/node';
import { GroupAutoencoder } from '@gsub/gae';
import { act, p4m } from '@gsub/groups';
import { episodes, MetaFunClassifier } from '@gsub/metafun';
import { Random } from '@gsub/random';
import type { HostTensors } from '@gsub/train';
import { mean, range } from '../numbers.js';
import type { Experiment, Figures, Settings } from './experiment.js';
import { eachImage } from './images.js';
import { sharedFile } from './shared-file.js';
import { learn, numbersOf } from './tasks.js';

const [WAYS, TESTS] = [5, 1000];

interface Example {
  readonly features: Float32Array;
  readonly label: string;
}

/** Those to learn from, and those of other classes. */
type Split = [Example[], Example[]];

/** An .npz with `features` or `invariant`, and `labels`. A quarter of its classes are held out. */
async function storedFeatures(path: string, seed: number): Promise<Split> {
  const [{ shape, values }, labels] = [
    await readArray(path, 'features', 'invariant'),
    await readArray(path, 'labels'),
  ];
  if (shape.length !== 2 || labels.values.length !== shape[0])
    throw new Error(
      `${path} needs features [examples, size] and a label for each, but has [${shape}] and [${labels.shape}].`,
    );
  const all = Float32Array.from(values as ArrayLike<number>, Number);
  const examples = range(shape[0]).map((i) => ({
    features: all.subarray(i * shape[1], (i + 1) * shape[1]),
    label: String(labels.values[i]),
  }));
  const classes = [...new Set(examples.map(({ label }) => label))];
  const held = new Set(
    [...new Random(seed).permutation(classes.length)]
      .slice(0, Math.ceil(classes.length / 4))
      .map((i) => classes[i]),
  );
  return [examples.filter(({ label }) => !held.has(label)), examples.filter(({ label }) => held.has(label))];
}

/** An autoencoder's codes. It learns from the first set's alphabets, and the second set's others are held out. */
async function omniglotFeatures(settings: Settings, folder = sharedFile('omniglot')): Promise<Split> {
  const paths = [1, 2].map((part) => join(folder ?? '', `images_background_small${part}.zip`));
  if (!paths.every(existsSync))
    throw new Error(
      'Give --data: an .npz with features and labels, or a folder with Omniglot’s images_background_small1.zip and images_background_small2.zip.',
    );
  const [first, second] = await Promise.all(
    paths.map(async (path) => (await loadImages(path, { size: 32 })).images),
  );
  const encoder = new GroupAutoencoder({ shape: first.shape, group: 'p1', seed: settings.seed });
  await learn(settings, 'encoder', encoder, first, { steps: 3000 });
  const encode = async (set: ImageSet, motion = 0): Promise<Example[]> => {
    const G = p4m(set.shape.slice(0, 2));
    const g = G.element({ rotate: 90 * motion, flip: motion >= 4 });
    const moved = set.with({ image: (index) => act(G, g, set.image(index)) });
    const codes = await eachImage(moved, async (images) => (await encoder.encode(images)).invariant);
    return codes.map((features, i) => ({
      features,
      label: `${set.classes?.[set.labels?.[i] ?? 0]}/${motion}`,
    }));
  };
  const [known, others]: Split = [[], await encode(second)];
  // Each turn and flip of a character counts as another, since 136 classes alone are soon learnt by heart.
  for (const motion of range(8)) known.push(...(await encode(first, motion)));
  const alphabets = new Set(known.map(({ label }) => label.split('/')[0]));
  return [known, others.filter(({ label }) => !alphabets.has(label.split('/')[0]))];
}

/** Centred on the training set's mean, and of length √size. */
function standardised([known, others]: Split): Split {
  const centre = known[0].features.map((_, k) => mean(known.map(({ features }) => features[k])));
  const scaled = ({ features, label }: Example): Example => {
    const centred = features.map((value, k) => value - centre[k]);
    const length = Math.hypot(...centred) / Math.sqrt(centre.length) || 1;
    return { features: centred.map((value) => value / length), label };
  };
  return [known.map(scaled), others.map(scaled)];
}

const rowsOf = ({ shape, values }: HostTensors[string]): number[][] =>
  range(shape[1]).map((i) => [...values.subarray(i * shape[2], (i + 1) * shape[2])]);

/** Each query's closeness to each class's mean. */
function nearestMean(x: number[][], y: ArrayLike<number>, query: number[][]): number[] {
  const centres = range(WAYS).map((label) =>
    x[0].map((_, k) => mean(x.filter((_, i) => y[i] === label).map((point) => point[k]))),
  );
  return query.flatMap((point) =>
    centres.map((centre) => -Math.hypot(...point.map((value, k) => value - centre[k]))),
  );
}

/** 5-way classification of classes that training never saw, from 1 and from 5 examples of each. */
export const metafunFewShot: Experiment = async (settings) => {
  const { data, seed, scale } = settings;
  const split = standardised(
    data?.endsWith('.npz') ? await storedFeatures(data, seed) : await omniglotFeatures(settings, data),
  );
  const inputs = split[0][0].features.length;
  const figures: Figures = { heldOutClasses: new Set(split[1].map(({ label }) => label)).size };
  for (const shots of [1, 5]) {
    const [training, tests] = split.map((examples) =>
      episodes(
        { shape: [examples.length, inputs], values: examples.flatMap(({ features }) => [...features]) },
        examples.map(({ label }) => label),
        { ways: WAYS, shots, seed },
      ),
    );
    const model = new MetaFunClassifier({ inputs, seed, layers: 1, dropout: 0.1 });
    await learn(settings, `metafun-${shots}-shot`, model, training, {
      steps: scale === 'paper' ? 50_000 : 2000,
      batchSize: 8,
      learningRate: 2e-3,
    });
    const accuracies: Record<string, number[]> = { metafun: [], nearestMean: [] };
    for (const index of range(TESTS)) {
      const episode = tests.batch([index]);
      const [x, y, query] = [rowsOf(episode.x), episode.y.values, rowsOf(episode.queryX)];
      const scores = {
        metafun: await numbersOf(await model.predict({ x, y }, query)),
        nearestMean: nearestMean(x, y, query),
      };
      for (const [name, all] of Object.entries(scores)) {
        const chosen = query
          .map((_, i) => all.slice(i * WAYS, (i + 1) * WAYS))
          .map((own) => own.indexOf(Math.max(...own)));
        accuracies[name].push(mean(chosen.map((label, i) => Number(label === episode.queryY.values[i]))));
      }
    }
    figures[`${shots}-shot`] = {
      metafun: mean(accuracies.metafun),
      nearestMean: mean(accuracies.nearestMean),
    };
  }
  return figures;
};
