import { ConvAutoencoder, GroupAutoencoder } from '@gsub/gae';
import { p4m } from '@gsub/groups';
import { Random } from '@gsub/random';
import { assertEquivariant, measureEquivariance, move, strongest } from '@gsub/subsampling';
import { fit, meanSquaredError, parseModel, restore, serialiseModel } from '@gsub/train';
import { localThreads } from '@gsub/train/internal';
import { wasmThreads } from '@gsub/wasm/node';
import * as tf from '@tensorflow/tfjs-core';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { awkwardImages, draw } from '../../../test/images.js';
import { backends, expectClose, expectNoLeak, expectSameBytes, noise, use } from '../../../test/tensors.js';
import { layerwise } from './layerwise.js';

beforeEach(() => use('wasm'));

const small = { channels: 3, latents: 4 };

async function expectExact(model, images, options = { shifts: 1 }) {
  await assertEquivariant(async (x) => (await model.encode(x)).invariant, images, model.group, options);
  await assertEquivariant((x) => model.reconstruct(x), images, model.group, options);
}

describe.each(backends)('on %s', (backend) => {
  beforeEach(() => use(backend));

  test.each([
    ['p1', undefined],
    ['p4', undefined],
    ['p4m', undefined],
    [
      'p4m',
      [
        { stride: 3, fibre: 'p4' },
        { stride: 2, fibre: 'p2' },
        { stride: 2, fibre: [] },
      ],
    ],
  ])('the canonical and layer-by-layer forms of GAE-%s agree, gradients too (%#)', async (group, decoder) => {
    const model = new GroupAutoencoder({ ...small, preset: 'paper', group, shape: [12, 12, 2], decoder });
    for (const bias of model.parameters.variables.filter(({ rank }) => rank === 1))
      bias.assign(tf.mul(tf.abs(noise(bias.shape)), 0.1));
    const images = noise([2, 12, 12, 2]);
    const [encoding, literal] = [await model.encode(images), await layerwise(model, images)];
    expect(encoding.poses).toEqual(literal.poses);
    expectClose(encoding.invariant, literal.run().invariant);
    expectClose(model.decode(encoding), literal.run().reconstruction);
    const losses = [
      await model.objective({ images }, new Random(0)),
      () => meanSquaredError(literal.run().reconstruction, images),
    ];
    const [ours, theirs] = losses.map((loss) =>
      Object.values(tf.variableGrads(loss, model.parameters.variables).grads),
    );
    expect(ours).toHaveLength(model.parameters.variables.length);
    for (const [i, gradient] of ours.entries()) expectClose(gradient, theirs[i], 1e-4);
  });

  test.each(['fast', 'paper'])('the %s preset is exact on tied and symmetric images', async (preset) => {
    const model = new GroupAutoencoder({ ...small, preset, shape: [12, 12, 1] });
    await expectExact(
      model,
      tf.concat([noise([1, 12, 12, 1]), ...awkwardImages(12).map(([, image]) => image)]),
    );
  });
});

test('e2 learns sharp edges at any angle, stays exact under p4m, and draws at a turned pose', async () => {
  const model = new GroupAutoencoder({ group: 'e2', shape: [24, 24, 1], channels: 8 });
  const bar = (degrees) => {
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
    return draw([24, 24, 1], (r, c) =>
      Number(
        Math.abs(cos * (r - 11.5) + sin * (c - 11.5)) < 8 &&
          Math.abs(cos * (c - 11.5) - sin * (r - 11.5)) < 3,
      ),
    );
  };
  const images = tf.concat([0, 10, 40, 75].map(bar));
  await expectNoLeak(() => fit(model, images, { steps: 300, batchSize: 4, learningRate: 4e-3 }));
  await expectNoLeak(() => expectExact(model, images));
  const encoding = await model.encode(bar(10));
  const poses = encoding.poses.map((pose) => model.motions.mul(model.motions.element({ rotate: 17 }), pose));
  const errorTo = (image) => meanSquaredError(model.decode({ ...encoding, poses }), image).arraySync();
  expect(errorTo(bar(27))).toBeLessThan(errorTo(bar(10)) / 5);
  expect(() => new GroupAutoencoder({ group: 'e2', preset: 'paper', shape: [8, 8, 1] })).toThrow(
    /e2 has a plain trunk/,
  );
});

describe.each(['fast', 'paper'])('the %s preset', (preset) => {
  test.each([1, 3, 28, 29, 30, 31, 32, 33, 34, 35, 36, 64, 150])('is exact at size %i', async (size) => {
    const channels = 1 + (size % 5);
    await expectExact(
      new GroupAutoencoder({ ...small, preset, shape: [size, size, channels] }),
      noise([1, size, size, channels]),
    );
  });

  test.each(['p1', 'p2', 'pm', 'pmm'])('is exact at 16×24 under %s', async (group) => {
    await expectExact(
      new GroupAutoencoder({ ...small, preset, group, shape: [16, 24, 3] }),
      noise([2, 16, 24, 3]),
      { shifts: 3 },
    );
  });

  test.each(['cm', 'cmm', 'p3', 'p3m1', 'p31m', 'p6', 'p6m'])('is exact under %s', async (group) => {
    await expectExact(
      new GroupAutoencoder({ ...small, preset, group, shape: [20, 20, 1] }),
      noise([1, 20, 20, 1]),
    );
  });

  test("gives an image the same bytes wherever it is in a batch, at the paper's width", async () => {
    const model = new GroupAutoencoder({ preset, shape: [64, 64, 3] });
    const images = tf.concat([noise([3, 64, 64, 3]), ...awkwardImages(64, 3).map(([, image]) => image)]);
    const alone = [];
    for (const image of tf.split(images, images.shape[0])) alone.push(await model.reconstruct(image));
    expectSameBytes(await model.reconstruct(images), tf.concat(alone));
    await expectExact(model, tf.slice(images, 3));
  });

  test('learns, keeps its memory flat, and stays exact', async () => {
    const model = new GroupAutoencoder({ preset, shape: [16, 16, 1], channels: 8 });
    const images = tf.concat([3, 4, 5, 6].map((n) => draw([16, 16, 1], (r, c) => Number(r < n && c <= r))));
    const log = [];
    const onStep = ({ loss }) =>
      log.push({ loss, tensors: tf.memory().numTensors, heap: tf.backend().wasm.HEAPU8.length });
    await expectNoLeak(() => fit(model, images, { steps: 200, batchSize: 4, onStep }));
    expect(log.at(-1).loss).toBeLessThan(log[0].loss / 10);
    expect(log.at(-1)).toMatchObject({ tensors: log[5].tensors, heap: log[5].heap });
    await expectNoLeak(() => expectExact(model, images));
  });
});

test('editing a pose moves the reconstruction', async () => {
  const model = new GroupAutoencoder({ ...small, shape: [16, 16, 1] });
  const [G, images] = [model.group, noise([2, 16, 16, 1])];
  const g = G.element({ shift: [3, 5], rotate: 90, flip: true });
  const { invariant, poses } = await model.encode(images);
  expectSameBytes(
    model.decode({ invariant, poses: poses.map((p) => G.mul(g, p)) }),
    move(G, g, await model.reconstruct(images)),
  );
});

test.each([{ pose: strongest }, { pose: 'phi', trunk: 'plain' }, { pose: 'moments', trunk: 'group' }])(
  'any trunk is exact behind any pose (%#)',
  async (options) => {
    await expectExact(
      new GroupAutoencoder({ ...small, ...options, shape: [16, 16, 2] }),
      noise([2, 16, 16, 2]),
    );
  },
);

test("the paper's sampling gives a constant image varying poses", async () => {
  const model = new GroupAutoencoder({ ...small, preset: 'paper', ties: 'sample', shape: [16, 16, 1] });
  const { poses } = await model.locate(tf.ones([8, 16, 16, 1]));
  expect(new Set(poses.map((pose) => model.group.indexOf(pose))).size).toBeGreaterThan(4);
});

test.each(['p1', 'p4', 'p4m'])('the baseline on %s learns, and is not equivariant', async (group) => {
  const model = new ConvAutoencoder({ group, shape: [14, 14, 1], channels: 4 });
  const images = draw([14, 14, 1], (r, c) => Number(r < 6 && c <= r));
  const losses = [];
  await fit(model, images, { steps: 100, batchSize: 1, onStep: ({ loss }) => losses.push(loss) });
  expect(losses.at(-1)).toBeLessThan(losses[0] / 3);
  expectSameBytes(model.decode(await model.encode(images)), await model.reconstruct(images));
  expect(
    (await measureEquivariance((x) => model.reconstruct(x), images, p4m([14, 14]))).relative,
  ).toBeGreaterThan(0.3);
});

test('a model comes back from its bytes', async () => {
  const model = new GroupAutoencoder({ ...small, preset: 'paper', shape: [20, 20, 1] });
  const images = noise([2, 20, 20, 1]);
  await fit(model, images, { steps: 3 });
  const saved = parseModel(await serialiseModel(model));
  expectSameBytes(
    await restore(saved, ConvAutoencoder, GroupAutoencoder).reconstruct(images),
    await model.reconstruct(images),
  );
  expect(() => restore(saved, ConvAutoencoder)).toThrow(/is a GroupAutoencoder, not a ConvAutoencoder/);
});

test('bad input names its cause, and leaks nothing', async () => {
  const model = new GroupAutoencoder({ ...small, shape: [8, 8, 1] });
  const [single, broken] = [
    noise([8, 8, 1]),
    tf.concat([noise([1, 8, 8, 1]), tf.fill([1, 8, 8, 1], Number.NaN)]),
  ];
  await expectNoLeak(async () => {
    await expect(model.encode(single)).rejects.toThrow(
      /takes \[batch, 8, 8, 1\], but got \[8, 8, 1\]. Add the batch axis/,
    );
    await expect(model.reconstruct(broken)).rejects.toThrow(/image 1 of the batch holds NaN/);
    const build = (config) => () => new GroupAutoencoder({ shape: [8, 8, 1], ...config });
    expect(build({ pose: 'salient' })).toThrow(/salient reads feature maps.*'phi'/);
    expect(build({ shape: [16, 24, 3] })).toThrow(/p4m does not map a 16×24 grid to itself. Pad it to 24×24/);
    expect(build({ shape: [8] })).toThrow(/shape must be \[height, width, channels\]/);
    expect(build({ latent: 3 })).toThrow(/unknown option "latent"/);
    expect(build({ preset: 'best' })).toThrow(/one of fast, paper/);
    expect(build({ channels: 0 })).toThrow(/channels must be a positive whole number/);
    expect(build({ preset: 'paper', decoder: [{ stride: 8, kernel: 2 }] })).toThrow(/2×2 window/);
  });
});

test.each(['p1', 'p4'])("a baseline on %s can have the default model's colour head", async (group) => {
  const namesOf = async (model) =>
    Object.keys(await model.parameters.read()).filter((name) => /ink|ground/.test(name));
  const config = { ...small, shape: [12, 12, 3] };
  const headed = new ConvAutoencoder({ ...config, group, head: 'colour' });
  expect(await namesOf(headed)).toEqual(await namesOf(new GroupAutoencoder(config)));
  expect(await namesOf(new ConvAutoencoder({ ...config, group }))).toEqual([]);
  const images = noise([2, 12, 12, 3]);
  expectSameBytes(
    await restore(parseModel(await serialiseModel(headed)), ConvAutoencoder).reconstruct(images),
    await headed.reconstruct(images),
  );
});

test('threads share the search for poses, and the weights do not show it', async () => {
  const images = tf.randomUniform([32, 16, 16, 1], 0, 1, 'float32', 1);
  const [shared, alone] = [0, 1].map(() => new GroupAutoencoder({ shape: [16, 16, 1], ...small }));
  const find = vi.spyOn(shared.pose, 'find');
  await fit(shared, images, { steps: 12, threads: wasmThreads(2) });
  await fit(alone, images, { steps: 12, threads: localThreads(2) });
  expect(find.mock.calls.map(([{ shape }]) => shape[0])).toEqual([8, 8]);
  expect(await shared.parameters.read()).toEqual(await alone.parameters.read());
});
