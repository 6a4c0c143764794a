import { crossEntropy, Dense, meanSquaredError, Parameters, registerGradients } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { describe, test } from 'vitest';
import { backends, expectClose, expectGradients, noise, use } from '../../../test/tensors.js';

const positive = (x) => tf.add(tf.square(x), 0.5);

const cases = [
  ...['add', 'sub', 'mul', 'squaredDifference', 'maximum', 'minimum'].map((op) => [
    op,
    (a, b) => tf[op](a, b),
    [2, 1, 3],
    [4, 1],
  ]),
  ['div', (a, b) => tf.div(a, positive(b)), [2, 3], [3]],
  ...[
    'neg',
    'abs',
    'square',
    'exp',
    'sin',
    'cos',
    'relu',
    'sigmoid',
    'softplus',
    'tanh',
    'softmax',
    'clone',
  ].map((op) => [op, (x) => tf[op](x), [3, 4]]),
  ...['sqrt', 'rsqrt', 'log'].map((op) => [op, (x) => tf[op](positive(x)), [5]]),
  ...['sum', 'mean', 'max'].flatMap((op) => [
    [op, (x) => tf[op](x), [3, 4]],
    [`${op} of axes`, (x) => tf[op](x, [0, -1]), [2, 3, 4]],
  ]),
  ['clipByValue', (x) => tf.clipByValue(x, -0.5, 0.5), [9]],
  ['addN', (a, b) => tf.addN([a, b, a]), [3], [3]],
  ['where', (a, b) => tf.where(tf.tensor([true, false, true]), a, b), [3], [3]],
  ['reshape', (x) => tf.expandDims(tf.reshape(x, [3, 2]), 1), [6]],
  ['transpose', (x) => tf.transpose(x, [1, 2, 0]), [2, 3, 4]],
  ['concat', (a, b) => tf.concat([a, b], -1), [2, 3], [2, 1]],
  ['stack', (a, b) => tf.stack([a, b], 1), [3], [3]],
  ['split', (x) => tf.mul(...tf.split(x, 2, 1)), [2, 4]],
  ['slice', (x) => tf.slice(x, [1, 1], [-1, 2]), [3, 4]],
  [
    'pad',
    (x) =>
      tf.pad(x, [
        [1, 0],
        [2, 1],
      ]),
    [2, 2],
  ],
  ['tile', (x) => tf.tile(x, [2, 1, 3]), [2, 3, 2]],
  ['matMul', (a, b) => tf.matMul(a, b), [2, 3, 4], [4, 2]],
  ['transposed matMul', (a, b) => tf.matMul(a, b, true, true), [4, 3], [2, 4]],
  ['conv2d', (x, w) => tf.conv2d(x, w, 2, 'same'), [1, 5, 5, 2], [3, 3, 2, 3]],
  [
    'conv2dTranspose',
    (x, w) => tf.conv2dTranspose(x, w, [1, 4, 4, 2], 2, 'same'),
    [1, 2, 2, 3],
    [3, 3, 2, 3],
  ],
  ['depthwiseConv2d', (x, w) => tf.depthwiseConv2d(x, w, 1, 'valid'), [1, 4, 4, 2], [2, 2, 2, 2]],
  ...['avgPool', 'maxPool'].map((op) => [op, (x) => tf[op](x, 2, 2, 'valid'), [1, 4, 4, 2]]),
  ['meanSquaredError', (x) => meanSquaredError(x, noise([3, 3], 9)), [3, 3]],
  ['crossEntropy', (x) => crossEntropy(x, tf.tensor1d([2, 0], 'int32')), [2, 3]],
  [
    'Dense',
    (x) => new Dense(new Parameters(), 'd', { inputs: 3, outputs: 4, relu: true }).apply(x),
    [2, 2, 3],
  ],
];

describe.each(backends)('with tfjs-core alone, on %s', (backend) => {
  test.each(cases)('the gradient of %s matches finite differences', async (_, f, ...shapes) => {
    await use(backend);
    registerGradients();
    expectGradients(
      f,
      shapes.map((shape, i) => noise(shape, i)),
      { step: 2e-3 },
    );
  });

  test('the losses have their textbook values', async () => {
    await use(backend);
    expectClose(meanSquaredError(tf.tensor([1, 2]), tf.tensor([0, 5])), [5]);
    expectClose(
      crossEntropy(
        tf.log([
          [1, 3],
          [1, 1],
        ]),
        tf.tensor1d([1, 0], 'int32'),
      ),
      [-(Math.log(3 / 4) + Math.log(1 / 2)) / 2],
    );
  });
});
