import type { AnySet } from '@gsub/datasets/internal';
import { pauser, range } from '@gsub/support/internal';
import { host } from '#host';
import { currentEngine } from '../backend.js';
import type { Watch } from '../options/common.js';
import { batchSizeFor, scalesOf } from './batches.js';
import type { ImageChunk, Measurement, Measurer, Recipe } from './measurers.js';

export interface Sharing extends Watch {
  /** Default: one for each core, up to 8, where there are enough images. A browser has one. */
  threads?: number;
}

/** A thread takes as long to start as this many images take to measure. */
const IMAGES_PER_THREAD = 1200;

/** Measures every image, here and on other threads. Which thread takes an image does not change its result. */
export async function measureAll(
  stage: string,
  set: AnySet,
  here: Measurer,
  recipe: () => Recipe | Promise<Recipe>,
  { threads, onProgress, signal }: Sharing = {},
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
      const chunk: ImageChunk = { ...set.batch(indices).images, scales: scalesOf(set, indices) };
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
