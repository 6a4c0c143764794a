// What is worked out from all the embeddings together, and so is not part of the stored run.

import { typicalDistance } from '@gsub/analysis';
import {
  approximateNeighbours,
  closeGroups,
  guessLabels,
  mapOf,
  outlierScores,
} from '@gsub/analysis/internal';
import type { AnySet } from '@gsub/datasets/internal';
import { Random } from '@gsub/random';
import { plural } from '@gsub/support/internal';
import type { Task } from '../jobs/task.js';

const NEIGHBOURS = 14;

export interface Overview {
  readonly map: Float32Array;
  readonly outlier: Float32Array;
  readonly duplicates: number[][];
}

/** Duplicates are `within` of each other, over the typical distance. */
export async function overviewOf(
  vectors: readonly Float32Array[],
  within: number,
  { options }: Task,
): Promise<Overview> {
  if (vectors.length < 2) return { map: new Float32Array(2), outlier: Float32Array.of(1), duplicates: [] };
  const random = new Random(options.seed ?? 0).fork('map');
  const reporter = (stage: string) => (share: number) => {
    options.onProgress?.({ stage, done: Math.round(100 * share), total: 100 });
    options.signal?.throwIfAborted();
  };
  const k = Math.min(NEIGHBOURS, Math.ceil(vectors.length / 4));
  const graph = await approximateNeighbours(vectors, k, random, reporter('finding neighbours'));
  const map = await mapOf(vectors, graph, random, reporter('laying out the map'));
  return {
    map,
    outlier: outlierScores(graph),
    duplicates: closeGroups(vectors, graph, within * typicalDistance(vectors)),
  };
}

/** Where only some objects have labels, a guess for the others. A labelled object keeps its label, with probability 1. */
export function guessesFor(
  vectors: readonly Float32Array[],
  { labels, classes = [] }: AnySet,
  task: Task,
): { predicted: Int32Array; probability: Float32Array } | undefined {
  if (!labels?.includes(-1)) return undefined;
  const guesses = guessLabels(vectors, labels, classes.length);
  if (!guesses) {
    task.note('Made no guesses for the objects with no label, since that takes two different labels.');
    return undefined;
  }
  const score =
    guesses.score === undefined
      ? ''
      : ` Its cross-validated accuracy is ${Math.round(100 * guesses.score)}%, as a mean over the labels.`;
  task.note(
    `A linear classifier guessed the missing labels from ${plural(guesses.learnt, 'labelled object')}.${score}`,
  );
  return {
    predicted: labels.map((label, i) => (label < 0 ? guesses.predicted[i] : label)),
    probability: guesses.probability.map((chance, i) => (labels[i] < 0 ? chance : 1)),
  };
}
