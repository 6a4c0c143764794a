import { sprites } from '@gsub/datasets';
import { ConvAutoencoder, GroupAutoencoder } from '@gsub/gae';
import { drawPosterior } from '@gsub/gae/internal';
import { Random } from '@gsub/random';
import { assertEquivariant, move } from '@gsub/subsampling';
import { fit } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, expect, test } from 'vitest';
import {
  expectClose,
  expectGradients,
  expectNoLeak,
  expectSameBytes,
  noise,
  sameBytes,
  use,
} from '../../../test/tensors.js';

beforeAll(() => use('wasm'));

const data = sprites({ size: 16, count: 64 });
const settings = { shape: data.shape, variational: true, channels: 6 };

async function expectLearning(model) {
  const losses = [];
  await expectNoLeak(() => fit(model, data, { steps: 240, onStep: ({ loss }) => losses.push(loss) }));
  expect(losses.at(-1)).toBeLessThan(0.6 * losses[0]);
}

test('a posterior has the right draws, divergence and gradients', () => {
  const { code, divergence } = drawPosterior(
    tf.tile(tf.tensor([[3, Math.log(4)]]), [20000, 1]),
    new Random(1),
  );
  const { mean, variance } = tf.moments(code);
  expectClose(tf.stack([mean, variance]), [3, 4], 0.02);
  expectClose(divergence, [(20000 * (9 + 4 - 1 - Math.log(4))) / 2], 1e-3);
  for (const part of ['code', 'divergence'])
    expectGradients((x) => drawPosterior(x, new Random(1))[part], [noise([2, 6])]);
});

test.each([
  ['p1', 'paper'],
  ['p4', 'paper'],
  ['p4m', 'paper'],
  ['p4m', 'fast'],
])('V-GAE-%s (%s) learns, is exact, and samples at a chosen pose', async (group, preset) => {
  const model = new GroupAutoencoder({ ...settings, group, preset });
  await expectLearning(model);
  const G = model.group;
  await assertEquivariant((x) => model.reconstruct(x), noise([2, ...data.shape]), G, { shifts: 1 });
  const g = G.at(G.order - 7);
  expectSameBytes(model.sample([g, g], 1), move(G, g, model.sample([G.identity, G.identity], 1)));
  expect(sameBytes(model.sample([g], 1), model.sample([g], 2))).toBe(false);
});

test.each(['p1', 'p4'])('the variational baseline on %s learns and samples', async (group) => {
  const model = new ConvAutoencoder({ ...settings, group });
  await expectLearning(model);
  expect(model.sample(3).shape).toEqual([3, ...data.shape]);
  expect(() => new ConvAutoencoder({ shape: data.shape }).sample(1)).toThrow(/variational: true/);
});
