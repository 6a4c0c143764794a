import type { AnySet } from '@gsub/datasets/internal';
import type { Element } from '@gsub/groups';
import { pauser, range } from '@gsub/support/internal';
import { parseModel, serialiseModel } from '@gsub/train';
import { host } from '#host';
import { currentEngine } from '../backend.js';
import type { With } from '../kinds/network.js';
import type { Sharing } from '../options/common.js';
import { batchSizeFor, scalesOf } from './batches.js';
import type { EmbeddingModel, ImageChunk, Measurement, Measurer, Recipe } from './measurement.js';
import { embedding, encoding } from './measurers.js';

/** A thread takes as long to start as this many images take to measure. */
const IMAGES_PER_THREAD = 1200;

/** Measures every image, here and on other threads. Which thread takes an image does not change its result. */
async function measureAll(
  stage: string,
  set: AnySet,
  here: Measurer,
  recipe: () => Recipe | Promise<Recipe>,
  { threads, onProgress, signal }: Sharing = {},
  poses?: readonly Element[],
): Promise<Measurement[]> {
  const engine = currentEngine();
  const most = host.threads(engine, threads)?.count ?? 1;
  const others = (threads ?? Math.min(most, Math.ceil(set.count / IMAGES_PER_THREAD))) - 1;
  const helpers = others > 0 ? host.measurers(engine, await recipe(), others) : [];
  const size = 2 * batchSizeFor(set);
  const results = new Array<Measurement>(set.count);
  let next = 0;
  let done = 0;
  const work = async (measure: Measurer, rest: () => unknown): Promise<void> => {
    while (next < set.count) {
      signal?.throwIfAborted();
      const indices = range(Math.min(size, set.count - next), next);
      next += size;
      const chunk: ImageChunk = {
        ...set.batch(indices).images,
        scales: scalesOf(set, indices),
        poses: poses && indices.map((index) => poses[index]),
      };
      for (const [i, found] of (await measure(chunk)).entries()) results[indices[i]] = found;
      done += indices.length;
      onProgress?.({ stage, done, total: set.count });
      await rest();
    }
  };
  const lanes: Promise<void>[] = [];
  let failure: { error: unknown } | undefined;
  const fail = (error: unknown): void => {
    failure ??= { error };
    next = set.count;
  };
  // A helper has a second chunk waiting, since this thread answers only between chunks of its own.
  for (const { ready, measure } of helpers)
    ready.then(
      () => lanes.push(...range(2).map(() => work(measure, () => {}).catch(fail))),
      (error) => next < set.count && fail(error),
    );
  await work(
    here,
    helpers.length > 0 ? () => new Promise((resolve) => setImmediate(resolve)) : pauser(),
  ).catch(fail);
  await Promise.all(lanes);
  await Promise.all(helpers.map(({ stop }) => stop()));
  if (failure) throw failure.error;
  signal?.throwIfAborted();
  return results;
}

export function embeddingsOf(model: EmbeddingModel, set: AnySet, sharing?: Sharing): Promise<Measurement[]> {
  const recipe = { templates: model.templates, embedding: model.embedding };
  return measureAll('embedding', set, embedding(recipe), () => recipe, sharing);
}

/** `poses` has each image's, where they are known already. */
export function codesOf(
  network: With<'encode'>,
  set: AnySet,
  sharing?: Sharing,
  poses?: readonly Element[],
): Promise<Measurement[]> {
  const recipe = async (): Promise<Recipe> => parseModel(await serialiseModel(network.model));
  return measureAll('encoding', set, encoding(network), recipe, sharing, poses);
}
