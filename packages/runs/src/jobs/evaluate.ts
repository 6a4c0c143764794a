import { distance } from '@gsub/analysis';
import type { AnySet } from '@gsub/datasets/internal';
import { foregroundAri } from '@gsub/monet';
import { argMax, mean, range, rowsOf } from '@gsub/support/internal';
import type { Network, With } from '../kinds/network.js';
import type { Watch } from '../options/common.js';
import { collect, mapImages, takeRows } from './batches.js';
import { segmentsOf } from './images.js';
import { probabilitiesOf } from './predict.js';
import type { Result, Task } from './task.js';

/** Whichever the model and the data allow. */
export interface Scores {
  /** The mean squared error of the reconstructions. */
  mse?: number;
  /** The share that is right: of a classifier's labelled images, or of a U-Net's pixels. */
  accuracy?: number;
  /** The adjusted Rand index of the segments, without the background. */
  foregroundAri?: number;
  /** A segmenter's F1 over all objects, where one is found if an outline shares over half of their union. */
  f1?: number;
}

export interface Evaluation extends Result, Scores {
  /** Each image's mean squared error. */
  readonly errors?: readonly number[];
}

const reconstructionErrors = (network: With<'reconstruct'>, set: AnySet, watch?: Watch): Promise<number[]> =>
  collect(
    mapImages(
      'reconstructing',
      set,
      async (images) => {
        const given = rowsOf(await images.data<'float32'>(), images.shape[0]);
        const made = await takeRows(await network.reconstruct(images));
        return given.map((image, i) => distance(image, made[i]) ** 2 / image.length);
      },
      watch,
    ),
  );

function labelledPart(set: AnySet, classes: readonly string[]): AnySet {
  const labelled = set.select(range(set.count).filter((index) => (set.labels?.[index] ?? -1) >= 0));
  if (labelled.count === 0)
    throw new Error(
      'The data has no labels to score against. Put the images in a folder for each class, or pass `labels`.',
    );
  if (!set.classes?.some((name) => classes.includes(name)))
    throw new Error(
      `The data's labels, such as "${set.classes?.[0]}", are not the run's, such as "${classes[0]}".`,
    );
  return labelled;
}

/** Labels are matched by name, since the data need not hold all of the run's classes. */
async function accuracyOf(
  network: With<'predict'>,
  classes: readonly string[],
  set: AnySet,
  watch?: Watch,
): Promise<number> {
  const rows = await probabilitiesOf(network, set, watch);
  return mean(
    rows.map((row, i) => Number(classes[argMax(row)] === set.classes?.[set.labels?.[i] as number])),
  );
}

async function segmentScores(network: With<'segment'>, set: AnySet, watch?: Watch): Promise<Scores> {
  const [indices, shares]: number[][] = [[], []];
  for await (const found of segmentsOf(network, set, watch)) {
    const truth = set.segments?.(indices.length) as Uint8Array;
    indices.push(foregroundAri(truth, found));
    shares.push(mean(found.map((segment, pixel) => Number(segment === truth[pixel]))));
  }
  // MONet numbers its slots as it likes, and a U-Net's segments are the data's.
  return { ...(network.maps && { accuracy: mean(shares) }), foregroundAri: mean(indices) };
}

/** `scored` is the images that count: for a classifier, those with labels. */
export async function score(
  network: Network,
  set: AnySet,
  classes: readonly string[],
  watch?: Watch,
): Promise<{ scored: AnySet; scores: Scores; errors?: number[] }> {
  if (network.predict) {
    const scored = labelledPart(set, classes);
    return {
      scored,
      scores: { accuracy: await accuracyOf(network as With<'predict'>, classes, scored, watch) },
    };
  }
  const errors =
    network.reconstruct && (await reconstructionErrors(network as With<'reconstruct'>, set, watch));
  const ofSegments =
    network.segment && set.segments && (await segmentScores(network as With<'segment'>, set, watch));
  return { scored: set, scores: { ...(errors && { mse: mean(errors) }), ...ofSegments }, errors };
}

export async function evaluate(
  network: Network,
  task: Task,
  classes: readonly string[],
): Promise<Evaluation> {
  const { images } = await task.read({ defaultSplit: 'test' });
  const { scored, scores, errors } = await score(network, images, classes, task.watch);
  if (Object.keys(scores).length === 0)
    throw new Error(
      `A ${network.title} is scored against segments, and ${network.segment ? 'the data has none' : 'this one draws a heatmap'}.`,
    );
  return { ...task.result(scored), ...scores, errors };
}
