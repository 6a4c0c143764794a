import type { ImageSet } from '@gsub/datasets';
import { loadImages } from '@gsub/datasets/node';
import { range } from '../../numbers.js';
import { neededFile } from '../shared-file.js';
import { loadDigits, turnedDigits } from './turned-digits.js';

export const split = (set: ImageSet, isTest: (index: number) => boolean): ImageSet[] =>
  [false, true].map((wanted) => set.select(range(set.count).filter((index) => isTest(index) === wanted)));

const objectsIn = async (file: string, part?: 'train' | 'test', size?: number): Promise<ImageSet> =>
  (await loadImages(neededFile(`objects/${file}`), { size: size ?? 'auto', split: part })).images;

/** Each gives the images to learn from, and those to score on. */
export const LABELLED_SETS: Record<
  string,
  { group: 'e2' | 'se2'; centred?: boolean; load(count?: number): Promise<ImageSet[]> }
> = {
  mirabest: {
    group: 'e2',
    // Each image is cut out about its host galaxy.
    centred: true,
    load: async () => [
      await objectsIn('mirabest.npz', 'train', 150),
      await objectsIn('mirabest.npz', 'test', 150),
    ],
  },
  digits: {
    group: 'se2',
    load: async (count = 10_000) =>
      split(turnedDigits(await loadDigits(count), 0, 0), (index) => index >= 0.8 * count),
  },
  plankton: {
    group: 'e2',
    load: async () => split(await objectsIn('plankton.zip'), (index) => index % 5 === 4),
  },
};

/** The sets that an experiment runs on: all of `names`, or the one that `--data` names. */
export function chosenFrom(names: readonly string[], data?: string): readonly string[] {
  if (data && !names.includes(data)) throw new Error(`--data must be one of ${names.join(', ')}.`);
  return data ? [data] : names;
}
