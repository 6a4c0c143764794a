import * as tf from '@tensorflow/tfjs-core';

/** Whether the current backend has a kernel of its own for one of our ops. */
export const hasKernel = (name: string): boolean => tf.getKernel(name, tf.getBackend()) != null;

/** Runs a kernel whose attributes are objects, which tfjs passes through but does not type. */
export const runKernel = <T extends tf.Tensor | tf.Tensor[]>(
  name: string,
  inputs: Record<string, tf.Tensor>,
  attrs: object,
): T => tf.engine().runKernel<T>(name, inputs, attrs as tf.NamedAttrMap);

/** `tf.tidy` for results that hold tensors beside other things, as a feature map does. */
export const scoped = <T>(compute: () => T): T => tf.tidy(compute as () => tf.TensorContainer) as T;

type Unary = (x: tf.Tensor) => tf.Tensor;

/** Applies a linear op whose gradient is its adjoint, so that it needs no registered gradient. */
export const linear = (x: tf.Tensor, forward: Unary, adjoint: Unary): tf.Tensor =>
  tf.customGrad((input) => ({ value: forward(input as tf.Tensor), gradFunc: adjoint }))(x);

export const reshape = (x: tf.Tensor, shape: number[]): tf.Tensor =>
  linear(
    x,
    (input) => tf.reshape(input, shape),
    (dy) => tf.reshape(dy, x.shape),
  );
