import { linear } from '@gsub/subsampling/internal';
import * as tf from '@tensorflow/tfjs-core';

/**
 * The mean over the middle axis of [outer, count, inner], the same bits in whatever order the terms come.
 * Each term, over the largest, is cut into digits so short that `count` of them add without rounding in float32.
 */
export function orderFreeMean(x: tf.Tensor): tf.Tensor {
  const count = x.shape[1] as number;
  const bits = 24 - Math.ceil(Math.log2(count));
  if (bits < 1) throw new RangeError(`Cannot average ${count} values exactly: the limit is ${2 ** 23}.`);
  const mean = (input: tf.Tensor): tf.Tensor => {
    const largest = tf.maximum(tf.max(tf.abs(input), 1, true), 2 ** -126);
    let rest = tf.div(input, largest);
    let sum = tf.zerosLike(largest);
    for (let kept = bits; kept < 30 + bits; kept += bits) {
      const shifted = tf.mul(rest, 2 ** bits);
      const digit = tf.round(shifted);
      sum = tf.add(sum, tf.mul(tf.sum(digit, 1, true), 2 ** -kept));
      rest = tf.sub(shifted, digit);
    }
    return tf.mul(tf.div(sum, count), largest);
  };
  // Broadcasting, since stock wasm tiles one value at a time.
  return linear(x, mean, (dy) => tf.add(tf.zeros(x.shape), tf.div(dy, count)));
}

/** The maximum over the middle axis. Tied terms share the gradient, where `tf.max` gives each the whole. */
export function sharedMax(x: tf.Tensor): tf.Tensor {
  const op = tf.customGrad((_, save) => {
    const value = tf.max(x, 1, true);
    (save as tf.GradSaveFunc)([x, value]);
    const gradFunc = (dy: tf.Tensor, [input, max]: tf.Tensor[]): tf.Tensor => {
      // Not a cast of tf.equal, which WebGPU then fails to sum over a middle axis.
      const winners = tf.sub(1, tf.step(tf.sub(max, input)));
      return tf.mul(winners, tf.div(dy, tf.sum(winners, 1, true)));
    };
    return { value, gradFunc };
  });
  return op(x);
}
