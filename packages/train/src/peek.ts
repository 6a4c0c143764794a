import * as tf from '@tensorflow/tfjs-core';

/**
 * Gives a float32 tensor's values to `use`, which must neither keep them nor make tensors while it reads them. On wasm they
 * are not copied: a megabyte of copies in each step sets off full garbage collections, which stall every thread.
 */
export async function peek<T>(tensor: tf.Tensor, use: (values: Float32Array) => T): Promise<T> {
  const backend = tf.backend() as { typedArrayFromHeap?(tensor: tf.Tensor): Float32Array };
  return use(backend.typedArrayFromHeap?.(tensor) ?? (await tensor.data<'float32'>()));
}
