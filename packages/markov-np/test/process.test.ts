import { MarkovNeuralProcess, neuralProcess, randomFunctions } from '@gsub/markov-np';
import { Random } from '@gsub/random';
import { fit } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { disturbed, expectObjectiveGradient, expectResumable } from '../../../test/learners.js';
import { expectClose, expectNoLeak, noise, relativeError, use } from '../../../test/tensors.js';

const path = temporaryPaths();
beforeAll(() => use('wasm'));

const small = {
  inputs: 1,
  outputs: 1,
  width: 16,
  encoderWidth: 16,
  latents: 4,
  transitions: 3,
  frequencies: 4,
};
const observed = { x: [-1, 0.3, 1.2], y: [0.5, -0.2, 0.9] };

describe.each([
  {},
  { encoder: 'transformer' },
  { flow: 'linear', frequencies: 0 },
  { preset: 'paper', encoder: 'deep-set' },
  { preset: 'paper', flow: 'linear' },
])('with %j', (variant) => {
  const make = (more) => disturbed(new MarkovNeuralProcess({ ...small, ...variant, ...more }));

  test('it is exchangeable in the observed points, the queries and the targets', async () => {
    const model = make({ inputs: 2, outputs: 3 });
    const [x, y, at, values] = [noise([4, 2], 1), noise([4, 3], 2), noise([4, 2], 3), noise([4, 3], 4)];
    const mix = (points, axis = 0) => tf.gather(points, [2, 0, 3, 1], axis);
    const options = { samples: 3, noise: false };
    const drawn = await model.sample({ x, y }, at, options);
    expect(drawn.shape).toEqual([3, 4, 3]);
    expectClose(await model.sample({ x: mix(x), y: mix(y) }, mix(at), options), mix(drawn, 1), 1e-4);
    expect(relativeError(await model.sample({ x, y: mix(y) }, at, options), drawn)).toBeGreaterThan(1e-4);
    expectClose(
      await model.logLikelihood({ x: mix(x), y: mix(y) }, { x: mix(at), y: mix(values) }),
      await model.logLikelihood({ x, y }, { x: at, y: values }),
      1e-4,
    );
  });

  test('it is consistent: a sample at fewer points is a part of the sample at more', async () => {
    const model = make();
    const many = Array.from({ length: 20_000 }, (_, i) => Math.sin(i));
    const [all, some] = [await model.sample(observed, many), await model.sample(observed, many.slice(0, 3))];
    expectClose(some, all.dataSync().slice(0, 3));
  });

  test('the estimated density gives intervals the share of the samples that fall in them', async () => {
    const model = make();
    const drawn = (await model.sample(observed, [0.5], { samples: 4000 })).dataSync().toSorted();
    const each = (values) => tf.tile(tf.tensor(values, [1, values.length, 1]), [16, 1, 1]);
    for (const share of [0.1, 0.5]) {
      const [from, to] = [share, share + 0.4].map((at) => drawn[Math.round(at * drawn.length)]);
      const y = tf.tensor(
        Array.from({ length: 16 }, (_, i) => from + ((i + 0.5) * (to - from)) / 16),
        [16, 1, 1],
      );
      const logs = await model.logLikelihood(
        { x: each(observed.x), y: each(observed.y) },
        { x: each([0.5]), y },
        { samples: 200 },
      );
      expect(
        Math.abs(logs.reduce((sum, log) => sum + (Math.exp(log) * (to - from)) / 16, 0) - 0.4),
      ).toBeLessThan(0.025);
    }
  });

  test('a prediction is the mean and the spread of samples', async () => {
    const model = make();
    const { mean, variance } = tf.moments(await model.sample(observed, [0.5], { samples: 100 }));
    const predicted = await model.predict(observed, [0.5], { samples: 100 });
    expectClose(predicted.mean, mean, 1e-4);
    expectClose(predicted.deviation, tf.sqrt(tf.mul(variance, 100 / 99)), 1e-4);
  });

  test('the gradient matches finite differences', () =>
    expectObjectiveGradient(make(), randomFunctions('rbf', { points: 8 })));
});

test('splines learn a noise with two modes, which a neural process cannot', async () => {
  const [x, y] = [
    noise([500, 16, 1], 1),
    tf.add(tf.sign(noise([500, 16, 1], 2)), tf.mul(noise([500, 16, 1], 3), 0.2)),
  ];
  const { transitions: _, ...plain } = small;
  const scores = [];
  for (const model of [new MarkovNeuralProcess({ ...small, transitions: 2 }), neuralProcess(plain)]) {
    await fit(model, { x, y }, { steps: 200, batchSize: 8, learningRate: 1e-2, clipNorm: 1 });
    scores.push(
      ...(await model.logLikelihood(
        { x: [0, 0.5], y: [1, -1] },
        { x: [-0.5, 0.2, 0.7, 0.9], y: [1.05, -0.9, -1.1, 0.95] },
      )),
    );
  }
  // The best Gaussian has −1.42, and the truth has 0.22.
  expect(scores[0]).toBeGreaterThan(-0.3);
  expect(scores[1]).toBeLessThan(-1.3);
});

test('it saves, loads and resumes', () =>
  expectResumable(
    path('run'),
    () => new MarkovNeuralProcess(small),
    randomFunctions('convex', { count: 50, points: 12 }),
  ));

test('a seed fixes the samples, and nothing leaks', async () => {
  const model = new MarkovNeuralProcess(small);
  const drawn = async (seed) => (await model.sample(observed, [0, 1], { seed })).arraySync();
  expect(await drawn(1)).toEqual(await drawn(1));
  expect(await drawn(1)).not.toEqual(await drawn(2));
  await expectNoLeak(async () => {
    tf.dispose([await model.sample(observed, [0]), await model.predict(observed, [0])]);
    await model.logLikelihood(observed, observed);
  });
});

test('bad points and settings are named', async () => {
  const model = new MarkovNeuralProcess(small);
  await expectNoLeak(async () => {
    await expect(model.predict({ x: [], y: [] }, [0])).rejects.toThrow(/observed x has no points/);
    await expect(model.sample({ x: [0, 1], y: [0] }, [0])).rejects.toThrow(/y has 1 points, and its x has 2/);
    await expect(model.logLikelihood(observed, { x: [0], y: [Number.NaN] })).rejects.toThrow(
      /target y holds NaN/,
    );
    await expect(model.predict(observed, [0], { samples: 1 })).rejects.toThrow(/at least 2 samples/);
  });
  expect(() => new MarkovNeuralProcess({ ...small, flow: 'cubic' })).toThrow(/one of spline, linear/);
  expect(() => new MarkovNeuralProcess({ ...small, encoder: 'transformer', encoderWidth: 6 })).toThrow(
    /4 heads/,
  );
  expect(() => neuralProcess(small)).toThrow(/unknown option "transitions"/);
});

test('a sample can stop after any transition, from the noise to the function', async () => {
  const model = disturbed(new MarkovNeuralProcess(small));
  const after = (transitions) => model.sample(observed, [0, 0.5, 1], { transitions, noise: false });
  const stages = await Promise.all([0, 1, 2, 3].map(async (count) => (await after(count)).dataSync().join()));
  expect(stages[0]).toBe('0,0,0');
  expect(new Set(stages).size).toBe(4);
  expect(stages[3]).toBe((await after()).dataSync().join());
  await expect(after(4)).rejects.toThrow(/has 3 transitions/);
});

test('frequencyScale lets it learn a wave that the usual frequencies are too slow for', async () => {
  const waves = {
    count: 1000,
    batch: (indices) => {
      const x = new Random(indices.join()).fill(new Float32Array(64 * indices.length), -2, 2);
      const shape = [indices.length, 64, 1];
      return { x: { shape, values: x }, y: { shape, values: x.map((at) => Math.sin(12 * Math.PI * at)) } };
    },
  };
  const x = [...new Random(1).fill(new Float32Array(64), -2, 2)];
  const fresh = { x, y: x.map((at) => Math.sin(12 * Math.PI * at)) };
  const scores = [];
  for (const frequencyScale of [1, 6]) {
    const model = neuralProcess({
      inputs: 1,
      outputs: 1,
      frequencies: 64,
      frequencyScale,
      width: 16,
      encoderWidth: 8,
    });
    await fit(model, waves, { steps: 100, batchSize: 4, learningRate: 5e-3 });
    scores.push((await model.logLikelihood({ x: x.slice(0, 2), y: fresh.y.slice(0, 2) }, fresh))[0]);
  }
  expect(scores[1]).toBeGreaterThan(scores[0] + 0.5);
  expect(() => neuralProcess({ inputs: 1, outputs: 1, frequencyScale: 0 })).toThrow(/frequencyScale/);
});
