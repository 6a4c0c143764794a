import { episodes, MetaFunClassifier } from '@gsub/metafun';
import { Random } from '@gsub/random';
import { fit } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { disturbed, expectObjectiveGradient, expectResumable } from '../../../test/learners.js';
import { expectClose, expectNoLeak, noise, use } from '../../../test/tensors.js';

const path = temporaryPaths();
beforeAll(() => use('wasm'));

const small = { inputs: 6, width: 16 };

/** Classes of 10 examples. Only the first three features tell them apart, and the others are loud. */
function clusters(classes, seed, options) {
  const random = new Random(seed);
  const centres = Array.from({ length: classes }, () => [random.normal(), random.normal(), random.normal()]);
  const labels = centres.flatMap((_, label) => new Array(10).fill(label));
  const values = labels.flatMap((label) => [
    ...centres[label].map((at) => at + 0.1 * random.normal()),
    ...[0, 0, 0].map(() => 2 * random.normal()),
  ]);
  return episodes({ shape: [labels.length, 6], values }, labels, { ways: 3, ...options });
}

const variants = [
  {},
  { pooling: 'kernel' },
  { update: 'gradient' },
  { decoder: 'none' },
  { update: 'gradient', decoder: 'none' },
  { initial: 'parametric', dropout: 0.2, labelSmoothing: 0.1 },
  { keys: [6], orthogonalityPenalty: 5, l2Penalty: 0.01 },
];

test.each(variants)(
  'the order of the context does not matter, and renaming classes permutes them: %j',
  async (variant) => {
    const model = disturbed(new MetaFunClassifier({ ...small, ...variant }));
    const [x, y, query] = [noise([5, 6], 1), [0, 1, 2, 0, 2], noise([4, 6], 2)];
    const first = await model.predict({ x, y }, query);
    const order = [3, 1, 4, 0, 2];
    expect(first.shape).toEqual([4, 3]);
    expectClose(tf.sum(first, 1), [1, 1, 1, 1]);
    expectClose(await model.predict({ x: tf.gather(x, order), y: order.map((i) => y[i]) }, query), first);
    expectClose(
      await model.predict({ x, y: y.map((label) => (label + 1) % 3) }, query),
      tf.gather(first, [2, 0, 1], 1),
    );
  },
);

test.each(variants)('the gradient matches finite differences: %j', (variant) =>
  expectObjectiveGradient(disturbed(new MetaFunClassifier({ ...small, ...variant })), clusters(5, 0)),
);

test('it learns which features matter, and classifies new classes from one example', async () => {
  const model = new MetaFunClassifier(small);
  const batch = clusters(50, 'test').batch([...Array(100).keys()]);
  const [x, y, query] = [batch.x, batch.y, batch.queryX].map(({ values, shape }) => tf.tensor(values, shape));
  const accuracy = async () => {
    const chosen = tf.argMax(await model.predict({ x, y }, query), 2).dataSync();
    return chosen.filter((label, i) => label === batch.queryY.values[i]).length / chosen.length;
  };
  expect(await accuracy()).toBeLessThan(0.65);
  await fit(model, clusters(300, 'train'), { steps: 400, batchSize: 8, learningRate: 5e-3 });
  expect(await accuracy()).toBeGreaterThan(0.85);
});

test('it saves, loads and resumes', () =>
  expectResumable(path('run'), () => new MetaFunClassifier({ ...small, dropout: 0.1 }), clusters(5, 0)));

test('an episode draws different examples of its classes for the context and the queries', () => {
  const labels = Array.from({ length: 40 }, (_, i) => `class ${i % 8}`);
  const { x, y, queryX, queryY } = episodes({ shape: [40, 1], values: [...labels.keys()] }, labels, {
    shots: 2,
    queries: 3,
  }).batch([7]);
  const [examples, given] = [
    [...x.values, ...queryX.values],
    [...y.values, ...queryY.values],
  ];
  expect(new Set(examples).size).toBe(25);
  expect(new Set(given).size).toBe(5);
  expect(new Set(examples.map((example, i) => `${labels[example]} as ${given[i]}`)).size).toBe(5);
});

test('bad labels and features are named', async () => {
  const [model, x] = [new MetaFunClassifier(small), noise([2, 6])];
  await expectNoLeak(async () => {
    await expect(model.predict({ x, y: [0, 2] }, x)).rejects.toThrow(/for each label from 0 to 2/);
    await expect(model.predict({ x, y: [0, 0] }, x)).rejects.toThrow(/for each label from 0 to 1/);
    await expect(model.predict({ x, y: [0, 0.5] }, x)).rejects.toThrow(/a label is 0.5/);
    (await model.predict({ x, y: [0, 1] }, x)).dispose();
  });
  expect(() => clusters(2, 0)).toThrow(/needs 3 classes with 6 examples each, and found 2/);
  expect(() => episodes({ shape: [2, 1], values: [0, 1] }, [0])).toThrow(/\[2, 1\] and 1 labels/);
  expect(() => episodes({ shape: [2, 1], values: [0, Number.NaN] }, [0, 1])).toThrow(/example 1 holds NaN/);
});

test('the penalties add what they say to the loss', async () => {
  const batch = Object.fromEntries(
    Object.entries(clusters(5, 0).batch([0])).map(([name, { shape, values }]) => [
      name,
      tf.tensor(values, shape),
    ]),
  );
  const lossWith = async (more) =>
    (await new MetaFunClassifier({ ...small, ...more }).objective(batch, new Random(0)))().dataSync()[0];
  const weights = await new MetaFunClassifier(small).parameters.read();
  const squares = Object.entries(weights)
    .flatMap(([name, { values }]) => (name.endsWith('.weight') ? [...values] : []))
    .reduce((sum, w) => sum + w * w, 0);
  const rows = Array.from({ length: 16 }, (_, i) =>
    ['mean', 'deviation'].flatMap((name) => [
      ...weights[`decoder.${name}.weight`].values.subarray(7 * i, 7 * i + 7),
    ]),
  );
  const cosines = rows.flatMap((a) =>
    rows
      .filter((b) => b !== a)
      .map((b) => a.reduce((sum, w, k) => sum + w * b[k], 0) / Math.hypot(...a) / Math.hypot(...b)),
  );
  const plain = await lossWith({});
  expectClose([(await lossWith({ l2Penalty: 0.1 })) - plain], [0.05 * squares], 1e-4);
  expectClose(
    [(await lossWith({ orthogonalityPenalty: 10 })) - plain],
    [(10 * cosines.reduce((sum, c) => sum + c * c, 0)) / 256],
    1e-4,
  );
  expect(() => new MetaFunClassifier({ ...small, l2Penalty: -1 })).toThrow(
    /l2Penalty must be a number from 0/,
  );
});
