import { threadId } from 'node:worker_threads';
import { fit, meanSquaredError, Parameters, warmCosine } from '@gsub/train';
import { wasmThreads } from '@gsub/wasm/node';
import * as tf from '@tensorflow/tfjs-core';
import { beforeEach, expect, test, vi } from 'vitest';
import {
  backends,
  expectClose,
  expectNoLeak,
  expectSameBytes,
  noise,
  sameBytes,
  use,
} from '../../../test/tensors.js';
import { examples, Gossip, Regression } from './fixtures/regression.js';

beforeEach(() => use('wasm'));

async function train(options, config) {
  const model = new Regression(config);
  await expectNoLeak(() => fit(model, examples, { steps: 30, learningRate: 0.1, ...options }));
  return Float32Array.from(model.parameters.variables.flatMap((variable) => [...variable.dataSync()]));
}

test.each(backends)('fit on %s finds the true weights', async (backend) => {
  await use(backend);
  for (const optimiser of ['adam', 'rmsprop'])
    expectClose(await train({ steps: 400, optimiser }), [2, -1, 0, 0.5], 0.01);
});

test("Adam takes the steps of tfjs's own", async () => {
  await use('cpu');
  const target = noise([1, 5], 1);
  const parameters = new Parameters();
  const weights = parameters.create('w', [1, 5], { deviation: 1 });
  const twin = tf.variable(tf.clone(weights));
  await fit({ parameters, objective: () => () => meanSquaredError(weights, target) }, target, {
    steps: 10,
    learningRate: () => 0.05,
  });
  const adam = tf.train.adam(0.05, 0.9, 0.999, 1e-8);
  for (let step = 0; step < 10; step++) adam.minimize(() => meanSquaredError(twin, target), false, [twin]);
  expectClose(weights, twin, 1e-4);
});

test('clipping bounds the gradient that the optimiser sees', async () => {
  const norms = [];
  for (const clipNorm of [0.01, undefined]) {
    await train({
      steps: 1,
      clipNorm,
      optimiser: 'rmsprop',
      onCheckpoint: ({ optimiser }) => norms.push(Math.hypot(...optimiser.mean.values)),
    });
  }
  expect(norms[0]).toBeCloseTo(0.01, 6);
  expect(norms[1]).toBeGreaterThan(1);
});

test('the schedule warms up, peaks and decays', () => {
  const rates = [1, 50, 501, 1000].map((step) => warmCosine(2)(step, 1000));
  expectClose(rates, [0.04, 1.988, 1, 0], 1e-3);
});

test('each pass takes every example once, in a new order', async () => {
  const seen = [];
  const spy = { count: 8, batch: (indices) => seen.push(...indices) && examples.batch(indices) };
  await fit(new Regression(), spy, { steps: 4, batchSize: 4 });
  expect([seen.slice(0, 8).sort(), seen.slice(8).sort()]).toEqual(Array(2).fill([0, 1, 2, 3, 4, 5, 6, 7]));
  expect(seen.slice(0, 8)).not.toEqual(seen.slice(8));
});

test('the seed fixes the weights, and a checkpoint continues to the same bytes', async () => {
  const checkpoints = [];
  const whole = await train(
    { checkpointEvery: 7, onCheckpoint: (checkpoint) => checkpoints.push(checkpoint) },
    { noisy: true },
  );
  expect(checkpoints.map(({ step }) => step)).toEqual([7, 14, 21, 28, 30]);
  expectSameBytes(await train({ from: checkpoints[1] }, { noisy: true, seed: 99 }), whole);
  expect(sameBytes(await train({ seed: 1 }, { noisy: true }), whole)).toBe(false);
});

test('threads give the gradient of the whole batch, and the same bytes every time', async () => {
  const three = await train({ threads: wasmThreads(3) });
  expectClose(three, await train({}), 1e-4);
  expectSameBytes(await train({ threads: wasmThreads(3) }), three);
});

test('what one thread finds reaches all the others', async () => {
  const model = new Gossip();
  const add = vi.spyOn(model.findings, 'add');
  await fit(model, examples, { steps: 2, threads: wasmThreads(3) });
  const [[first, ...ofFirst], [second, ...ofSecond]] = add.mock.lastCall[0];
  expect(ofFirst).toEqual(expect.arrayContaining([threadId, second]));
  expect(ofSecond).toEqual(expect.arrayContaining([threadId, first]));
});

test('a thread that dies ends the run with an error', async () => {
  const model = new Regression({ workerDiesAt: 3 });
  await expectNoLeak(() =>
    expect(fit(model, examples, { steps: 9, threads: wasmThreads(2) })).rejects.toThrow(
      /thread died: it exited with code 7/,
    ),
  );
});

test('an abort ends the run after the step, with a checkpoint', async () => {
  const stop = new AbortController();
  const saved = [];
  const options = {
    steps: 50,
    signal: stop.signal,
    onStep: ({ step }) => step === 4 && stop.abort(),
    onCheckpoint: ({ step }) => saved.push(step),
  };
  expect(await fit(new Regression(), examples, options)).toEqual({ step: 4 });
  expect(saved).toEqual([4]);
});

test('bad data and bad options name their cause', async () => {
  const run = (data, options) => fit(new Regression(), data, { steps: 5, ...options });
  const x = tf.tensor([
    [1, 2, 3],
    [1, Number.NaN, 3],
  ]);
  await expect(run({ x, y: noise([2, 1]) })).rejects.toThrow(/example 1 holds NaN in "x"/);
  await expect(run({ x, y: noise([3, 1]) })).rejects.toThrow(/same number of rows/);
  await expect(run({ ...examples, count: 0 })).rejects.toThrow(/no examples/);
  await expect(run(examples, { steps: 1.5 })).rejects.toThrow(/steps must be a whole number/);
  await expect(run(examples, { learningRate: 1e30 })).rejects.toThrow(/the loss became Infinity at step 2/);
});

test('with threads that answer at once, timers still run between steps', async () => {
  const stop = new AbortController();
  const onStep = ({ step }) => {
    if (step === 1) setTimeout(() => stop.abort());
    // Long enough for the other thread to have its answer ready.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 110);
  };
  const options = { steps: 30, threads: wasmThreads(2), signal: stop.signal, onStep };
  expect((await fit(new Regression(), examples, options)).step).toBe(1);
});

test('an option that fit does not know is refused', () =>
  expect(fit(new Regression(), examples, { steps: 1, lr: 1 })).rejects.toThrow(/unknown option "lr"/));
