import * as tf from '@tensorflow/tfjs-core';
import { constant } from '../layers/constants.js';
import { Dense } from '../layers/dense.js';
import type { Parameters } from '../parameters.js';

/** Dense layers with a ReLU after each but the last. `sizes` runs from the input's to the output's. */
export class Mlp {
  private readonly layers: Dense[];

  constructor(parameters: Parameters, name: string, sizes: readonly number[], lastScale = 1) {
    this.layers = sizes.slice(1).map((outputs, i) => {
      const relu = i < sizes.length - 2;
      return new Dense(parameters, `${name}.${i}`, {
        inputs: sizes[i],
        outputs,
        relu,
        initialScale: relu ? 1 : lastScale,
      });
    });
  }

  apply(x: tf.Tensor): tf.Tensor {
    return this.trace(x)[this.layers.length];
  }

  /** The input, and then each layer's output. */
  trace(x: tf.Tensor): tf.Tensor[] {
    const values = [x];
    for (const [i, layer] of this.layers.entries()) values.push(layer.apply(values[i]));
    return values;
  }

  /** Takes a gradient at the output of `trace` back to its input, in ops that can themselves be differentiated. */
  pullBack(trace: readonly tf.Tensor[], gradient: tf.Tensor): tf.Tensor {
    const flat = (x: tf.Tensor): tf.Tensor => tf.reshape(x, [-1, x.shape[x.rank - 1]]);
    const atInput = this.layers.reduceRight((dy, { weight }, i) => {
      const dx = tf.matMul(dy, weight, false, true);
      return i === 0
        ? dx
        : tf.mul(
            dx,
            constant(() => tf.step(flat(trace[i]))),
          );
    }, flat(gradient));
    return tf.reshape(atInput, trace[0].shape);
  }
}
