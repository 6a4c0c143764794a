// Tensors as one vector, so that an optimiser's step is one op and a gradient is one message.
import * as tf from '@tensorflow/tfjs-core';
import type { Parameters } from './parameters.js';

/** Kernel contract: the values of float32 tensors, one after another. */
export const FLATTEN = 'GsubFlatten';
/** Kernel contract: from the vector `flat`, new values for `variables`. Where nothing shares their memory, it writes them there and gives none. */
export const UNFLATTEN = 'GsubUnflatten';

export const flatten = (tensors: readonly tf.Tensor[]): tf.Tensor =>
  tf.getKernel(FLATTEN, tf.getBackend())
    ? tf.engine().runKernel(FLATTEN, { ...tensors } as unknown as tf.NamedTensorMap)
    : tf.tidy(() => tf.concat(tensors.map((tensor) => tf.reshape(tensor, [-1]))));

function unflatten(flat: tf.Tensor, variables: tf.Variable[]): tf.Tensor[] {
  if (tf.getKernel(UNFLATTEN, tf.getBackend()))
    return tf.engine().runKernel(UNFLATTEN, { flat }, { variables } as unknown as tf.NamedAttrMap);
  const sizes = variables.map(({ size }) => size);
  return tf.split(flat, sizes).map((part, i) => tf.reshape(part, variables[i].shape));
}

export function assignFlat({ variables }: Parameters, flat: tf.Tensor | Float32Array): void {
  tf.tidy(() => {
    const parts = unflatten(flat instanceof Float32Array ? tf.tensor1d(flat) : flat, variables);
    for (const [i, part] of parts.entries()) variables[i].assign(part);
  });
}
