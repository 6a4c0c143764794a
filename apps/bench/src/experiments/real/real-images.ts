import { join } from 'node:path';
import { assignClusters, findClusters } from '@gsub/analysis';
import { type Exploration, explore } from '@gsub/runs';
import { rowsOf } from '@gsub/support/internal';
import { range } from '../../numbers.js';
import { scratch } from '../../peers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { neededFile } from '../shared-file.js';
import { describedBy, writeArray } from './arrays.js';
import { macroF1, matchedAccuracy, neighbourAccuracy } from './scores.js';
import { loadDigits, turnedDigits } from './turned-digits.js';

const classic = (path: string, { names }: Exploration): Promise<Float32Array[]> =>
  describedBy(['classic', 'describe'], path, names);

/** The embedding's settings were chosen on every second object and every third digit. */
export function untuned<T>(values: ArrayLike<T>, period: number): T[] {
  return range(values.length).flatMap((i) => (i % period ? [values[i]] : []));
}

/** `explore` with its defaults, beside the classic descriptors. The autoencoder has no part in these scores, so it is left out. */
export const realImages: Experiment = async (settings) => {
  const { seed, steps = 0, data, trial } = settings;
  const figures: Figures = {};
  for (const path of data
    ? [data]
    : ['plankton.zip', 'mpeg7.npz', 'worms.npz']
        .slice(0, few(settings, Infinity, 0))
        .map((name) => neededFile(`objects/${name}`))) {
    const found = await explore(path, { seed, steps });
    const { labels } = found;
    if (!labels) throw new Error(`${path} has no labels to score against.`);
    const [ours, theirs] = [rowsOf(found.embedding, found.count), await classic(path, found)];
    const ofRest = (rows: Float32Array[]): number =>
      macroF1(untuned(rows, 2), Int32Array.from(untuned(labels, 2)));
    figures[`${path.replace(/^.*[\\/]|\.\w+$/g, '')}, macro F1`] = {
      gsub: macroF1(ours, labels),
      classic: macroF1(theirs, labels),
      'gsub, untuned part': ofRest(ours),
      'classic, untuned part': ofRest(theirs),
    };
  }
  for (const noise of data ? [] : [0, 0.3].slice(0, few(settings, 2, 1))) {
    const digits = turnedDigits(await loadDigits(trial ? 60 : undefined), noise, seed);
    const found = await explore(digits, { group: 'se2', clusters: 10, seed, steps });
    const labels = found.labels as Int32Array;
    const ours = rowsOf(found.embedding, found.count);
    const theirs = await classic(await writeArray(join(scratch(), 'digits.npy'), digits), found);
    const theirClusters = assignClusters(findClusters(theirs, { count: 10, seed }), theirs);
    const rest = (values: Int32Array): Int32Array => Int32Array.from(untuned(values, 3));
    figures[`digits with noise ${noise}, clusters`] = {
      gsub: matchedAccuracy(found.cluster, labels),
      classic: matchedAccuracy(theirClusters, labels),
      'gsub, untuned part': matchedAccuracy(rest(found.cluster), rest(labels)),
      'classic, untuned part': matchedAccuracy(rest(theirClusters), rest(labels)),
    };
    figures[`digits with noise ${noise}, neighbours`] = {
      gsub: neighbourAccuracy(ours, labels),
      classic: neighbourAccuracy(theirs, labels),
      'gsub, untuned part': neighbourAccuracy(untuned(ours, 3), rest(labels)),
      'classic, untuned part': neighbourAccuracy(untuned(theirs, 3), rest(labels)),
    };
  }
  return figures;
};
