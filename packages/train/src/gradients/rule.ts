import * as tf from '@tensorflow/tfjs-core';

/** A gradient for each input of a kernel, computed only if it is needed. */
type Gradients = Record<string, () => tf.Tensor>;

export type Rule = Omit<tf.GradConfig, 'kernelName'>;

/** `saved` holds the named inputs (or all of them), then the output where `output` is set. */
export function rule<Attrs = unknown>(
  inputs: string[] | 'all',
  gradients: (dy: tf.Tensor, saved: tf.Tensor[], attrs: Attrs) => Gradients,
  { output = false }: { output?: boolean } = {},
): Rule {
  return {
    ...(inputs === 'all' ? { saveAllInputs: true } : { inputsToSave: inputs }),
    outputsToSave: [output],
    gradFunc: (dy, saved, attrs) => gradients(dy as tf.Tensor, saved, attrs as Attrs),
  };
}

/** Undoes broadcasting: sums `gradient` down to `shape`. */
export function sumTo(gradient: tf.Tensor, shape: number[]): tf.Tensor {
  const axes = tf.backend_util.getReductionAxes(shape, gradient.shape);
  const leading = Array.from({ length: gradient.rank - shape.length }, (_, axis) => axis);
  const all = [...new Set([...leading, ...axes])].filter((axis) => gradient.shape[axis] > 1);
  return tf.reshape(all.length > 0 ? tf.sum(gradient, all) : gradient, shape);
}
