import { anyOf, checkSettings } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { registerGradients } from '../gradients/register.js';
import type { Parameters } from '../parameters.js';

export interface DenseOptions {
  inputs: number;
  outputs: number;
  relu?: boolean;
  /** Multiplies the weight's first values, which are He's. Default 1. */
  initialScale?: number;
}

/**
 * x·weight + bias over the last axis: [..., inputs] to [..., outputs].
 * @example
 * const y = new Dense(parameters, 'head', { inputs: 3, outputs: 1 }).apply(images);
 */
export class Dense {
  readonly weight: tf.Variable;
  readonly bias: tf.Variable;
  private readonly relu: boolean;

  constructor(parameters: Parameters, name: string, options: DenseOptions) {
    checkSettings('Dense', options, anyOf('inputs', 'outputs', 'relu', 'initialScale'));
    const { inputs, outputs, relu = false, initialScale = 1 } = options;
    registerGradients();
    this.weight = parameters.create(`${name}.weight`, [inputs, outputs], {
      deviation: initialScale * Math.sqrt((relu ? 2 : 1) / inputs),
    });
    this.bias = parameters.create(`${name}.bias`, [outputs]);
    this.relu = relu;
  }

  apply(x: tf.Tensor): tf.Tensor {
    const [inputs, outputs] = this.weight.shape;
    if (x.shape[x.rank - 1] !== inputs) {
      throw new RangeError(
        `Dense: the last axis must have ${inputs} values, but the shape is [${x.shape.join(', ')}].`,
      );
    }
    return tf.tidy(() => {
      const sums = tf.add(tf.matMul(x.rank === 2 ? x : tf.reshape(x, [-1, inputs]), this.weight), this.bias);
      const y = this.relu ? tf.relu(sums) : sums;
      return x.rank === 2 ? y : tf.reshape(y, [...x.shape.slice(0, -1), outputs]);
    });
  }
}
