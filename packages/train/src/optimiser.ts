import * as tf from '@tensorflow/tfjs-core';

export type OptimiserName = 'adam' | 'rmsprop';

/** Kernel contract: with the vector `gradient`, changes `weights`, `mean` and `square` in place. It gives nothing. */
export const ADAM_STEP = 'GsubAdamStep';

/** weights −= rate · mean / (√square + epsilon), after both averages have taken in scale · gradient. */
export interface AdamStep {
  readonly scale: number;
  readonly beta1: number;
  readonly beta2: number;
  readonly rate: number;
  readonly epsilon: number;
}

type Vectors = Record<'weights' | 'gradient' | 'mean' | 'square', tf.Tensor>;

const EPSILON = 1e-8;

/** Adam's bias corrections fold into its rate and epsilon. RMSProp is Adam with no momentum and no correction. */
export function stepSettings(name: OptimiserName, step: number, rate: number, scale: number): AdamStep {
  if (name === 'rmsprop') return { scale, beta1: 0, beta2: 0.99, rate, epsilon: EPSILON };
  const [beta1, beta2] = [0.9, 0.999];
  const correction = Math.sqrt(1 - beta2 ** step);
  return {
    scale,
    beta1,
    beta2,
    rate: (rate * correction) / (1 - beta1 ** step),
    epsilon: EPSILON * correction,
  };
}

/** The next weights, mean and square. It uses up the old ones, which nothing else may share. */
export function adamStep(vectors: Vectors, settings: AdamStep): tf.Tensor[] {
  const state = [vectors.weights, vectors.mean, vectors.square];
  if (tf.getKernel(ADAM_STEP, tf.getBackend())) {
    tf.engine().runKernel(ADAM_STEP, vectors, { ...settings });
    return state;
  }
  const next = plainStep(vectors, settings);
  tf.dispose(state);
  return next;
}

function plainStep(vectors: Vectors, { scale, beta1, beta2, rate, epsilon }: AdamStep): tf.Tensor[] {
  return tf.tidy(() => {
    const gradient = tf.mul(vectors.gradient, scale);
    const mean = tf.add(tf.mul(vectors.mean, beta1), tf.mul(gradient, 1 - beta1));
    const square = tf.add(tf.mul(vectors.square, beta2), tf.mul(tf.square(gradient), 1 - beta2));
    return [
      tf.sub(vectors.weights, tf.div(tf.mul(mean, rate), tf.add(tf.sqrt(square), epsilon))),
      mean,
      square,
    ];
  });
}
