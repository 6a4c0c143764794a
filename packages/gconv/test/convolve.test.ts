import { convolve, GroupConvolution, lift, project } from '@gsub/gconv';
import { cube, cubeMirror, p1, p2, p4, p4m, p6m, pm, volume } from '@gsub/groups';
import { assertEquivariant, measureEquivariance, move, upsample } from '@gsub/subsampling';
import { Parameters } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { beforeEach, describe, expect, test } from 'vitest';
import { allGroups, named } from '../../../test/groups.js';
import {
  backends,
  expectClose,
  expectGradients,
  expectNoLeak,
  expectSameBytes,
  noise,
  noiseMap,
  use,
} from '../../../test/tensors.js';
import { byDefinition } from './definition.js';

const filterFor = (
  G,
  { fibre = G.fibre.order, kernel = G.shape.map(() => 3), inputs = 2, outputs = 3 } = {},
) => noise([...kernel, fibre, inputs, outputs], 'filter');

const meanOverFibre = (values, G) =>
  tf.mean(tf.tensor(values, [values.length / G.fibre.order / 3, G.fibre.order, 3]), 1);

function expectDefinitions(G, options) {
  const [images, map, filter] = [noise([2, ...G.shape, 2]), noiseMap(G, 2), filterFor(G)];
  const lifting = filterFor(G, { fibre: 1 });
  const convolved = byDefinition(G, G, map.values, filter, options);
  for (const exact of [true, false]) {
    expectClose(
      lift(images, lifting, G, { ...options, exact }).values,
      byDefinition(G, G, images, lifting, { ...options, image: true }),
    );
    expectClose(convolve(map, filter, { ...options, exact }).values, convolved);
    expectClose(project(map, filter, { ...options, exact }), meanOverFibre(convolved, G));
  }
  for (const K of [G.subgroup({ stride: 2 }), G.subgroup({ stride: 2, fibre: G.fibre.matrices.slice(-1) })]) {
    expectClose(
      convolve(map, filter, { ...options, to: K }).values,
      byDefinition(G, K, map.values, filter, options),
    );
    const coarse = noiseMap(K, 2);
    const placed = tf.mul(
      upsample(coarse, { group: G, representatives: [G.identity, G.identity] }).values,
      Math.sqrt(G.order / K.order),
    );
    expectClose(
      convolve(coarse, filter, { ...options, to: G }).values,
      byDefinition(G, G, placed, filter, options),
    );
  }
}

const flat = (size) => allGroups(size).filter((G) => G.shape.length < 3);

describe.each(backends)('on %s', (backend) => {
  beforeEach(() => use(backend));

  test.each(named(flat(4)))('all convolutions on %s follow the definition', (_, G) =>
    expectDefinitions(G, {}),
  );

  test.each(['zero', 'reflect'])('and with a %s border', (border) => {
    for (const G of [p4m([4, 4]), pm([4, 6])]) expectDefinitions(G, { border });
  });

  test.each(named(flat(5)))('lift, convolve and project on %s are equivariant to the bit', async (_, G) => {
    const bias = noise([3]);
    const network = (x) =>
      tf.tidy(() => {
        const lifted = lift(x, filterFor(G, { fibre: 1 }), G, { bias, relu: true });
        return project(
          convolve(lifted, filterFor(G, { inputs: 3 }), { bias, relu: true }),
          filterFor(G, { inputs: 3 }),
          { bias },
        );
      });
    await assertEquivariant(network, noise([1, ...G.shape, 2]), G, { shifts: 1 });
  });

  test.each(['zero', 'reflect'])(
    'a %s border keeps turns and flips to the bit, and loses shifts',
    async (border) => {
      const G = p4m([6, 6]);
      const [map, layer] = [noiseMap(G, 2), (x) => convolve(x, filterFor(G), { border })];
      for (const matrix of G.fibre.matrices) {
        const turn = G.element({ matrix });
        expectSameBytes(layer(move(G, turn, map)).values, move(G, turn, layer(map)).values);
      }
      expect((await measureEquivariance(layer, map, G, { shifts: 1 })).relative).toBeGreaterThan(0.1);
    },
  );

  test.each([
    ['kernel 5 on 2×2', p4m([2, 2]), [5, 5]],
    ['kernel 5 on 1×1', p4m([1, 1]), [5, 5]],
    ['a hexagon of 5', p6m([4, 4]), [5, 5]],
    ['kernel 1', p4m([3, 3]), [1, 1]],
    ['kernel 2', p1([3, 4]), [2, 2]],
    ['kernel 4', p1([5, 5]), [4, 4]],
    ['kernel 2×1', pm([4, 3]), [2, 1]],
    ['kernel 3×1', p2([4, 3]), [3, 1]],
  ])('%s works', async (_, G, kernel) => {
    const [map, filter] = [noiseMap(G, 2), filterFor(G, { kernel })];
    const expected = byDefinition(G, G, map.values, filter);
    for (const exact of [true, false]) expectClose(convolve(map, filter, { exact }).values, expected);
    expectClose(project(map, filter, { exact: false }), meanOverFibre(expected, G));
    await assertEquivariant((x) => convolve(x, filter), map, G, { shifts: 1 });
  });

  test.each(['periodic', 'zero', 'reflect'])(
    'gradients with a %s border match finite differences',
    (border) => {
      const G = p4m([4, 4]);
      const K = G.subgroup({ stride: 2, fibre: 'p4' });
      for (const [from, to, exact] of [
        [G, G, true],
        [G, G, false],
        [G, K],
        [K, G],
      ]) {
        const layer = (values, filter, bias) =>
          convolve({ group: from, values }, filter, { bias, to, exact, border }).values;
        expectGradients(layer, [noiseMap(from, 2).values, filterFor(G), noise([3])]);
      }
      for (const exact of [true, false]) {
        expectGradients(
          (x, filter) => lift(x, filter, G, { exact, border }).values,
          [noise([2, 4, 4, 2]), filterFor(G, { fibre: 1 })],
        );
        expectGradients(
          (values, filter) => project({ group: G, values }, filter, { exact, border }),
          [noiseMap(G, 2).values, filterFor(G)],
        );
      }
    },
  );

  test('the fused ReLU has the gradient of a separate one, and nothing leaks', async () => {
    const G = p4([4, 4]);
    const inputs = [noiseMap(G, 2).values, filterFor(G), noise([3])];
    const layer = (relu) => (values, filter, bias) =>
      convolve({ group: G, values }, filter, { bias, relu }).values;
    const [fused, apart] = [layer(true), (...args) => tf.relu(layer(false)(...args))].map((f) =>
      tf.grads(f)(inputs),
    );
    for (const [i, gradient] of fused.entries()) expectClose(gradient, apart[i]);
    await expectNoLeak(() =>
      tf.dispose([tf.grads(layer(true))(inputs), project({ group: G, values: inputs[0] }, inputs[1])]),
    );
  });
});

test('a 256-channel p4m layer is one filter and one bias, with no basis to solve for', () => {
  const parameters = new Parameters(1);
  new GroupConvolution(parameters, 'wide', { group: p4m([64, 64]), inputs: 256, outputs: 256 });
  expect(parameters.variables.map(({ shape }) => shape)).toEqual([[3, 3, 8, 256, 256], [256]]);
});

test('what cannot work says why', () => {
  const G = p4([4, 4]);
  const run = (filter, options) => () => convolve(noiseMap(G, 2), filter, options);
  expect(run(filterFor(G, { kernel: [2, 2] }))).toThrow(
    /p4 does not map a 2×2 window to itself, because an even size has no centre.*kernel 3/,
  );
  expect(run(filterFor(G, { kernel: [4, 4] }))).toThrow(/Use kernel 5/);
  expect(run(filterFor(G, { kernel: [3, 1] }))).toThrow(/its sides differ/);
  expect(run(filterFor(G, { fibre: 1 }))).toThrow(
    /\[kernel, kernel, 4, 2, outputs\], but has \[3, 3, 1, 2, 3\]/,
  );
  expect(run(filterFor(G), { bias: noise([2]) })).toThrow(/bias must have the shape \[3\]/);
  expect(run(filterFor(G), { border: 'same' })).toThrow(/not 'same'/);
  expect(run(filterFor(G), { to: pm([4, 4]) })).toThrow(/neither/);
  expect(() => convolve(noiseMap(cube([2, 2, 2]), 1), noise([1]))).toThrow(
    /\[kernel, kernel, kernel, 24, 1, outputs\]/,
  );
});

describe.each(backends)('in volumes, on %s', (backend) => {
  beforeEach(() => use(backend));

  test.each(['periodic', 'zero'])('the layers follow their definitions, with %s borders', (border) =>
    tf.tidy(() => {
      expectDefinitions(volume([4, 2, 6]), { border });
      expectDefinitions(cube([2, 2, 2]), { border });
    }),
  );

  test('gradients agree with finite differences', () => {
    const G = cube([2, 2, 2]);
    const K = G.subgroup({ stride: 2, fibre: [] });
    const filter = filterFor(G, { inputs: 1, outputs: 1 });
    expectGradients(
      (values, w) => convolve({ group: G, values }, w, { to: K }).values,
      [noiseMap(G, 1).values, filter],
    );
    expectGradients(
      (values, w) => convolve({ group: K, values }, w, { to: G }).values,
      [noiseMap(K, 1).values, filter],
    );
  });
});

test.each(named([cube([3, 3, 3]), cubeMirror([3, 3, 3])]))('a network on %s is exact', async (_, G) => {
  await use('wasm');
  const [lifting, filter] = [filterFor(G, { fibre: 1, outputs: 2 }), filterFor(G, { outputs: 2 })];
  const network = (x) => project(convolve(lift(x, lifting, G, { relu: true }), filter), filter);
  await assertEquivariant(network, noise([1, 3, 3, 3, 2]), G, { shifts: 1 });
});
