import {
  cosetPool,
  EquivariantUNet,
  GroupConvolution,
  globalPool,
  groupPool,
  InvariantClassifier,
  Lifting,
  Normalisation,
  Projection,
  poolToSubgroup,
} from '@gsub/gconv';
import { Chain, p4m } from '@gsub/groups';
import { Random } from '@gsub/random';
import { assertEquivariant, move, subsample, upsample } from '@gsub/subsampling';
import { Dense, fit, meanSquaredError, Parameters } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { beforeEach, describe, expect, test } from 'vitest';
import { randomElement, someElements } from '../../../test/groups.js';
import { awkwardImages, draw } from '../../../test/images.js';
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

beforeEach(() => use('wasm'));

/** Convolve, normalise, ReLU and subsample at each step, then back up with skip connections. */
function layerwise(G, steps, kernel) {
  const parameters = new Parameters(1);
  const { groups } = new Chain(G, steps);
  const lifting = new Lifting(parameters, 'lift', { group: G, inputs: 1, outputs: 3, kernel });
  const levels = steps.map((_, i) => ({
    norm: new Normalisation(parameters, `norm.${i}`, { channels: 3 }),
    down: new GroupConvolution(parameters, `down.${i}`, { group: groups[i + 1], inputs: 3, outputs: 3 }),
    up: new GroupConvolution(parameters, `up.${i}`, { group: groups[i], inputs: 3, outputs: 3, relu: true }),
  }));
  const head = new Dense(parameters, 'head', { inputs: 3, outputs: 2 });
  const projection = new Projection(parameters, 'project', { group: G, inputs: 3, outputs: 1 });
  const descend = (map, i, atBottom) => {
    if (i === steps.length) {
      atBottom?.(map);
      return map;
    }
    const { group, values } = levels[i].norm.apply(map);
    const { features, cosets } = subsample({ group, values: tf.relu(values) }, groups[i + 1]);
    const below = descend(levels[i].down.apply(features), i + 1, atBottom);
    return { group, values: tf.add(values, levels[i].up.apply(upsample(below, cosets)).values) };
  };
  const image = (x) => tf.tidy(() => projection.apply(descend(lifting.apply(x), 0)));
  const label = (x) =>
    tf.tidy(() => {
      let bottom = null;
      descend(lifting.apply(x), 0, (map) => {
        bottom = map;
      });
      return head.apply(globalPool(bottom));
    });
  return {
    parameters,
    image,
    label,
    objective:
      ({ images }) =>
      () =>
        meanSquaredError(image(images), images),
  };
}

describe('a network built layer by layer', () => {
  test('is exact on 32×32 through three subsamplings', async () => {
    const G = p4m([32, 32]);
    const { image, label } = layerwise(G, [{ stride: 2 }, { stride: 2, fibre: 'p4' }, { stride: 2 }], 3);
    for (const network of [image, label])
      await assertEquivariant(network, noise([2, 32, 32, 1]), G, { shifts: 1 });
  });

  test.each(backends)(
    'is exact on %s with stride 2, kernel 7 and normalisation, for a batch of one and under the tape',
    async (backend) => {
      await use(backend);
      const G = p4m([16, 16]);
      const { image } = layerwise(G, [{ stride: 2 }], 7);
      const inTraining = (x) => tf.tidy(() => tf.valueAndGrad(image)(x).value);
      await assertEquivariant(image, noise([1, 16, 16, 1]), G, { shifts: 1 });
      expectSameBytes(inTraining(noise([1, 16, 16, 1])), image(noise([1, 16, 16, 1])));
    },
  );

  test('is still exact after 100 steps on one orientation', async () => {
    const G = p4m([16, 16]);
    const model = layerwise(G, [{ stride: 2 }, { stride: 2 }], 7);
    const losses = [];
    const x = noise([1, 16, 16, 1]);
    await fit(model, x, {
      steps: 100,
      batchSize: 1,
      learningRate: 1e-2,
      onStep: ({ loss }) => losses.push(loss),
    });
    expect(losses.at(-1)).toBeLessThan(losses[0] / 5);
    for (const network of [model.image, model.label]) await assertEquivariant(network, x, G);
  });
});

describe.each(backends)('on %s', (backend) => {
  beforeEach(() => use(backend));
  const G = p4m([4, 4]);

  test.each(['max', 'mean'])('%s pooling has the right values, gradients and symmetry', async (pooling) => {
    const map = noiseMap(G, 3);
    expectClose(groupPool(map, pooling), tf[pooling](map.values, 3));
    expectClose(globalPool(map, pooling), tf[pooling](map.values, [1, 2, 3]));
    for (const pool of [groupPool, globalPool]) {
      await expectNoLeak(() => assertEquivariant((x) => pool(x, pooling), map, G));
      expectGradients((values) => pool({ group: G, values }, pooling), [map.values], { step: 1e-3 });
    }
  });

  test.each(['max', 'mean'])('%s coset pooling permutes its cosets', (pooling) => {
    const [map, K] = [noiseMap(G, 1, 0, 1), G.subgroup({ stride: 2, fibre: 'p4' })];
    const cosets = G.cosets(K);
    const pooled = cosetPool(map, K, pooling).dataSync();
    const members = [...K.elements()].map((k) => map.values.dataSync()[G.indexOf(G.mul(cosets[3], k))]);
    expectClose([pooled[3]], tf[pooling](members));
    for (const g of someElements(G, new Random(1))) {
      const moved = cosetPool(move(G, g, map), K, pooling).dataSync();
      const places = cosets.map((p) => cosets.findIndex((q) => K.has(G.mul(G.inverse(q), g, p))));
      expect(places.map((place) => moved[place])).toEqual([...pooled]);
    }
  });

  test('p4m pools to p4, with or without a stride', () => {
    const map = noiseMap(G, 2);
    for (const K of [G.subgroup({ fibre: 'p4' }), G.subgroup({ stride: 2, fibre: 'p4' })]) {
      expectClose(globalPool(poolToSubgroup(map, K, 'mean')), globalPool(map));
      for (const k of someElements(K, new Random(1))) {
        expectSameBytes(poolToSubgroup(move(G, k, map), K).values, move(K, k, poolToSubgroup(map, K)).values);
      }
    }
  });

  test('tied maxima share one gradient', () => {
    expectClose(
      tf.sum(tf.grad((values) => globalPool({ group: G, values }, 'max'))(tf.ones([1, 4, 4, 8, 1]))),
      [1],
    );
  });

  test('normalisation refuses a flat code, which it would erase', () => {
    const norm = new Normalisation(new Parameters(), 'norm', { channels: 3 });
    for (const shape of [
      [2, 3],
      [2, 1, 1, 3],
    ])
      expect(() => norm.apply(noise(shape))).toThrow(/before pooling or flattening/);
  });

  test('normalisation standardises each channel, of maps and of images', async () => {
    const norm = new Normalisation(new Parameters(), 'norm', { channels: 3 });
    const { mean, variance } = tf.moments(norm.apply(tf.add(tf.mul(noise([2, 4, 4, 3]), 5), 7)), [1, 2]);
    expectClose(tf.add(mean, variance), Array(6).fill(1), 1e-4);
    const map = noiseMap(G, 3);
    await expectNoLeak(() => assertEquivariant((x) => norm.apply(x), map, G));
    expectGradients((values) => norm.apply({ group: G, values }).values, [map.values]);
  });
});

const shapes = [(r, c) => r === 0 || c === 0, (r, c) => r === 0 || c === 2, (r, c) => r === c];
const glyph = (kind, size) =>
  draw([size, size, 1], (r, c) => Number(r >= 0 && r < 5 && c < 5 && shapes[kind](r, c)));

test('the classifier learns from upright images, and gives moved ones the same bytes', async () => {
  const model = new InvariantClassifier({ shape: [14, 14, 1], classes: 3, channels: 8 });
  const images = tf.concat([0, 1, 2].map((kind) => glyph(kind, 14)));
  await fit(model, { images, labels: tf.tensor1d([0, 1, 2], 'int32') }, { steps: 40, batchSize: 3 });
  const moved = move(model.group, randomElement(model.group, new Random(5)), images);
  expect([...tf.argMax(await model.predict(moved), 1).dataSync()]).toEqual([0, 1, 2]);
  const hard = tf.concat([images, ...awkwardImages(14).map(([, image]) => image)]);
  await expectNoLeak(() => assertEquivariant((x) => model.predict(x), hard, model.group));
  await expect(fit(model, { images, labels: tf.tensor1d([0, 1, 3], 'int32') }, { steps: 1 })).rejects.toThrow(
    /a label is 3/,
  );
  await expect(fit(model, images, { steps: 1 })).rejects.toThrow(/no labels/);
});

test.each([16, 15])(
  'the U-Net at size %i learns a heatmap of a blob in a corner, which moves with the input',
  async (size) => {
    const model = new EquivariantUNet({ shape: [size, size, 1], outputs: 1, channels: 4 });
    const images = draw([size, size, 1], (r, c) => Number(r < 4 && c < 3 && r + c < 5));
    const targets = draw([size, size, 1], (r, c) => Math.exp(-((r - 1) ** 2 + (c - 1) ** 2)));
    await fit(model, { images, targets }, { steps: 80, batchSize: 1, learningRate: 5e-3 });
    expect(tf.argMax(tf.reshape(await model.predict(images), [-1])).dataSync()[0]).toBe(size + 1);
    const hard = tf.concat([images, ...awkwardImages(size).map(([, image]) => image)]);
    await expectNoLeak(() => assertEquivariant((x) => model.predict(x), hard, model.group));
  },
);

test('the U-Net learns segments', async () => {
  const model = new EquivariantUNet({ shape: [12, 12, 1], outputs: 2, channels: 4, group: 'p4' });
  const images = glyph(1, 12);
  const segments = tf.cast(tf.reshape(images, [1, 12, 12]), 'int32');
  await fit(model, { images, segments }, { steps: 80, batchSize: 1, learningRate: 1e-2 });
  expectSameBytes(tf.argMax(await model.predict(images), 3), segments);
});
