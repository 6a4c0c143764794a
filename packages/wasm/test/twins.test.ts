import { convolve, lift, Normalisation, project } from '@gsub/gconv';
import { liftedPhi } from '@gsub/gconv/internal';
import {
  cmm,
  cube,
  cubeMirror,
  fromQuaternion,
  lineMirror,
  p1,
  p2,
  p4,
  p4m,
  p6,
  pmm,
  volume,
} from '@gsub/groups';
import { Random } from '@gsub/random';
import { move } from '@gsub/subsampling';
import { fromTable, mapRows, warp } from '@gsub/subsampling/internal';
import { meanSquaredError, Parameters } from '@gsub/train';
import { saturate } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import { describe, expect, test } from 'vitest';
import { named } from '../../../test/groups.js';
import { noise, noiseMap, use, valueAndGradients } from '../../../test/tensors.js';
import { assignFlat, flatten } from '../../train/src/flat.js';
import { adamStep, stepSettings } from '../../train/src/optimiser.js';
import { memoryOf } from '../src/backend.js';
import { fourierOf } from '../src/fourier.js';
import { expectTwins } from './twins.js';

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

  test.each([
    [3, 3],
    [4, 7],
    [9, 13],
  ])('narrow layers without a gather, on %i×%i', async (...shape) => {
    const G = p1(shape);
    for (const [inputs, outputs] of [
      [4, 1],
      [5, 11],
      [16, 16],
    ]) {
      for (const border of ['periodic', 'zero'])
        for (const exact of [false, true]) await expectTwins(layer(G, G, inputs, outputs, { border, exact }));
    }
    for (const kernel of [
      [1, 1],
      [3, 1],
      [1, 3],
      [5, 5],
    ]) {
      await expectTwins(() =>
        valueAndGradients(
          (x, w) => lift(x, w, G, { exact: false }).values,
          [noise([2, ...shape, 4]), noise([...kernel, 1, 4, 8])],
        ),
      );
    }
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

test.each([1, 4, 7, 1001])('the loss, saturation and the optimiser on %i values', async (size) => {
  await expectTwins(() => valueAndGradients((x) => meanSquaredError(x, noise([size], 1)), [noise([size])]));
  await expectTwins(() => valueAndGradients(saturate, [tf.mul(noise([size]), 2)]));
  const vectors = () => ({
    weights: noise([size]),
    gradient: noise([size], 1),
    mean: noise([size], 2),
    square: tf.abs(noise([size], 3)),
  });
  for (const name of ['adam', 'rmsprop'])
    await expectTwins(() => adamStep(vectors(), stepSettings(name, 3, 0.1, 0.5)));
});

test.each([1, 2, 3, 4, 7])('moving and warping images of %i channels', async (channels) => {
  for (const G of [p4m([6, 6]), p6([5, 5]), pmm([4, 7])]) {
    const poses = [1, 37, G.order - 1].map((index) => G.at(index));
    const reads = [0, 0.4, -2].map((angle) => ({
      shift: [angle / 3, -0.25],
      matrix: [
        [Math.cos(angle), -Math.sin(angle)],
        [Math.sin(angle), Math.cos(angle)],
      ],
    }));
    const images = () => [noise([3, ...G.shape, channels])];
    await expectTwins(() => valueAndGradients((x) => move(G, poses, x), images()), 0);
    await expectTwins(() => valueAndGradients((x) => warp(x, reads), images()));
  }
});

describe('in volumes', () => {
  test.each(named([volume([4, 2, 6]), cube([4, 4, 4]), cubeMirror([2, 2, 2])]))(
    'convolution on %s',
    async (_, G) => {
      const K = G.subgroup({ stride: 2, fibre: [] });
      for (const [from, to] of [
        [G, K],
        [K, G],
      ])
        for (const border of ['periodic', 'zero']) await expectTwins(layer(from, to, 1, 3, { border }));
    },
  );

  test.each([1, 3, 6])('moving and warping, with %i channels', async (channels) => {
    const G = cubeMirror([3, 3, 3]);
    const poses = G.fibre.matrices.map((matrix, h) => ({ matrix, shift: [h % 3, 1, h % 2] }));
    await expectTwins(() => valueAndGradients((x) => move(G, poses, x), [noise([48, 3, 3, 3, channels])]), 0);
    const reads = [1, -2].map((w) => ({ shift: [0.3, -w, 0.6], matrix: fromQuaternion([w, 0.4, -1, 0.7]) }));
    await expectTwins(() => valueAndGradients((x) => warp(x, reads), [noise([2, 3, 4, 17, channels])]));
  });
});

test('moving a hexagonal grid, whose matrices shear', async () => {
  const G = p6([5, 5]);
  const poses = G.fibre.matrices.map((matrix, h) => ({ matrix, shift: [h % 5, 2] }));
  await expectTwins(() => valueAndGradients((x) => move(G, poses, x), [noise([6, 5, 5, 2])]), 0);
});

test.each([2, 3, 4, 5])('%i channels broadcast over many pixels', (channels) =>
  expectTwins(() =>
    valueAndGradients(
      (x, ink) => tf.sub(tf.mul(x, ink), ink),
      [noise([2, 301, channels]), noise([2, 1, channels], 1)],
    ),
  ),
);

test('flattening, and its inverse', () =>
  expectTwins(() => {
    const parameters = new Parameters();
    for (const shape of [[3], [2, 5], [1, 1, 40]]) parameters.create(String(shape), shape);
    assignFlat(parameters, noise([53]));
    const results = [
      flatten(parameters.variables),
      ...parameters.variables.map((variable) => tf.add(variable, 0)),
    ];
    parameters.dispose();
    return results;
  }, 0));

test('internals that have changed are noticed', async () => {
  await use('wasm');
  const sample = tf.scalar(3);
  expect(memoryOf(tf.backend(), sample, 3)).toBeInstanceOf(WebAssembly.Memory);
  expect(memoryOf(tf.backend(), sample, 4)).toBeUndefined();
  expect(memoryOf({ wasm: {} }, sample, 3)).toBeUndefined();
});
