import type { ImageSet } from '@gsub/datasets';
import * as tf from '@tensorflow/tfjs-core';
import { range } from './data.js';
import { ProgressBar } from './progress.js';

/** About sixteen 64×64 images. */
const PIXELS = 2 ** 16;

export function tensorOf(set: ImageSet, indices: readonly number[] = range(set.count)): tf.Tensor4D {
  const { shape, values } = set.batch(indices).images;
  return tf.tensor4d(values, [shape[0], ...set.shape]);
}

/** Reads a tensor, and disposes of it. */
export async function take(tensor: tf.Tensor): Promise<Float32Array> {
  try {
    return await tensor.data<'float32'>();
  } finally {
    tensor.dispose();
  }
}

export const rowsOf = (values: Float32Array, count: number): Float32Array[] =>
  range(count).map((i) => values.subarray((i * values.length) / count, ((i + 1) * values.length) / count));

/** One result for each image of a set, computed a batch at a time. */
export async function* mapImages<T>(
  label: string,
  set: ImageSet,
  compute: (images: tf.Tensor4D) => Promise<readonly T[]>,
): AsyncGenerator<T> {
  const size = Math.max(1, Math.min(64, Math.floor(PIXELS / (set.shape[0] * set.shape[1]))));
  const bar = new ProgressBar(label);
  try {
    for (let first = 0; first < set.count; first += size) {
      const images = tensorOf(set, range(Math.min(size, set.count - first), first));
      const results = await compute(images).finally(() => images.dispose());
      bar.update(first + results.length, set.count);
      yield* results;
    }
  } finally {
    bar.end();
  }
}

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}
