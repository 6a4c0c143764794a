import * as tf from '@tensorflow/tfjs-core';
import { expect, test } from 'vitest';
import { expectClose, noise, use, valueAndGradients } from '../../../test/tensors.js';
import { expectTwins } from './twins.js';

test.each([
  [
    [1, 1],
    [1, 1],
  ],
  [
    [5, 3],
    [3, 13],
  ],
  [
    [97, 257],
    [257, 9],
  ],
  [
    [3, 4, 5],
    [3, 5, 6],
  ],
  [
    [4, 5],
    [2, 5, 3],
  ],
])('matMul of %j and %j, with each transpose', async (a, b) => {
  const swap = (shape, yes) => (yes ? [...shape.slice(0, -2), ...shape.slice(-2).reverse()] : shape);
  for (const [ta, tb] of [
    [false, false],
    [true, false],
    [false, true],
    [true, true],
  ]) {
    await expectTwins(() =>
      valueAndGradients((x, y) => tf.matMul(x, y, ta, tb), [noise(swap(a, ta)), noise(swap(b, tb), 1)]),
    );
  }
});

test.each([
  [[3, 3], 1, 'same'],
  [[3, 3], 2, 'same'],
  [[2, 4], [2, 3], 'valid'],
  [[1, 1], 2, 'same'],
  [
    [3, 3],
    1,
    [
      [0, 0],
      [2, 1],
      [0, 1],
      [0, 0],
    ],
  ],
])('conv2d and depthwiseConv2d with kernel %j, stride %j and padding %j', async (kernel, strides, pad) => {
  const inputs = (outputs) => [noise([2, 7, 8, 5]), noise([...kernel, 5, outputs], 1)];
  await expectTwins(() => valueAndGradients((x, w) => tf.conv2d(x, w, strides, pad), inputs(8)));
  for (const multiplier of [1, 2])
    await expectTwins(() =>
      valueAndGradients((x, w) => tf.depthwiseConv2d(x, w, strides, pad), inputs(multiplier)),
    );
});

test('conv2dTranspose', async () => {
  await expectTwins(() =>
    valueAndGradients(
      (x, w) => tf.conv2dTranspose(x, w, [2, 8, 7, 3], 2, 'same'),
      [noise([2, 4, 4, 6]), noise([3, 3, 3, 6])],
    ),
  );
});

test('convolution gradients with channels first', async () => {
  const attrs = {
    strides: 2,
    pad: 'same',
    dataFormat: 'NCHW',
    inputShape: [2, 3, 6, 5],
    filterShape: [3, 3, 3, 4],
  };
  await expectTwins(() =>
    tf
      .engine()
      .runKernel('Conv2DBackpropInput', { dy: noise([2, 4, 3, 3]), filter: noise(attrs.filterShape) }, attrs),
  );
});

test('unsortedSegmentSum', async () => {
  await expectTwins(() => tf.unsortedSegmentSum(noise([5, 3]), tf.tensor1d([2, 0, 2, 3, 0], 'int32'), 5));
});

test.each([
  ['ij,jk->ki', [2, 3], [3, 4]],
  ['bij,bkj->bik', [2, 3, 4], [2, 5, 4]],
  ['i,j->ij', [2], [3]],
  ['ijk->ki', [2, 3, 4]],
])('einsum %s', async (equation, ...shapes) => {
  await expectTwins(() => tf.einsum(equation, ...shapes.map((shape, i) => noise(shape, i))));
});

test('two-sided broadcasting and sums over unshared labels, which the cpu backend gets wrong', async () => {
  await use('wasm');
  const [a, b] = [noise([2, 1, 4, 5]), noise([3, 5, 2], 1)];
  expectClose(tf.matMul(a, b), tf.sum(tf.mul(tf.expandDims(a, -1), tf.expandDims(b, 1)), -2));
  expectClose(
    tf.einsum('ij,k->i', noise([2, 3]), noise([4])),
    tf.mul(tf.sum(noise([2, 3]), 1), tf.sum(noise([4]))),
  );
});

test('slice, split and concat', async () => {
  await expectTwins(() => {
    const x = noise([3, 4, 5, 6]);
    const cuts = [0, 1, 2, 3].flatMap((axis) => [
      ...tf.split(x, [1, -1], axis),
      tf.concat([x, tf.neg(x)], axis),
    ]);
    return [
      ...cuts,
      tf.slice(x, [1, 1, 2, 3], [2, 2, 2, 2]),
      tf.slice(x, [1, 0, 1]),
      tf.slice(x, 0),
      tf.slice(tf.range(0, 5, 1, 'int32'), 2),
    ];
  }, 0);
});

test('pad', async () => {
  await expectTwins(
    () => [
      tf.pad(
        noise([2, 3, 4, 5]),
        [
          [0, 0],
          [1, 2],
          [0, 0],
          [3, 0],
        ],
        7,
      ),
      tf.pad(noise([3]), [[1, 1]]),
      tf.pad(noise([2, 1, 1]), [
        [1, 0],
        [0, 1],
        [0, 0],
      ]),
    ],
    0,
  );
});

test.each([
  [[], []],
  [[7], []],
  [[], [3, 5]],
  [[2, 3, 9], [9]],
  [
    [2, 5, 3],
    [2, 5, 1],
  ],
  [
    [2, 6, 3],
    [2, 1, 3],
  ],
  [
    [4, 1],
    [1, 5],
  ],
  [
    [2, 1, 3, 1, 2],
    [3, 1, 4, 2],
  ],
  [[0, 3], [3]],
])('arithmetic between %j and %j gives the same bits', async (a, b) => {
  await expectTwins(
    () => [tf.add, tf.sub, tf.mul, tf.div, tf.maximum].map((op) => op(noise(a), noise(b, 1))),
    0,
  );
});

test.each([[undefined], [0], [1], [-1], [[0, 1]], [[0, 2]], [[3, 0, 1]], [[1, 3]], [[]]])(
  'sums over %j',
  async (axes) => {
    await expectTwins(() => [false, true].map((keep) => tf.sum(noise([2, 3, 5, 7]), axes, keep)));
  },
);

test.each([
  ['exp', Math.exp],
  ['log', Math.log],
  ['sigmoid', (x) => 1 / (1 + Math.exp(-x))],
  ['softplus', (x) => Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)))],
])('%s is right to a millionth of each value, and at the special ones', async (name, expected) => {
  const special = [0, 1, 1e-40, 1e-20, 88.7, 88.8, 3e38, -3e38, Infinity, -Infinity, Number.NaN];
  const inputs = Float32Array.from([
    ...special,
    ...Array.from({ length: 4001 }, (_, i) => ((i - 2000) / 450) ** 3),
  ]);
  for (const backend of ['wasm', 'wasm without fused multiply-add']) {
    await use(backend);
    const wrong = [...tf[name](inputs).dataSync()].flatMap((value, i) => {
      const right = Math.fround(expected(inputs[i]));
      return Object.is(value, right) ||
        (Number.isFinite(right) && Math.abs(value - right) <= 1e-6 * Math.abs(right) + 2e-38)
        ? []
        : [[inputs[i], value, right]];
    });
    expect(wrong).toEqual([]);
  }
});
