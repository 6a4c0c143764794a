import { join } from 'node:path';
import { loadImages } from '@gsub/datasets/node';
import { explore } from '@gsub/runs';
import { range, rowsOf } from '@gsub/support/internal';
import { scratch } from '../../peers.js';
import { type Experiment, type Figures, few } from '../experiment.js';
import { neededFile } from '../shared-file.js';
import { describedBy, writeArray } from './arrays.js';
import { untuned } from './real-images.js';
import { macroF1 } from './scores.js';
import { turnedVolumes } from './turned-volumes.js';

/** ModelNet10's shapes fill their cubes, and a turn must not cut their corners. */
const SHRINK = 1.6;

/** `explore` on volumes with its defaults, beside harmonic power spectra. The autoencoder has no part in these scores, so it is left out. */
export const realVolumes: Experiment = async (settings) => {
  const { seed, steps = 0, data, trial } = settings;
  const figures: Figures = {};
  const compare = async (name: string, path: string): Promise<void> => {
    const found = await explore(path, { volumes: true, seed, steps });
    const given = found.labels ?? labels;
    const [ours, theirs] = [
      rowsOf(found.embedding, found.count),
      await describedBy(['harmonics'], path, found.names),
    ];
    const ofRest = (rows: Float32Array[]): number =>
      macroF1(untuned(rows, 2), Int32Array.from(untuned(given, 2)));
    figures[name] = {
      gsub: macroF1(ours, given),
      harmonics: macroF1(theirs, given),
      'gsub, untuned part': ofRest(ours),
      'harmonics, untuned part': ofRest(theirs),
    };
  };
  const all = (await loadImages(data ?? neededFile('volumes/modelnet10.npz'), { volumes: true })).images;
  const images = trial ? all.select(range(20).map((i) => (i < 10 ? i : all.count - i))) : all;
  const labels = images.labels as Int32Array;
  for (const noise of [0, 0.3].slice(0, few(settings, 2, 1)))
    await compare(
      `ModelNet10 with noise ${noise}`,
      await writeArray(join(scratch(), 'turned.npy'), turnedVolumes(images, SHRINK, noise, seed)),
    );
  if (!trial) await compare('red cells', neededFile('volumes/red-cells.zip'));
  return figures;
};
