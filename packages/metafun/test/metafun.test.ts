import { MetaFun, sinusoids } from '@gsub/metafun';
import { fit } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { disturbed, expectObjectiveGradient, expectResumable } from '../../../test/learners.js';
import { expectClose, expectNoLeak, noise, relativeError, use } from '../../../test/tensors.js';

const path = temporaryPaths();
beforeAll(() => use('wasm'));

const small = { inputs: 1, outputs: 1, width: 16, iterations: 3 };
const variants = [
  {},
  { pooling: 'kernel' },
  { pooling: 'input-kernel' },
  { update: 'gradient' },
  { update: 'gradient', decoder: 'none' },
  { decoder: 'weights' },
  { decoder: 'weights', predictor: [40, 8], keys: [5] },
  { initial: 'constant' },
  { initial: 'parametric' },
];

test.each(variants)('the order of the context does not matter, and its pairing does: %j', async (variant) => {
  const model = disturbed(new MetaFun({ ...small, inputs: 3, outputs: 2, ...variant }));
  const [x, y, query] = [noise([2, 6, 3], 1), noise([2, 6, 2], 2), noise([2, 4, 3], 3)];
  const shuffled = (points) => tf.gather(points, [4, 2, 5, 0, 1, 3], 1);
  const first = await model.predict({ x, y }, query);
  const second = await model.predict({ x: shuffled(x), y: shuffled(y) }, query);
  expect(first.mean.shape).toEqual([2, 4, 2]);
  expectClose(second.mean, first.mean);
  expectClose(second.deviation, first.deviation);
  expect(relativeError((await model.predict({ x, y: shuffled(y) }, query)).mean, first.mean)).toBeGreaterThan(
    1e-4,
  );
});

test('a prediction does not depend on the other queries', async () => {
  const model = disturbed(new MetaFun(small));
  const observed = { x: [0, 1, 2], y: [1, -1, 0.5] };
  const [all, one] = [await model.predict(observed, [3, 0.5, -2]), await model.predict(observed, [0.5])];
  expectClose(one.mean, [all.mean.dataSync()[1]]);
});

test('with fixed parts it is functional gradient descent', async () => {
  const [x, y, query, stepSize, iterations] = [
    [-1, 0.2, 0.5, 2],
    [1, -0.5, 0.3, 2],
    [-2, 0, 0.5, 1.3],
    0.3,
    6,
  ];
  const fixed = { pooling: 'input-kernel', update: 'gradient', decoder: 'none' };
  const model = new MetaFun({ inputs: 1, outputs: 1, ...fixed, stepSize, iterations });
  let f = () => 0;
  for (let t = 0; t < iterations; t++) {
    const [before, errors] = [f, x.map((at, i) => f(at) - y[i])];
    f = (at) =>
      before(at) -
      stepSize * errors.reduce((sum, error, i) => sum + error * Math.exp(-((at - x[i]) ** 2) / 2), 0);
  }
  expectClose((await model.predict({ x, y }, query)).mean, query.map(f));
});

test.each(variants)('the gradient matches finite differences: %j', (variant) =>
  expectObjectiveGradient(disturbed(new MetaFun({ ...small, ...variant })), sinusoids({ points: 8 })),
);

test.each(['likelihood', 'squared'])('with the %s loss it learns a mean and a spread', async (loss) => {
  const model = new MetaFun({ ...small, loss, observed: [5, 10] });
  // Noisy constants, whose spread is 0.3.
  const [x, y] = [
    noise([2000, 16, 1], 1),
    tf.add(tf.mul(noise([2000, 1, 1], 2), 2), tf.mul(noise([2000, 16, 1], 3), 0.3 * Math.sqrt(3))),
  ];
  await fit(model, { x, y }, { steps: 400, learningRate: 5e-3, clipNorm: 1 });
  const { mean, deviation } = await model.predict(
    { x: [-0.8, -0.4, 0, 0.3, 0.6, 0.9], y: [1.3, 0.7, 1, 1.3, 0.7, 1] },
    [0.1],
  );
  expect(Math.abs(mean.dataSync()[0] - 1)).toBeLessThan(0.15);
  expect(Math.abs(deviation.dataSync()[0] - 0.33)).toBeLessThan(0.1);
});

test('it saves, loads and resumes', () =>
  expectResumable(path('run'), () => new MetaFun(small), sinusoids({ count: 50 })));

test.each([
  [{ x: [], y: [] }, [0], /observed x has no points/],
  [{ x: [0, 1], y: [0] }, [0], /observed y has 1 points, and its x has 2/],
  [{ x: [0, 1], y: [0, Number.NaN] }, [0], /observed y holds NaN at point 1/],
  [{ x: [0], y: [0] }, [Infinity], /query holds Infinity at point 0/],
  [{ x: [0], y: [0] }, [], /query has no points/],
  [{ x: [[0, 1]], y: [0] }, [0], /must be \[points, 1\]/],
  [{ x: [[0], [1, 2]], y: [0, 1] }, [0], /point 1 is not of the same size/],
  [{ x: ['1'], y: [0] }, [0], /observed x holds NaN at point 0/],
  [undefined, [0], /observed x must be a tensor or an array/],
])('bad points are named, and leak nothing: %j at %j', async (observed, query, message) => {
  const model = new MetaFun(small);
  await expectNoLeak(() => expect(model.predict(observed, query)).rejects.toThrow(message));
});

test('bad settings and data are named', async () => {
  expect(() => new MetaFun({ inputs: 1 })).toThrow(/outputs must be a positive whole number/);
  expect(() => new MetaFun({ ...small, depth: 2 })).toThrow(/unknown option "depth"/);
  expect(() => new MetaFun({ ...small, observed: [5, 2] })).toThrow(/fewest and the most/);
  await expect(fit(new MetaFun(small), sinusoids({ points: 1 }), { steps: 1 })).rejects.toThrow(
    /each task has 1 points/,
  );
  await expect(fit(new MetaFun({ ...small, inputs: 2 }), sinusoids(), { steps: 1 })).rejects.toThrow(
    /needs x \[tasks, points, 2\]/,
  );
});

test('predict leaks nothing', async () => {
  const model = new MetaFun(small);
  await expectNoLeak(async () => tf.dispose(await model.predict({ x: [0, 1], y: [1, 2] }, [3])));
});

test("each iteration's prediction is that of a model which stops there", async () => {
  const [observed, query] = [{ x: [0, 1, 2], y: [1, -1, 0.5] }, [3, 0.5, -2]];
  const model = disturbed(new MetaFun(small));
  for (const iterations of [1, 2, 3]) {
    const shorter = disturbed(new MetaFun({ ...small, iterations }));
    expectClose(
      (await model.predict(observed, query, { iterations })).mean,
      (await shorter.predict(observed, query)).mean,
    );
  }
  const before = async (y) => (await model.predict({ ...observed, y }, query, { iterations: 0 })).mean;
  expectClose(await before([5, 5, 5]), await before(observed.y), 0);
  await expect(model.predict(observed, query, { iterations: -1 })).rejects.toThrow(/iterations/);
});
