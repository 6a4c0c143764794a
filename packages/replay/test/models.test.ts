import { multiSprites, sprites } from '@gsub/datasets';
import { ConvAutoencoder, GroupAutoencoder } from '@gsub/gae';
import { EquivariantUNet, InvariantClassifier } from '@gsub/gconv';
import { Monet } from '@gsub/monet';
import { train } from '@gsub/runs';
import { Segmenter } from '@gsub/segmenter/internal';
import { fit, parseModel, restore } from '@gsub/train';
import { SteerableClassifier, ViewClassifier } from '@gsub/view-classifier/internal';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { objects } from '../../../test/objects.js';
import { expectSameBytes, noise, use } from '../../../test/tensors.js';

beforeAll(() => use('wasm'));

const oneOf = (choices) =>
  fc.record(
    Object.fromEntries(Object.entries(choices).map(([key, values]) => [key, fc.constantFrom(...values)])),
  );
const images = (shape) => ({
  images: noise([6, ...shape]),
  labels: tf.tensor([0, 1, 2, 0, 1, 2], [6], 'int32'),
});
const SHAPES = [
  [16, 16, 1],
  [12, 12, 3],
];

/** Each has its settings, and what makes a model and its data from them. */
const MODELS = {
  'the paper’s GAE': [
    { shape: SHAPES, group: ['p1', 'p4', 'p4m'], channels: [2, 5], variational: [false, true] },
    (config) => [new GroupAutoencoder({ ...config, preset: 'paper' }), images(config.shape)],
  ],
  'the default GAE': [
    { shape: SHAPES, group: ['p4m', 'e2', 'sim2'], variational: [false, true] },
    (config) => [new GroupAutoencoder(config), images(config.shape)],
  ],
  'a GAE of volumes': [
    {
      shape: [
        [8, 8, 8, 1],
        [6, 6, 6, 2],
      ],
      group: ['cubeMirror', 'e3'],
    },
    (config) => [new GroupAutoencoder(config), images(config.shape)],
  ],
  ConvAutoencoder: [
    { shape: SHAPES, channels: [3, 8], variational: [false, true] },
    (config) => [new ConvAutoencoder(config), images(config.shape)],
  ],
  InvariantClassifier: [
    { shape: SHAPES, group: ['p4', 'e2'], classes: [3], channels: [4, 7] },
    (config) => [new InvariantClassifier(config), images(config.shape)],
  ],
  EquivariantUNet: [
    { shape: SHAPES, group: ['p4m', 'e2'], outputs: [2], channels: [4, 5] },
    (config) => [
      new EquivariantUNet(config),
      { ...images(config.shape), targets: noise([6, ...config.shape.with(2, 2)], 1) },
    ],
  ],
  Monet: [
    { component: ['broadcast', 'gae'], preset: ['fast', 'paper'], hints: [false, true], recolour: [0, 0.5] },
    (config) => [
      new Monet({ ...config, shape: [16, 16, 3], slots: 3, channels: 4, attentionChannels: 4 }),
      multiSprites({ count: 6, size: 16 }),
    ],
  ],
  Segmenter: [
    { group: ['se2', 'e2'], channels: [8] },
    (config) => [
      new Segmenter({ ...config, shape: [32, 32, 1], diameter: 10 }),
      { images: noise([6, 32, 32, 1]), targets: noise([6, 32, 32, 3], 1) },
    ],
  ],
  SteerableClassifier: [
    { shape: SHAPES, group: ['se2', 'e2'], classes: [3], gain: [1], channels: [8] },
    (config) => [new SteerableClassifier(config), images(config.shape)],
  ],
};

/** The losses and the weights of five steps. The third and later ones are replayed, unless `isEager`. */
async function learnt([model, data], { batchSize, seed }, isEager) {
  const hidden = {
    parameters: model.parameters,
    objective: (...args) => Promise.resolve(model.objective(...args)).then((loss) => () => loss()),
  };
  const steps = [];
  await fit(isEager ? hidden : model, data, {
    steps: 5,
    batchSize,
    seed,
    onStep: (progress) => steps.push(progress),
  });
  expect(steps.map(({ whyEager }) => whyEager === undefined)).toEqual([false, ...Array(4).fill(!isEager)]);
  const weights = await model.parameters.read();
  model.dispose();
  return { losses: steps.map(({ loss }) => loss), weights };
}

test.each(Object.keys(MODELS))('%s learns the same bits, replayed or not', (name) => {
  const [choices, make] = MODELS[name];
  const training = oneOf({ batchSize: [1, 2, 3], seed: [0, 1, 2], kernels: ['wasm', undefined] });
  return fc.assert(
    fc.asyncProperty(oneOf(choices), training, async (config, options) => {
      await useWasm({ kernels: options.kernels });
      expect(await learnt(make(config), options, false)).toEqual(await learnt(make(config), options, true));
    }),
    { seed: 1, numRuns: name === 'Monet' ? 8 : 4, endOnFailure: true },
  );
});

test('so does the classifier for few examples', async () => {
  const set = objects({ count: 12 });
  const { files } = await train(set, {
    model: 'classifier',
    pose: 'templates',
    group: 'e2',
    steps: 1,
    threads: 1,
  });
  const ways = [];
  for (const isEager of [false, true])
    ways.push(
      await learnt([restore(parseModel(files), ViewClassifier), set], { batchSize: 3, seed: 0 }, isEager),
    );
  expect(ways[0]).toEqual(ways[1]);
});

test("an autoencoder's codes follow its weights as it learns", async () => {
  const set = sprites({ count: 4, size: 16 });
  const { values, shape } = set.batch([0, 1]).images;
  const [model, x] = [new GroupAutoencoder({ shape: set.shape }), tf.tensor(values, shape)];
  async function onStep() {
    const twin = new GroupAutoencoder({ shape: set.shape });
    twin.parameters.assign(await model.parameters.read());
    expectSameBytes((await model.encode(x)).invariant, (await twin.encode(x)).invariant);
  }
  await fit(model, set, { steps: 6, batchSize: 2, onStep });
});
