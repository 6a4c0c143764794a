import * as tf from '@tensorflow/tfjs-core';

/** Kernel contract: `x` clipped to 0 and 1, keeping `leak` of what lies beyond, and then the slope of that. */
export const SATURATE = 'GsubSaturate';

const LEAK = 0.02;

function plainSaturate(x: tf.Tensor): tf.Tensor[] {
  const clipped = tf.clipByValue(x, 0, 1);
  return [
    tf.add(clipped, tf.mul(tf.sub(x, clipped), LEAK)),
    tf.maximum(tf.cast(tf.equal(x, clipped), 'float32'), LEAK),
  ];
}

/** Turns a smooth slope into a sharp edge between two flat levels. */
export function saturate(x: tf.Tensor): tf.Tensor {
  return tf.customGrad((_, save) => {
    const [value, slope] = tf.getKernel(SATURATE, tf.getBackend())
      ? tf.engine().runKernel<tf.Tensor[]>(SATURATE, { x }, { leak: LEAK })
      : plainSaturate(x);
    (save as tf.GradSaveFunc)([slope]);
    return { value, gradFunc: (dy, [saved]) => tf.mul(dy, saved) };
  })(x);
}
