// The files of an explored run, written into a draft of its folder.
import { type Pictures, sheetMakerFor } from '@gsub/atlas/internal';
import { ImageSet } from '@gsub/datasets';
import type { AnySet } from '@gsub/datasets/internal';
import { rowsOf, sizeOf } from '@gsub/support/internal';
import type { ModelFiles } from '@gsub/train';
import {
  CONFIG_FILE,
  METRICS_FILE,
  MODEL_FILE,
  metricLines,
  STATE_FILE,
  stateFile,
} from '@gsub/train/internal';
import { diskFor } from '../disk.js';
import type { Autoencoder } from './stages/autoencode.js';
import { clusterAverages, labelAverages } from './stages/averages.js';
import { pictures, sourcesOf } from './stages/pictures.js';
import type { Subject } from './stages/stage.js';

const THUMBNAILS = { quality: 80, perSheet: 16 };

/** The two main files, and beside them those that any trained run has. */
export async function writeModel(
  folder: string,
  { config, weights }: ModelFiles,
  autoencoder?: Autoencoder,
): Promise<void> {
  const disk = diskFor('`out`');
  await disk.writeFile(disk.join(folder, CONFIG_FILE), config);
  await disk.writeFile(disk.join(folder, MODEL_FILE), weights);
  if (!autoencoder?.state) return;
  const { optimiser, losses, learningRates } = autoencoder.state;
  const metrics = losses.map((loss, i) => ({ step: i + 1, loss, learningRate: learningRates[i] }));
  await disk.writeFile(disk.join(folder, STATE_FILE), stateFile({ ...autoencoder, optimiser }));
  await disk.writeFile(disk.join(folder, METRICS_FILE), metricLines(metrics));
}

function averagesIn({ images, fittedBy }: Subject): AnySet {
  const { shape, classes = [] } = images;
  const [ofClusters, ofLabels] = [clusterAverages, labelAverages].map((stage) => {
    const values = fittedBy(stage) ?? new Float32Array();
    return rowsOf(values, values.length / sizeOf(shape));
  });
  const averages = [...ofClusters, ...ofLabels];
  const names = [
    ...ofClusters.map((_, number) => `cluster-${number}`),
    ...ofLabels.map((_, label) => `label-${classes[label].replace(/[^\p{L}\p{N}_-]+/gu, '_').slice(0, 80)}`),
  ];
  return new ImageSet({ count: names.length, shape, image: (index) => averages[index], names });
}

export async function writeResults(
  folder: string,
  subject: Subject,
  html: string,
  alpha: boolean,
): Promise<void> {
  const disk = diskFor('`out`');
  const { table } = subject;
  for (const format of ['.npz', '.csv'] as const)
    await disk.writeTable(disk.join(folder, `objects${format}`), format, table);
  await disk.writeColumnList(disk.join(folder, 'columns.csv'), table);
  await disk.writeAverages(disk.join(folder, 'averages'), averagesIn(subject), alpha);
  await disk.writeFile(disk.join(folder, 'atlas.html'), html);
}

/** A picture of every object for `gsub view`, where the page has room for only some. `run` may have them already. */
export async function writeThumbnails(
  draft: string,
  run: string,
  subject: Subject,
  fingerprint?: string,
): Promise<void> {
  const { display, pictured } = subject.fittedBy(pictures) as Pictures;
  const sources = sourcesOf(subject);
  if (pictured.length === sources.count) return;
  const { onProgress, signal } = subject.options;
  const maker = sheetMakerFor(sources, display);
  const { urls: _, ...geometry } = maker.empty;
  const { quality, perSheet } = THUMBNAILS;
  function read(objects: number[]): Float32Array[] {
    signal?.throwIfAborted();
    onProgress?.({ stage: 'storing pictures', done: objects[0] + objects.length, total: sources.count });
    return sources.found(objects);
  }
  const heading = { ...geometry, perSheet, of: JSON.stringify([fingerprint, display]) };
  await diskFor('`out`').writeThumbnails(draft, run, heading, () =>
    maker.jpegs(sources.count, read, quality, perSheet),
  );
}
