import type { Like, Signal } from '@gsub/subsampling';
import { isFeatureMap, like } from '@gsub/subsampling/internal';
import { type Parameters, registerGradients } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { orderFreeMean } from './reductions.js';

const EPSILON = 1e-5;

/**
 * Gives each channel of each item mean 0 and variance 1 over the group (or the image), then a learned scale and offset.
 * It keeps no statistics across items, so it is exactly equivariant in training and in use, for any batch.
 */
export class Normalisation {
  readonly scale: tf.Variable;
  readonly offset: tf.Variable;

  constructor(
    parameters: Parameters,
    private readonly name: string,
    { channels }: { channels: number },
  ) {
    registerGradients();
    this.scale = parameters.create(`${name}.scale`, [channels], { mean: 1 });
    this.offset = parameters.create(`${name}.offset`, [channels]);
  }

  apply<T extends Signal>(x: T): Like<T> {
    const input: tf.Tensor = isFeatureMap(x) ? x.values : x;
    if (input.rank < 3 || input.shape[input.rank - 1] !== this.scale.size) {
      throw new RangeError(
        `${this.name}: expected [batch, …, ${this.scale.size}], but got [${input.shape.join(', ')}].`,
      );
    }
    const values = tf.tidy(() => {
      const flat = tf.reshape(input, [input.shape[0], -1, this.scale.size]);
      const centred = tf.sub(flat, orderFreeMean(flat));
      const gain = tf.mul(tf.rsqrt(tf.add(orderFreeMean(tf.square(centred)), EPSILON)), this.scale);
      return tf.reshape(tf.add(tf.mul(centred, gain), this.offset), input.shape);
    });
    return like(x, values);
  }
}
