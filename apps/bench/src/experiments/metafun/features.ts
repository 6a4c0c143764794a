import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ImageSet } from '@gsub/datasets';
import { loadImages, readArray } from '@gsub/datasets/node';
import { GroupAutoencoder } from '@gsub/gae';
import { act, p4m } from '@gsub/groups';
import { Random } from '@gsub/random';
import { rowsOf } from '@gsub/support/internal';
import { mean, range } from '../../numbers.js';
import { few, type Settings } from '../experiment.js';
import { eachImage } from '../images.js';
import { sharedFile } from '../shared-file.js';
import { learn } from '../tasks.js';

export interface Example {
  readonly features: Float32Array;
  readonly label: string;
}

/** No two parts share a class. */
export type Parts = Record<'train' | 'val' | 'test', Example[]>;

async function examplesIn(path: string, prefix: string): Promise<Example[]> {
  const { shape, values } = await readArray(path, `${prefix}features`, `${prefix}invariant`);
  const labels = await readArray(path, `${prefix}labels`);
  if (shape.length !== 2 || labels.values.length !== shape[0])
    throw new Error(
      `${path} needs features [examples, size] and a label for each, but has [${shape}] and [${labels.shape}].`,
    );
  const rows = rowsOf(Float32Array.from(values as ArrayLike<number>, Number), shape[0]);
  return rows.map((features, i) => ({ features, label: String(labels.values[i]) }));
}

/** An .npz with `train_features`, `train_labels` and the same for `val` and `test`, or with `features` and `labels`, whose classes are then divided. */
async function storedFeatures(path: string): Promise<Parts> {
  if (await readArray(path, 'train_labels').catch(() => undefined))
    return {
      train: await examplesIn(path, 'train_'),
      val: await examplesIn(path, 'val_'),
      test: await examplesIn(path, 'test_'),
    };
  const examples = await examplesIn(path, '');
  const classes = [...new Set(examples.map(({ label }) => label))];
  const places = new Random('classes').permutation(classes.length);
  const shares = new Map(classes.map((label, i) => [label, places[i] / classes.length]));
  const between = (low: number, high: number): Example[] =>
    examples.filter(
      ({ label }) => (shares.get(label) as number) >= low && (shares.get(label) as number) < high,
    );
  return { test: between(0, 0.25), val: between(0.25, 0.45), train: between(0.45, 1) };
}

const VALIDATION_ALPHABET = 'Early_Aramaic';

/** An autoencoder's codes. The first set's alphabets are for training, but one for validation, and the second set's others for the test. */
async function omniglotFeatures(settings: Settings, folder = sharedFile('omniglot')): Promise<Parts> {
  const paths = [1, 2].map((part) => join(folder ?? '', `images_background_small${part}.zip`));
  if (!paths.every(existsSync))
    throw new Error(
      'Give --data: an .npz with features and labels, or a folder with Omniglot’s images_background_small1.zip and images_background_small2.zip.',
    );
  const [first, second] = await Promise.all(
    paths.map(async (path) => (await loadImages(path, { size: 32 })).images),
  );
  const classOf = (set: ImageSet, index: number): string => set.classes?.[set.labels?.[index] ?? 0] ?? '';
  const among = (set: ImageSet, has: (alphabet: string) => boolean): ImageSet => {
    const indices = range(set.count).filter((i) => has(classOf(set, i).split('/')[0]));
    return set.select(indices.slice(0, few(settings, Infinity, 100)));
  };
  const known = new Set(first.classes?.map((name) => name.split('/')[0]));
  const training = among(first, (alphabet) => alphabet !== VALIDATION_ALPHABET);
  const encoder = new GroupAutoencoder({ shape: first.shape, group: 'p1', seed: settings.seed });
  await learn({ ...settings, scale: 'small' }, 'encoder', encoder, training, { steps: 3000 });
  const G = p4m(first.shape.slice(0, 2));
  /** Each turn and flip of a character may count as another, since a hundred classes are soon learnt by heart. */
  const encode = async (set: ImageSet, motions: number): Promise<Example[]> => {
    const examples: Example[] = [];
    for (const motion of range(few(settings, motions, 1))) {
      const g = G.element({ rotate: 90 * motion, flip: motion >= 4 });
      const moved = set.with({ image: (index) => act(G, g, set.image(index)) });
      const codes = await eachImage(moved, async (images) => (await encoder.encode(images)).invariant);
      examples.push(...codes.map((features, i) => ({ features, label: `${classOf(set, i)}/${motion}` })));
    }
    return examples;
  };
  return {
    train: await encode(training, 8),
    val: await encode(
      among(first, (alphabet) => alphabet === VALIDATION_ALPHABET),
      1,
    ),
    test: await encode(
      among(second, (alphabet) => !known.has(alphabet)),
      1,
    ),
  };
}

/** Centred on the training set's mean, and of length √size. */
function standardised({ train, val, test }: Parts): Parts {
  const centre = train[0].features.map((_, k) => mean(train.map(({ features }) => features[k])));
  const scaled = ({ features, label }: Example): Example => {
    const centred = features.map((value, k) => value - centre[k]);
    const length = Math.hypot(...centred) / Math.sqrt(centre.length) || 1;
    return { features: centred.map((value) => value / length), label };
  };
  return { train: train.map(scaled), val: val.map(scaled), test: test.map(scaled) };
}

/** The publication's scale takes stored features as they are, since its settings were chosen for those. */
export async function loadFeatures(settings: Settings): Promise<Parts> {
  const { data, scale } = settings;
  if (!data?.endsWith('.npz')) return standardised(await omniglotFeatures(settings, data));
  return scale === 'paper' ? storedFeatures(data) : standardised(await storedFeatures(data));
}
