import { checkSettings, type SettingRule, type Shape } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';

/** Checks a model's `shape`, and its other options by their rules. */
export function checkConfig(
  call: string,
  config: { shape: Shape },
  rules: Record<string, SettingRule>,
  needsImages = false,
): void {
  const shape = config?.shape;
  if (
    !Array.isArray(shape) ||
    !(needsImages ? [3] : [2, 3, 4]).includes(shape.length) ||
    !shape.every((size) => Number.isInteger(size) && size > 0)
  )
    throw new RangeError(
      `${call}: shape must be [height, width, channels]${needsImages ? '' : ', or have a depth before them or only a length'}, but got ${JSON.stringify(shape)}.`,
    );
  checkSettings(call, config, { shape: 'any', ...rules });
}

export function checkImages(
  call: string,
  images: tf.Tensor | undefined,
  shape: Shape,
): asserts images is tf.Tensor {
  if (!(images instanceof tf.Tensor))
    throw new TypeError(`${call}: expected a tensor of images [batch, ${shape.join(', ')}].`);
  if (images.shape.slice(1).join() === shape.join() && images.shape[0] > 0) return;
  const hint = images.shape.join() === shape.join() ? ' Add the batch axis with tf.expandDims.' : '';
  throw new RangeError(
    `${call}: the model takes [batch, ${shape.join(', ')}], but got [${images.shape.join(', ')}].${hint}`,
  );
}
