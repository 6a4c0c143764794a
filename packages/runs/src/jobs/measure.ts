import { Workspace } from '@gsub/arrays/internal';
import type { ImageBatch } from '@gsub/datasets';
import type { AnySet } from '@gsub/datasets/internal';
import type { Element } from '@gsub/groups';
import { pauser, range } from '@gsub/support/internal';
import { parseModel, serialiseModel } from '@gsub/train';
import { host } from '#host';
import { currentEngine } from '../backend.js';
import { joiner } from '../features/join.js';
import type { EmbeddingModel } from '../features/model.js';
import type { With } from '../kinds/network.js';
import type { Sharing } from '../options/common.js';
import { batchSizeFor, scalesOf } from './batches.js';
import type { ImageChunk, Measurement, Measurer, Recipe, Stash } from './measurement.js';
import { Measurements } from './measurements.js';
import { embedding, encoding } from './measurers.js';

/** A thread takes as long to start as this many images take to measure, and as this many take a pretrained network. */
const [IMAGES_PER_THREAD, SLOW_IMAGES_PER_THREAD] = [1200, 48];
/** Measurements are stashed in parts of this many. Slow ones are made so few at a time. */
const [PART, SLOW_CHUNK] = [128, 2];

interface Work {
  /** For progress. */
  readonly stage: string;
  readonly here: Measurer;
  recipe(): Recipe | Promise<Recipe>;
  /** What a chunk has beside its images. */
  more(indices: readonly number[]): Partial<ImageChunk>;
  /** Makes a measurement into what is kept of it. */
  finish?(found: Measurement): Measurement;
  readonly isSlow?: boolean;
  readonly stash?: Stash;
}

/** Measures every image, here and on other threads. Which thread takes an image does not change its result. */
async function measureAll(
  set: AnySet,
  { stage, here, recipe, more, finish, isSlow, stash }: Work,
  { threads, onProgress, signal }: Sharing = {},
): Promise<Measurements> {
  const results = new Measurements(set.count);
  const partOf = (index: number): number[] =>
    range(Math.min(PART, set.count - index + (index % PART)), index - (index % PART));
  for (let first = 0; stash && first < set.count; first += PART)
    for (const [i, found] of stash.read(String(first))?.entries() ?? []) results.set(first + i, found);
  const waiting = range(set.count).filter((index) => !results.has(index));

  const engine = currentEngine();
  const most = host.threads(engine, threads)?.count ?? 1;
  const others =
    (threads ??
      Math.min(most, Math.ceil(waiting.length / (isSlow ? SLOW_IMAGES_PER_THREAD : IMAGES_PER_THREAD)))) - 1;
  const helpers = others > 0 && waiting.length > 0 ? host.measurers(engine, await recipe(), others) : [];
  const size = isSlow ? SLOW_CHUNK : 2 * batchSizeFor(set);
  let next = 0;
  let done = set.count - waiting.length;
  const work = async (measure: Measurer, rest: () => unknown): Promise<void> => {
    let batch: ImageBatch | undefined;
    while (next < waiting.length) {
      signal?.throwIfAborted();
      const indices = waiting.slice(next, next + size);
      next += size;
      batch = set.batch(indices, batch);
      const chunk: ImageChunk = {
        ...batch.images,
        scales: scalesOf(set, indices),
        ...more(indices),
      };
      for (const [i, found] of (await measure(chunk)).entries())
        results.set(indices[i], finish?.(found) ?? found);
      done += indices.length;
      const part = stash ? partOf(indices[0]) : [];
      if (part.every((index) => results.has(index)))
        await stash?.write(
          String(part[0]),
          part.map((index) => results.at(index)),
        );
      onProgress?.({ stage, done, total: set.count });
      await rest();
    }
  };
  const lanes: Promise<void>[] = [];
  let failure: { error: unknown } | undefined;
  const fail = (error: unknown): void => {
    failure ??= { error };
    next = waiting.length;
  };
  // A helper has a second chunk waiting, since this thread answers only between chunks of its own.
  for (const { ready, measure } of helpers)
    ready.then(
      () => lanes.push(...range(2).map(() => work(measure, () => {}).catch(fail))),
      (error) => next < waiting.length && fail(error),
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

/** Each run's measurer, since making it ready takes as long as many images do. */
const ready = new WeakMap<object, { version: number; model: EmbeddingModel; measurer: Measurer }>();

function measurerOf(model: EmbeddingModel): Measurer {
  const known = ready.get(model.embedding);
  const parts = ['templates', 'sight', 'pretrained'] as const;
  if (known?.version === Workspace.version && parts.every((part) => known.model[part] === model[part]))
    return known.measurer;
  const measurer = embedding(model);
  ready.set(model.embedding, { version: Workspace.version, model, measurer });
  return measurer;
}

/** @param stash Is used only where there is a pretrained network, which is slow. */
export function embeddingsOf(
  model: EmbeddingModel,
  set: AnySet,
  sharing?: Sharing,
  stash?: Stash,
): Promise<Measurements> {
  const { templates, embedding: blocks, sight, pretrained } = model;
  const join = model.join && joiner(model.join);
  const work: Work = {
    stage: 'embedding',
    here: measurerOf(model),
    recipe: async () => ({
      templates,
      embedding: blocks,
      sight,
      pretrained,
      bytes: pretrained && (await model.weights?.(pretrained.sha256)),
    }),
    more: (indices) =>
      sight || pretrained
        ? {
            extras: indices.map((index) => ({
              detail: set.detail?.(index),
              silhouette: set.silhouette?.(index),
            })),
          }
        : {},
    finish: join && ((found) => ({ ...found, vector: join(found.vector) })),
    isSlow: pretrained !== undefined,
    stash: pretrained && stash,
  };
  return measureAll(set, work, sharing);
}

/** `poses` has each image's, where they are known already. */
export function codesOf(
  network: With<'encode'>,
  set: AnySet,
  sharing?: Sharing,
  poses?: readonly Element[],
): Promise<Measurements> {
  const recipe = async (): Promise<Recipe> => parseModel(await serialiseModel(network.model));
  return measureAll(
    set,
    {
      stage: 'encoding',
      here: encoding(network),
      recipe,
      more: (indices) => ({ poses: poses && indices.map((index) => poses[index]) }),
    },
    sharing,
  );
}
