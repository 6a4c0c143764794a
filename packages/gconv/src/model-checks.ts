import { e2, Group, type WallpaperName } from '@gsub/groups';
import type { AnyGroup } from '@gsub/subsampling';
import * as tf from '@tensorflow/tfjs-core';

/** [height, width, channels] */
export type ImageShape = readonly [number, number, number];

/** Refuses options that would be ignored, sizes that are not counts, and choices that are not on their list. */
export function checkConfig(
  call: string,
  config: { shape: ImageShape },
  allowed: Record<string, 'count' | 'any' | readonly unknown[]>,
): void {
  const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) > 0;
  const { shape, ...rest } = config ?? {};
  if (!Array.isArray(shape) || shape.length !== 3 || !shape.every(isCount)) {
    throw new RangeError(
      `${call}: shape must be [height, width, channels], but got ${JSON.stringify(shape)}.`,
    );
  }
  for (const [key, value] of Object.entries(rest)) {
    const rule = allowed[key];
    if (!rule)
      throw new TypeError(
        `${call}: unknown option "${key}". It takes shape, ${Object.keys(allowed).join(', ')}.`,
      );
    if (value === undefined || rule === 'any' || (rule === 'count' ? isCount(value) : rule.includes(value)))
      continue;
    const wanted = rule === 'count' ? 'a positive whole number' : `one of ${rule.join(', ')}`;
    throw new RangeError(`${call}: ${key} must be ${wanted}, but got ${value}.`);
  }
}

export function checkImages(
  call: string,
  images: tf.Tensor | undefined,
  shape: ImageShape,
): asserts images is tf.Tensor {
  if (!(images instanceof tf.Tensor))
    throw new TypeError(`${call}: expected a tensor of images [batch, ${shape.join(', ')}].`);
  if (images.shape.slice(1).join() === shape.join() && images.shape[0] > 0) return;
  const hint = images.shape.join() === shape.join() ? ' Add the batch axis with tf.expandDims.' : '';
  throw new RangeError(
    `${call}: the model takes [batch, ${shape.join(', ')}], but got [${images.shape.join(', ')}].${hint}`,
  );
}

export const motionsOf = (name: WallpaperName | 'e2', [height, width]: ImageShape): AnyGroup =>
  name === 'e2' ? e2([height, width]) : Group.of(name, [height, width]);
