import { coloredDSprites, type ImageSet } from '@gsub/datasets';
import { loadImages, readArray } from '@gsub/datasets/node';
import type { Run } from '@gsub/runs';
import { collect, mapImages, takeRows } from '@gsub/runs/internal';
import type * as tf from '@tensorflow/tfjs-core';
import { range } from '../numbers.js';
import type { Settings } from './experiment.js';

/** One row for each image, from a network that is not a run. */
export const eachImage = (
  set: ImageSet,
  network: (images: tf.Tensor) => Promise<tf.Tensor>,
): Promise<Float32Array[]> => collect(mapImages('', set, async (images) => takeRows(await network(images))));

/** Each image's mean squared error. */
export const errorsOf = async (run: Run, set: ImageSet): Promise<readonly number[]> =>
  (await run.evaluate(set)).errors ?? [];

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
