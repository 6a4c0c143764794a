import type { Parameters } from '@gsub/train';
import { Mlp, pointsFrom } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';

/** Dot-product attention (equation 3.4), an RBF kernel on learned features (3.3), or one on the inputs themselves. */
export type PoolingKind = 'attention' | 'kernel' | 'input-kernel';

/** Functional pooling: how much each observed point's update counts at each point. */
export class Pooling {
  private readonly features?: Mlp;
  /** The log of the kernel's 1 / length scale². */
  private readonly sharpness?: tf.Variable;

  constructor(parameters: Parameters, kind: PoolingKind, sizes: readonly number[]) {
    if (kind !== 'input-kernel') this.features = new Mlp(parameters, 'pooling', sizes);
    const size = kind === 'input-kernel' ? sizes[0] : sizes[sizes.length - 1];
    if (kind !== 'attention')
      this.sharpness = parameters.create('pooling.sharpness', [1], { mean: -Math.log(size) });
  }

  /** [tasks, points, observed], from `x` [tasks, points, size] whose first points are the observed ones. */
  weights(x: tf.Tensor, observed: number): tf.Tensor {
    const queries = this.features?.apply(x) ?? x;
    const products = tf.matMul(queries, pointsFrom(queries, 0, observed), false, true);
    if (!this.sharpness) return tf.softmax(tf.mul(products, (queries.shape[2] as number) ** -0.5));
    const halves = tf.mul(tf.sum(tf.square(queries), 2, true), 0.5);
    const exponents = tf.sub(
      tf.sub(products, halves),
      tf.reshape(pointsFrom(halves, 0, observed), [-1, 1, observed]),
    );
    return tf.exp(tf.mul(exponents, tf.exp(this.sharpness)));
  }
}
