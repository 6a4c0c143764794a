import { ConvAutoencoder, GroupAutoencoder } from '@gsub/gae';
import { EquivariantUNet, InvariantClassifier } from '@gsub/gconv';
import { cubeMirror, e3, toQuaternion } from '@gsub/groups';
import { Random } from '@gsub/random';
import { assertEquivariant, byTemplates, findFrames, learnTemplates, moments } from '@gsub/subsampling';
import { fit } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { beforeEach, expect, test } from 'vitest';
import { randomRotation, solid, solids, tiedVolumes } from '../../../test/solids.js';
import { expectClose, expectNoLeak, noise, use } from '../../../test/tensors.js';

beforeEach(() => use('wasm'));

const batchOf = (volumes, side) =>
  tf.stack(volumes.map((values) => tf.tensor(values, [side, side, side, 1])));
const hard = (side) => tf.concat([noise([1, side, side, side, 1]), batchOf(tiedVolumes(side), side)]);
const small = { shape: [6, 6, 6, 1], channels: 2 };

async function expectExact(model, x) {
  await assertEquivariant(async (v) => (await model.encode(v)).invariant, x, model.group, { shifts: 1 });
  await assertEquivariant((v) => model.reconstruct(v), x, model.group, { shifts: 1 });
}

test.each([
  { group: 'volume' },
  { group: 'cube' },
  { group: 'cubeMirror' },
  { group: 'cube', preset: 'paper', channels: 1 },
  { group: 'se3' },
  { group: 'e3' },
])('the autoencoder is exact on volumes, ties included: %j', (config) =>
  expectExact(new GroupAutoencoder({ ...small, latents: 4, ...config }), hard(6)),
);

test('the classifier and the U-Net are exact too, and a ConvAE is not', async () => {
  const [x, G] = [hard(6), cubeMirror([6, 6, 6])];
  const classifier = new InvariantClassifier({ ...small, classes: 3 });
  await assertEquivariant((v) => classifier.predict(v), x, G, { shifts: 1 });
  const unet = new EquivariantUNet({ ...small, outputs: 2, depth: 1 });
  await assertEquivariant((v) => unet.predict(v), x, G, { shifts: 1 });
  const baseline = new ConvAutoencoder(small);
  await expect(assertEquivariant((v) => baseline.reconstruct(v), x, G)).rejects.toThrow('is off by');
});

test('signals need nothing more', () =>
  expectExact(
    new GroupAutoencoder({ shape: [20, 2], channels: 2 }),
    tf.concat([noise([2, 20, 2]), tf.ones([1, 20, 2])]),
  ));

test('stock ops give the same reconstruction of a volume', async () => {
  const results = [];
  for (const backend of ['cpu', 'wasm']) {
    await use(backend);
    const model = new GroupAutoencoder({ shape: [16, 16, 16, 1], group: 'e3', channels: 2 });
    results.push(await (await model.reconstruct(batchOf([solid(0)], 16))).data());
  }
  expectClose(results[1], results[0], 1e-4);
});

test('it learns volumes, and leaks nothing', () =>
  expectNoLeak(async () => {
    const model = new GroupAutoencoder({ shape: [16, 16, 16, 1], group: 'e3', channels: 8 });
    const losses = [];
    await fit(model, solids({ count: 12 }), {
      steps: 120,
      batchSize: 4,
      learningRate: 5e-3,
      onStep: ({ loss }) => losses.push(loss),
    });
    expect(losses.at(-1)).toBeLessThan(losses[0] / 3);
    model.dispose();
  }));

/** In degrees. */
function angleBetween(a, b) {
  const { quaternion, flip } = toQuaternion(
    a.map((_, i) => b.map((_, j) => a.reduce((sum, row, k) => sum + row[i] * b[k][j], 0))),
  );
  return flip ? 180 : (360 / Math.PI) * Math.acos(Math.min(1, quaternion[0]));
}

test.each([
  ['moments', 0, 3],
  ['templates', 0, 8],
  ['templates', 0.08, 12],
])('the %s pose follows any rotation, with noise %d', async (name, level, degrees) => {
  const G = e3([16, 16, 16]);
  const finder = name === 'moments' ? moments : byTemplates(await learnTemplates(solids({ noise: level })));
  const random = new Random(3);
  const turns = Array.from({ length: 9 }, () => randomRotation(random));
  const volumes = turns.map((matrix, seed) => solid(0, { matrix, noise: level, seed }));
  const { poses } = await findFrames(batchOf(volumes, 16), G, { finder });
  // The object's own frame, as each pose sees it.
  const own = poses.map(({ matrix }, i) =>
    turns[i].map((_, r) =>
      matrix.map((_, c) => turns[i].reduce((sum, row, k) => sum + row[r] * matrix[k][c], 0)),
    ),
  );
  const errors = own.slice(1).map((frame) => angleBetween(own[0], frame));
  expect(errors.sort((a, b) => a - b)[4]).toBeLessThan(degrees);
});

test.each(['cube', 'e3'])('templates keep a model on %s exact', async (group) => {
  const templates = await learnTemplates(solids({ count: 12 }), { group });
  const model = new GroupAutoencoder({
    shape: [16, 16, 16, 1],
    group,
    channels: 2,
    pose: 'templates',
    templates,
  });
  const x = batchOf([solid(0, { noise: 0.2 }), ...tiedVolumes(16).slice(0, 3)], 16);
  await assertEquivariant(async (v) => (await model.encode(v)).invariant, x, model.group, { shifts: 1 });
});
