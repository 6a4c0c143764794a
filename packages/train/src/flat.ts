// Tensors as one vector, so that an optimiser's step is one op and a gradient is one message.
import { sizeOf } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { Parameters } from './parameters.js';

/** Kernel contract: the values of float32 tensors, one after another. */
export const FLATTEN = 'GsubFlatten';
/** Kernel contract: from the vector `flat`, tensors of `shapes`. */
export const UNFLATTEN = 'GsubUnflatten';

export const flatten = (tensors: readonly tf.Tensor[]): tf.Tensor =>
  tf.getKernel(FLATTEN, tf.getBackend())
    ? tf.engine().runKernel(FLATTEN, { ...tensors } as unknown as tf.NamedTensorMap)
    : tf.tidy(() => tf.concat(tensors.map((tensor) => tf.reshape(tensor, [-1]))));

function unflatten(flat: tf.Tensor, shapes: number[][]): tf.Tensor[] {
  if (tf.getKernel(UNFLATTEN, tf.getBackend()))
    return tf.engine().runKernel(UNFLATTEN, { flat }, { shapes } as unknown as tf.NamedAttrMap);
  return tf.split(flat, shapes.map(sizeOf)).map((part, i) => tf.reshape(part, shapes[i]));
}

export function assignFlat({ variables }: Parameters, flat: tf.Tensor | Float32Array): void {
  tf.tidy(() => {
    const parts = unflatten(
      flat instanceof Float32Array ? tf.tensor1d(flat) : flat,
      variables.map(({ shape }) => shape),
    );
    for (const [i, variable] of variables.entries()) variable.assign(parts[i]);
  });
}
