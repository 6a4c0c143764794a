import { coloredDSprites, type ImageSet } from '@gsub/datasets';
import { loadImages, readArray } from '@gsub/datasets/node';
import * as tf from '@tensorflow/tfjs-core';
import { range } from '../numbers.js';
import type { Settings } from './experiment.js';

export function tensorOf(set: ImageSet, indices: readonly number[]): tf.Tensor4D {
  return tf.tensor4d(set.batch(indices).images.values, [indices.length, ...set.shape]);
}

/** Reads each item of a batch, and disposes of it. */
export async function itemsOf(batch: tf.Tensor): Promise<Float32Array[]> {
  const [values, size] = [await batch.data<'float32'>(), batch.size / batch.shape[0]];
  batch.dispose();
  return range(batch.shape[0]).map((i) => values.subarray(i * size, (i + 1) * size));
}

/** One result for each image, computed a batch at a time. */
export async function eachImage(
  set: ImageSet,
  network: (images: tf.Tensor4D) => Promise<tf.Tensor>,
): Promise<Float32Array[]> {
  const results: Float32Array[] = [];
  while (results.length < set.count) {
    const images = tensorOf(set, range(Math.min(32, set.count - results.length), results.length));
    results.push(...(await itemsOf(await network(images))));
    images.dispose();
  }
  return results;
}

export async function errorsOf(
  model: { reconstruct(images: tf.Tensor): Promise<tf.Tensor> },
  set: ImageSet,
): Promise<number[]> {
  const errors = await eachImage(set, async (images) => {
    const made = await model.reconstruct(images);
    const each = tf.tidy(() => tf.mean(tf.squaredDifference(made, images), [1, 2, 3]));
    made.dispose();
    return each;
  });
  return errors.map(([error]) => error);
}

/** Each as a class from 0: 3 shapes, 6 scales, 40 angles from 0° to 360°, and 32 places across and down. */
export type Factors = Record<'shape' | 'scale' | 'angle' | 'x' | 'y', number>;

export const ELLIPSE = 1;
export const HEART = 2;

export interface DSprites {
  readonly grey: ImageSet;
  readonly coloured: ImageSet;
  factorsOf(index: number): Factors;
}

export async function loadDSprites({ dsprites, seed }: Settings): Promise<DSprites> {
  const { images, path = dsprites } = await loadImages(dsprites);
  const { shape, values } = await readArray(path, 'latents_classes');
  const factorsOf = (index: number): Factors => {
    const [form, scale, angle, x, y] = range(5, (index + 1) * shape[1] - 5).map((i) => Number(values[i]));
    return { shape: form, scale, angle, x, y };
  };
  return { grey: images, coloured: coloredDSprites(images, `${seed}/test`), factorsOf };
}
