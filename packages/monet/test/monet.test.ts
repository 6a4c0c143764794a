import { multiSprites } from '@gsub/datasets';
import { foregroundAri, Monet } from '@gsub/monet';
import { Random } from '@gsub/random';
import { assertEquivariant, measureEquivariance, move } from '@gsub/subsampling';
import { fit, parseModel, restore, serialiseModel } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { beforeEach, expect, test } from 'vitest';
import { awkwardImages } from '../../../test/images.js';
import {
  backends,
  expectClose,
  expectGradients,
  expectNoLeak,
  expectSameBytes,
  noise,
  use,
} from '../../../test/tensors.js';
import { gaeComponent } from '../src/gae-component.js';
import { sceneTerms } from '../src/loss.js';
import { pointer } from '../src/pointer.js';
import { recolour } from '../src/recolour.js';
import { addMeanColour, overMeanColour } from '../src/slot-colour.js';

beforeEach(() => use('wasm'));

const data = multiSprites({ size: 16, count: 16, objects: [1, 2] });
const small = { shape: data.shape, slots: 3, channels: 4, attentionChannels: 4, latents: 4 };
const scenes = () => tf.tensor(data.batch([0, 1]).images.values, [2, ...data.shape]);

test.each(backends)(
  'the loss on %s is the mixture likelihood and the divergence of the masks',
  async (backend) => {
    await use(backend);
    const [masks, colours, decoded, sigmas] = [
      [0.25, 0.75],
      [0.4, 0.7],
      [0.5, 0.5],
      [0.09, 0.11],
    ];
    const densities = colours.map(
      (mean, k) =>
        Math.exp(-((0.5 - mean) ** 2) / (2 * sigmas[k] ** 2)) / (sigmas[k] * Math.sqrt(2 * Math.PI)),
    );
    const terms = sceneTerms(
      tf.fill([1, 2, 1, 1], 0.5),
      tf.log(tf.tensor(masks, [1, 2, 1])),
      tf.tensor(colours, [1, 2, 1, 1]),
      tf.fill([1, 2, 1], 7),
    );
    expectClose(terms.likelihood, [-Math.log(masks[0] * densities[0] + masks[1] * densities[1])]);
    expectClose(terms.masks, [masks.reduce((sum, mask, k) => sum + mask * Math.log(mask / decoded[k]), 0)]);
    const total = (...args) => tf.add(...Object.values(sceneTerms(tf.zeros([1, 3, 4, 2]), ...args)));
    expectGradients(total, [noise([1, 3, 4]), tf.mul(noise([1, 3, 4, 2]), 0.2), noise([1, 3, 4], 1)], {
      step: 2e-3,
    });
  },
);

test.each([
  { component: 'broadcast' },
  { component: 'broadcast', head: 'colour', hints: true },
  { component: 'gae', hints: true, recolour: 0.5 },
  { component: 'gae', group: 'p4' },
  { component: 'gae', group: 'p4', preset: 'paper' },
])('%j learns without leaking, and comes back from its bytes', async (options) => {
  const model = new Monet({ ...small, ...options });
  const losses = [];
  await expectNoLeak(() =>
    fit(model, data, {
      steps: 60,
      batchSize: 8,
      learningRate: 5e-3,
      clipNorm: 1,
      onStep: ({ loss }) => losses.push(loss),
    }),
  );
  expect(losses.at(-1)).toBeLessThan(losses[0] / 2);
  const images = scenes();
  expectSameBytes(
    await restore(parseModel(await serialiseModel(model)), Monet).reconstruct(images),
    await model.reconstruct(images),
  );
  await expectNoLeak(async () => {
    const found = await model.decompose(images);
    tf.dispose([
      found.codes,
      found.masks,
      found.appearances,
      model.compose(found),
      await model.edit(found, found.poses),
      await model.segment(images),
      await model.reconstruct(images),
    ]);
  });
});

test.each([
  [16, 16],
  [35, 35],
  [12, 20],
])('at %i×%i the masks add to 1, and segments are their largest', async (height, width) => {
  const [model, images] = [new Monet({ ...small, shape: [height, width, 3] }), noise([2, height, width, 3])];
  const { masks, appearances, codes } = await model.decompose(images);
  expect([appearances.shape, codes.shape]).toEqual([
    [2, 3, height, width, 3],
    [2, 3, 4],
  ]);
  expectClose(tf.sum(masks, 1), tf.ones([2, height, width]));
  expectSameBytes(await model.segment(images), tf.argMax(masks, 1));
});

test('gradients reach attention through the canonical frame', async () => {
  const attentionGradient = async (component) => {
    const model = new Monet({ ...small, group: 'p4', component });
    const objective = await model.objective({ images: scenes() }, new Random(0));
    return Object.values(tf.variableGrads(objective, model.parameters.variables.slice(0, 1)).grads)[0];
  };
  const blocked = (...args) => {
    const component = gaeComponent(...args);
    return { ...component, encode: (views) => component.encode(tf.tensor(views.dataSync(), views.shape)) };
  };
  const [through, without] = [await attentionGradient(gaeComponent), await attentionGradient(blocked)];
  expect(tf.max(tf.abs(tf.sub(through, without))).dataSync()[0]).toBeGreaterThan(
    1e-4 * tf.max(tf.abs(through)).dataSync()[0],
  );
});

test('editing poses moves what is drawn, and a slot can be left out', async () => {
  const model = new Monet(small);
  const [G, { codes, poses, appearances }] = [model.group, await model.decompose(scenes())];
  const g = G.element({ shift: [3, 1], rotate: 90 });
  expectSameBytes(
    model.compose({ codes, poses: poses.map((slots) => slots.map((p) => G.mul(g, p))) }),
    move(G, g, model.compose({ codes, poses })),
  );
  expectClose(
    model.compose({ codes, poses: poses.map((slots) => [null, slots[1], null]) }),
    tf.slice(appearances, [0, 1], [2, 1]),
  );
  expect(() => model.compose({ codes, poses: poses.map(() => [null, null, null]) })).toThrow(/not all null/);
});

test('an edit that changes no pose is the reconstruction', async () => {
  const model = new Monet(small);
  const found = await model.decompose(scenes());
  expectClose(await model.edit(found, found.poses), await model.reconstruct(scenes()));
  await expect(model.edit(found, [[null]])).rejects.toThrow(/3 poses for each of 2 images/);
});

test('an edited object takes its outline along, and the ground fills its place', async () => {
  const model = new Monet({ ...small, shape: [1, 4, 1] });
  const at = (column) => model.group.element({ shift: [0, column] });
  const found = {
    poses: [[at(0), at(2), at(3)]],
    masks: tf.tensor([1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1], [1, 3, 1, 4]),
    appearances: tf.tensor([8, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0, 4], [1, 3, 1, 4, 1]),
  };
  const edited = async (...poses) => [...(await model.edit(found, [poses])).dataSync()];
  expect(await edited(at(1), at(2), at(3))).toEqual([1, 8, 1, 4]);
  expect(await edited(at(0), at(2), null)).toEqual([8, 1, 1, 1]);
  expect(await edited(at(3), null, at(3))).toEqual([0, 0, 0, 6]);
});

test('the equivariant option makes the segmentation exact, which it otherwise is not', async () => {
  const images = tf.concat([scenes(), ...awkwardImages(16, 3).map(([, image]) => image)]);
  const segmenter = (model) => async (x) => tf.cast(tf.expandDims(await model.segment(x), 3), 'float32');
  const [exact, plain] = [true, false].map((equivariant) => new Monet({ ...small, equivariant }));
  for (const network of [segmenter(exact), (x) => exact.reconstruct(x)])
    await assertEquivariant(network, images, exact.group, { shifts: 1 });
  expect(
    (await measureEquivariance(segmenter(plain), images, plain.group, { shifts: 1 })).absolute,
  ).toBeGreaterThan(0);
});

test.each(backends)(
  'on %s, the pointer finds the largest unexplained patch of each scene, what has its colour, and what of that it touches',
  async (backend) => {
    await use(backend);
    const image = (at) =>
      tf.tensor(
        Float32Array.from({ length: 512 }, (_, i) => at(i >> 8, (i >> 4) & 15, i & 15)),
        [2, 16, 16, 1, 1],
      );
    const isPatch = (scene, row, column) =>
      Math.max(Math.abs(row - 4 - 6 * scene), Math.abs(column - 10)) <= 2;
    const logScope = image((...place) => (isPatch(...place) || place[2] === 1 ? 0 : -9));
    const pixels = image((...place) => isPatch(...place) || place[1] === 15);
    const [nearness, likeness, joined] = tf.split(pointer([16, 16])(pixels, logScope), 3, 4);
    expect([...tf.argMax(tf.reshape(nearness, [2, -1]), 1).dataSync()]).toEqual([4 * 16 + 10, 10 * 16 + 10]);
    expectClose(likeness, pixels);
    expectClose(joined, image(isPatch));
  },
);

test("with hints, a slot is first drawn in its mask's mean colour", () => {
  const images = tf.tensor(
    [0.2, 0.9, 0.4, 0.9].flatMap((value) => new Array(500).fill(value)),
    [1, 40, 50, 1],
  );
  const logMasks = tf.log(tf.add(tf.cast(tf.less(images, 0.5), 'float32'), 1e-9));
  const posterior = addMeanColour(tf.zeros([1, 6]), images, logMasks);
  expectClose(overMeanColour(tf.zeros([1, 1, 1, 2]), posterior), [0.3, 0], 1e-3);
  const colourOf = (x, masks) => addMeanColour(tf.zeros([2, 8]), x, masks);
  expectGradients(colourOf, [noise([2, 3, 3, 2]), noise([2, 9], 1)]);
  expect(() => new Monet({ ...small, hints: true, latents: 3 })).toThrow(/latents must be more/);
});

test("recolouring keeps the ground, and gives all else one object's colour", () => {
  const [scene, segments] = [data.image(1), data.segments(1)];
  const colourAt = (values, pixel) => values.subarray(3 * pixel, 3 * pixel + 3).join();
  const coloursOf = (values, isObject) =>
    new Set([...segments.keys()].filter((i) => segments[i] > 0 === isObject).map((i) => colourAt(values, i)));
  scene.set([1, 0, 0.5], 3 * segments.findIndex(Boolean));
  const before = scene.slice();
  recolour(scene, 3, new Random(0));
  expect(coloursOf(scene, false)).toEqual(coloursOf(before, false));
  expect([coloursOf(scene, true).size, coloursOf(before, true).size > 1]).toEqual([1, true]);
});

test('with hints, an untrained model gives two patches of one colour a slot each', async () => {
  const patchAt = (i) =>
    [3, 20].findIndex((first) => [i >> 5, i & 31].every((at) => at >= first && at < first + 8)) + 1;
  const truth = Array.from({ length: 1024 }, (_, i) => patchAt(i));
  const image = tf.tensor(
    truth.map((patch) => (patch ? 0.9 : 0.1)),
    [1, 32, 32, 1],
  );
  const model = new Monet({ ...small, shape: [32, 32, 1], slots: 4, hints: true });
  const { masks } = await model.decompose(image);
  // The first slot has yet to learn the ground.
  const found = tf.argMax(tf.slice(masks, [0, 1]), 1).dataSync();
  expect(foregroundAri(truth, found)).toBe(1);
});
