import { convolve, lift, Normalisation, project } from '@gsub/gconv';
import { liftedPhi } from '@gsub/gconv/internal';
import { cmm, lineMirror, p1, p2, p4, p4m, p6, pmm } from '@gsub/groups';
import { Random } from '@gsub/random';
import { fromTable, mapRows } from '@gsub/subsampling/internal';
import { meanSquaredError, Parameters } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { describe, expect, test } from 'vitest';
import { named } from '../../../test/groups.js';
import { expectClose, expectNoLeak, noise, noiseMap, use, valueAndGradients } from '../../../test/tensors.js';
import { adamStep, stepSettings } from '../../train/src/optimiser.js';
import { fourierOf } from '../src/fourier.js';
import { memoryOf } from '../src/heap.js';

/** Runs `compute` in stock ops on cpu, then on both builds of our kernels, and compares every tensor that it returns. */
async function expectTwins(compute, tolerance = 2e-5) {
  const results = [];
  for (const backend of ['cpu', 'wasm', 'wasm without fused multiply-add']) {
    await use(backend);
    await expectNoLeak(() =>
      tf.tidy(() => void results.push([compute()].flat().map((t) => [t.shape, t.dataSync()]))),
    );
  }
  for (const ours of results.slice(1)) {
    for (const [i, [shape, expected]] of results[0].entries()) {
      expect(ours[i][0]).toEqual(shape);
      expectClose(ours[i][1], expected, tolerance);
    }
  }
}

const layer =
  (from, to, inputs, outputs, { batch = 2, ...options } = {}) =>
  () => {
    const fine = to.contains(from) ? to : from;
    const filter = noise([...fine.shape.map(() => 3), fine.fibre.order, inputs, outputs], 1);
    const apply = (values, w, bias) =>
      convolve({ group: from, values }, w, { to, bias, relu: true, exact: false, ...options }).values;
    return valueAndGradients(apply, [noiseMap(from, inputs, 0, batch).values, filter, noise([outputs], 2)]);
  };

describe('convolution and its gradients', () => {
  test.each([1, 3, 4, 5, 7, 8, 9, 11, 12, 13, 16, 17, 20, 21])(
    'with %i channels, around each tile width',
    async (channels) => {
      const G = p1([4, 6]);
      await expectTwins(layer(G, G, channels, 8));
      await expectTwins(layer(G.subgroup({ stride: 2 }), G, 16, channels));
    },
  );

  test.each([1, 2, 3, 4, 5, 11, 12, 13, 95, 96, 97, 600])(
    'with %i rows, around each tile height',
    async (rows) => {
      for (const channels of [8, 10])
        await expectTwins(layer(p1([1, rows]), p1([1, rows]), 3, channels, { batch: rows > 100 ? 2 : 1 }));
    },
  );

  test.each(
    named([p2([4, 4]), pmm([4, 6]), cmm([4, 4]), p4([4, 4]), p4m([4, 4]), p6([4, 4]), lineMirror([6])]),
  )('over the fibre of %s', async (_, G) => {
    const K = G.subgroup({ stride: 2 });
    for (const [inputs, outputs] of [
      [7, 2],
      [4, 9],
    ]) {
      for (const [from, to] of [
        [G, K],
        [K, G],
      ])
        await expectTwins(layer(from, to, inputs, outputs));
    }
    await expectTwins(layer(G, G, 3, 2, { exact: true }));
    await expectTwins(layer(G, G, 2, 3, { border: 'zero' }));
  });

  test.each(['p4', 'pmm', 'cm', 'p1'])('between p4m and its subgroup %s', async (fibre) => {
    const G = p4m([4, 4]);
    const K = G.subgroup({ stride: 2, fibre });
    for (const [from, to] of [
      [G, K],
      [K, G],
    ])
      await expectTwins(layer(from, to, 3, 5));
  });

  test.each([1, 2, 3, 4, 5])('lifting and projection of %i channels', async (channels) => {
    for (const G of [p4([6, 6]), p1([5, 20])]) {
      for (const border of ['periodic', 'zero']) {
        const options = { exact: false, border };
        await expectTwins(() => [
          ...valueAndGradients(
            (x, w) => lift(x, w, G, options).values,
            [noise([2, ...G.shape, channels]), noise([3, 3, 1, channels, 8])],
          ),
          ...valueAndGradients(
            (values, w) => project({ group: G, values }, w, options),
            [noiseMap(G, 8).values, noise([3, 3, G.fibre.order, 8, channels])],
          ),
        ]);
      }
    }
  });
});

test.each([
  [p4m, 12],
  [p4, 6],
  [pmm, 4],
])('the Fourier transform leaves the fewest products (%#)', (group, products) => {
  expect(
    fourierOf(group([4, 4]).fibre).blocks.reduce((sum, { weights }) => sum + weights.length ** 2, 0),
  ).toBe(products);
});

test.each(named([p1([24, 3]), p1([2, 37]), p4([9, 9]), p4m([20, 20])]))('Φ on %s', async (_, G) => {
  for (const channels of [3, 8]) {
    await expectTwins(() =>
      liftedPhi(
        noise([2, ...G.shape, 3]),
        { filter: noise([3, 3, 1, 3, channels]), bias: noise([channels]) },
        G,
      ),
    );
  }
});

test.each([1, 3, 8])('normalisation of %i channels', async (channels) => {
  for (const relu of [false, true]) {
    await expectTwins(() => {
      const parameters = new Parameters();
      const layer = new Normalisation(parameters, 'norm', { channels, relu, exact: false });
      const apply = (x, scale, offset) => Object.assign(layer, { scale, offset }).apply(x);
      const results = valueAndGradients(apply, [
        tf.add(noise([2, 19, 17, channels]), 9),
        noise([channels], 1),
        noise([channels], 2),
      ]);
      parameters.dispose();
      return results;
    });
  }
});

test.each([1, 3, 4, 7])('row maps of width %i', async (width) => {
  const random = new Random(1);
  const table = new Int32Array(60).map(() => random.integer(14) - 4);
  for (const weights of [undefined, [0.5, -2, 3]]) {
    await expectTwins(() =>
      valueAndGradients(
        (x) => mapRows(x, fromTable(table, 10, 3, weights), [2, 20, width]),
        [noise([2, 10, width])],
      ),
    );
  }
});

test.each([1, 4, 7, 1001])('the loss and the optimiser on %i values', async (size) => {
  await expectTwins(() => valueAndGradients((x) => meanSquaredError(x, noise([size], 1)), [noise([size])]));
  const vectors = () => ({
    weights: noise([size]),
    gradient: noise([size], 1),
    mean: noise([size], 2),
    square: tf.abs(noise([size], 3)),
  });
  for (const name of ['adam', 'rmsprop'])
    await expectTwins(() => adamStep(vectors(), stepSettings(name, 3, 0.1, 0.5)));
});

describe("tfjs's own ops", () => {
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
        .runKernel(
          'Conv2DBackpropInput',
          { dy: noise([2, 4, 3, 3]), filter: noise(attrs.filterShape) },
          attrs,
        ),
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
});

test('internals that have changed are noticed', async () => {
  await use('wasm');
  const sample = tf.scalar(3);
  expect(memoryOf(tf.backend(), sample, 3)).toBeInstanceOf(WebAssembly.Memory);
  expect(memoryOf(tf.backend(), sample, 4)).toBeUndefined();
  expect(memoryOf({ wasm: {} }, sample, 3)).toBeUndefined();
});
