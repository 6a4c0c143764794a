// The transformer in tfjs's own ops, which every backend has.
import * as tf from '@tensorflow/tfjs-core';
import { startingTokens } from './positions.js';
import {
  CHANNEL_DEVIATIONS,
  CHANNEL_MEANS,
  EPSILON,
  HEAD_WIDTH,
  type Layer,
  type Linear,
  type Norm,
  type Weights,
} from './weights.js';

/** Gives an array's tensor, which it keeps. */
export type Constants = (values: Float32Array) => tf.Tensor1D;

function linear(x: tf.Tensor, { matrix, bias }: Linear, constant: Constants): tf.Tensor {
  const rows = tf.reshape(x, [-1, matrix.length / bias.length]);
  return tf.add(
    tf.matMul(rows, tf.reshape(constant(matrix), [bias.length, -1]), false, true),
    constant(bias),
  );
}

function normalised(x: tf.Tensor, norm: Norm, constant: Constants): tf.Tensor {
  const [gains, biases] = tf.split(constant(norm), 2);
  const centred = tf.sub(x, tf.mean(x, -1, true));
  return tf.add(
    tf.mul(tf.mul(centred, tf.rsqrt(tf.add(tf.mean(tf.square(centred), -1, true), EPSILON))), gains),
    biases,
  );
}

const gelu = (x: tf.Tensor): tf.Tensor => tf.mul(tf.mul(x, 0.5), tf.add(tf.erf(tf.mul(x, Math.SQRT1_2)), 1));

/** `x` has each image's tokens in turn. */
function afterLayer(x: tf.Tensor, layer: Layer, batch: number, constant: Constants): tf.Tensor {
  const count = x.shape[0] / batch;
  const [queries, keys, values] = tf
    .split(linear(normalised(x, layer.attentionNorm, constant), layer.attention, constant), 3, 1)
    .map((part) => tf.transpose(tf.reshape(part, [batch, count, -1, HEAD_WIDTH]), [0, 2, 1, 3]));
  const heard = tf.transpose(
    tf.matMul(tf.softmax(tf.matMul(queries, keys, false, true)), values),
    [0, 2, 1, 3],
  );
  const attended = tf.add(x, linear(heard, layer.projection, constant));
  const hidden = gelu(linear(normalised(attended, layer.feedNorm, constant), layer.expansion, constant));
  return tf.add(attended, linear(hidden, layer.contraction, constant));
}

export function tokensByOps(images: tf.Tensor4D, weights: Weights, constant: Constants): tf.Tensor3D {
  const { patch, width } = weights;
  const [batch, height, across] = images.shape;
  const [rows, columns] = [height / patch, across / patch];
  return tf.tidy(() => {
    const standard = tf.div(tf.sub(images, [...CHANNEL_MEANS]), [...CHANNEL_DEVIATIONS]);
    const patches = tf.transpose(
      tf.reshape(standard, [batch * rows, patch, columns, 3 * patch]),
      [0, 2, 1, 3],
    );
    const matrix = tf.reshape(constant(weights.patches.matrix), [width, -1]);
    const embedded = tf.reshape(
      tf.matMul(tf.reshape(patches, [batch * rows * columns, -1]), matrix, false, true),
      [batch, -1, width],
    );
    const start = tf.tensor(startingTokens(weights, rows, columns), [1, 1 + rows * columns, width]);
    let x = tf.reshape(
      tf.add(
        tf.pad(embedded, [
          [0, 0],
          [1, 0],
          [0, 0],
        ]),
        start,
      ),
      [-1, width],
    );
    for (const layer of weights.layers) {
      const before = x;
      x = tf.tidy(() => afterLayer(before, layer, batch, constant));
      before.dispose();
    }
    return tf.reshape<tf.Rank.R3>(normalised(x, weights.norm, constant), [batch, -1, width]);
  });
}
