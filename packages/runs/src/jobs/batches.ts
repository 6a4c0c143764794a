import type { AnySet } from '@gsub/datasets/internal';
import { gridOf, pauser, range, rowsOf, sizeOf } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { Watch } from '../options/common.js';

/** About sixteen 64×64 images. */
const PIXELS = 2 ** 16;

export const batchSizeFor = ({ shape }: AnySet): number =>
  Math.max(1, Math.min(64, Math.floor(PIXELS / sizeOf(gridOf(shape)))));

export const scalesOf = ({ columns }: AnySet, indices: readonly number[]): number[] =>
  indices.map((index) => Number(columns?.scale?.[index] ?? 1));

export const first = (set: AnySet, count: number): AnySet => set.select(range(Math.min(count, set.count)));

export const nameOf = ({ names }: AnySet, index: number): string => names?.[index] ?? String(index);

/** Where an object is in its field. A whole image has nothing. */
export const placeOf = (
  { columns }: Pick<AnySet, 'columns'>,
  index: number,
): Record<string, string | number> =>
  Object.fromEntries(
    Object.entries(columns?.field ? columns : {}).map(([heading, values]) => [heading, values[index]]),
  );

export function tensorOf(set: AnySet, indices: readonly number[] = range(set.count)): tf.Tensor {
  const { shape, values } = set.batch(indices).images;
  return tf.tensor(values, shape);
}

/** Lends `use` some images as one batch. */
export async function withTensor<T>(
  set: AnySet,
  use: (images: tf.Tensor) => Promise<T>,
  indices?: readonly number[],
): Promise<T> {
  const images = tensorOf(set, indices);
  try {
    return await use(images);
  } finally {
    images.dispose();
  }
}

/** Reads a tensor, and disposes of it. */
export const take = (tensor: tf.Tensor): Promise<Float32Array> =>
  tensor.data<'float32'>().finally(() => tensor.dispose());

/** `take`, cut into the items of the batch. */
export const takeRows = async (tensor: tf.Tensor): Promise<Float32Array[]> =>
  rowsOf(await take(tensor), tensor.shape[0]);

/** One result for each image of a set, computed a batch at a time. */
export async function* mapImages<T>(
  stage: string,
  set: AnySet,
  compute: (images: tf.Tensor, scales: readonly number[]) => Promise<readonly T[]>,
  { onProgress, signal }: Watch = {},
): AsyncGenerator<T> {
  const size = batchSizeFor(set);
  const pause = pauser();
  for (let start = 0; start < set.count; start += size) {
    await pause();
    signal?.throwIfAborted();
    const indices = range(Math.min(size, set.count - start), start);
    const results = await withTensor(set, (images) => compute(images, scalesOf(set, indices)), indices);
    onProgress?.({ stage, done: start + indices.length, total: set.count });
    yield* results;
  }
}

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}
