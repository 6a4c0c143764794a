import * as tf from '@tensorflow/tfjs-core';

/** Reads a tensor, and disposes of it. */
export const take = (tensor: tf.Tensor): Promise<Float32Array> =>
  tensor.data<'float32'>().finally(() => tensor.dispose());

/** Lends `use` the images as one batch. */
export function withBatch<T>(
  images: readonly Float32Array[],
  shape: readonly number[],
  use: (batch: tf.Tensor) => Promise<T>,
): Promise<T> {
  const batch = tf.tidy(() => tf.concat(images.map((image) => tf.tensor(image, [1, ...shape]))));
  return use(batch).finally(() => batch.dispose());
}

export const cut = (values: Float32Array, parts: number): Float32Array[] =>
  Array.from({ length: parts }, (_, i) =>
    values.slice((i * values.length) / parts, ((i + 1) * values.length) / parts),
  );
