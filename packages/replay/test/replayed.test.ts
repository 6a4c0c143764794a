import { cyclic, e2, p4 } from '@gsub/groups';
import { Random } from '@gsub/random';
import { replayed } from '@gsub/replay';
import {
  blur,
  FieldType,
  SteerableConvolution,
  SteerableLifting,
  SteerableNormalisation,
} from '@gsub/steerable';
import { findFrames, fromFrame, move, subsample, toFrame, upsample } from '@gsub/subsampling';
import { Dense, fit, meanSquaredError, Parameters } from '@gsub/train';
import { normalNoise } from '@gsub/train/internal';
import { VisionTransformer } from '@gsub/transformer';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { expectNoLeak, expectSameBytes, noise, use } from '../../../test/tensors.js';
import { tinyModel } from '../../../test/transformer.js';

beforeEach(() => use('wasm'));

const tensorsIn = (result) => [result].flat();

/** Calls both ways with the arguments of each of five calls, and gives why the last was eager. */
async function compared(fn, argumentsOf) {
  const replay = replayed(fn);
  for (let call = 0; call < 5; call++) {
    const [found, expected] = [replay(...(await argumentsOf(call))), fn(...(await argumentsOf(call)))].map(
      tensorsIn,
    );
    expect(found.map(({ shape, dtype }) => [shape, dtype])).toEqual(
      expected.map(({ shape, dtype }) => [shape, dtype]),
    );
    for (const [i, tensor] of found.entries()) expectSameBytes(tensor, expected[i]);
  }
  replay.dispose();
  return replay.whyEager;
}

const OPS = [
  (a, b) => tf.add(a, b),
  (a, b) => tf.mul(a, tf.sum(b, 0)),
  (a, b) => tf.matMul(a, b, false, true),
  (a, b) => tf.where(tf.greater(a, b), a, tf.neg(b)),
  (a, b) => tf.slice(tf.concat([a, b], 1), [0, 2], a.shape),
  (a, b) => tf.gather(a, tf.argMax(b, 1)),
  (a, b) => tf.addN(tf.unstack(tf.stack([a, b]))),
  (a) => tf.reshape(tf.transpose(a), a.shape),
  (a) => tf.softmax(tf.relu(a)),
  (a) => tf.sub(tf.zerosLike(a), tf.mean(tf.square(a))),
];

test('any graph of ops, with its gradient, replays to the same bits', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(OPS.length - 1), fc.nat(), fc.nat()), { minLength: 1, maxLength: 25 }),
      fc.integer({ min: 2, max: 9 }),
      async (steps, side) => {
        const weight = tf.variable(noise([side, side], 'weight'));
        function fn(x) {
          const values = [x, weight, tf.grad((y) => tf.sum(tf.square(tf.matMul(y, weight))))(x)];
          for (const [op, a, b] of steps)
            values.push(tf.tanh(OPS[op](values[a % values.length], values[b % values.length])));
          return [values.at(-1), values[steps[0][1] % values.length]];
        }
        const whyEager = await compared(fn, (call) => {
          if (call === 4) weight.assign(noise([side, side], 'later'));
          return [noise([side, side], call)];
        });
        expect(whyEager).toBeUndefined();
      },
    ),
    { seed: 1, numRuns: 40 },
  ));

test('a replay does not call the function', () => {
  let calls = 0;
  const replay = replayed((x) => tf.mul(x, ++calls && 2));
  expect([1, 2, 3, 4].map((value) => replay(tf.scalar(value)).dataSync()[0])).toEqual([2, 4, 6, 8]);
  expect(calls).toBe(2);
});

test('poses and noise are data', async () => {
  const G = e2([12, 12]);
  const fn = (x, frames, random) =>
    fromFrame(tf.add(toFrame(x, frames), normalNoise(x.shape, random)), frames);
  const argumentsOf = async (call) => {
    const x = noise([3, 12, 12, 2], call);
    return [x, await findFrames(x, G), new Random(call)];
  };
  expect(await compared(fn, argumentsOf)).toBeUndefined();
});

test('a steerable network replays through its subsampling, and returns the cosets of each call', async () => {
  const [G, type, parameters] = [p4([8, 8]), FieldType.regular(cyclic(8), 2), new Parameters(1)];
  const K = G.subgroup({ stride: 2 });
  const first = new SteerableLifting(parameters, 'first', { group: G, inputs: 1, outputs: type, relu: true });
  const second = new SteerableConvolution(parameters, 'second', { group: K, inputs: type, outputs: type });
  const norm = new SteerableNormalisation(parameters, 'norm', { type, relu: true });
  function network(x) {
    const { features, cosets } = subsample(blur(first.apply(x)), K);
    return { values: upsample(norm.apply(second.apply(features)), cosets).values, cosets };
  }
  const replay = replayed(network);
  for (let call = 0; call < 6; call++) {
    const [found, expected] = [replay, network].map((fn) => fn(noise([2, 8, 8, 1], call)));
    expectSameBytes(found.values, expected.values);
    expect(found.cosets).toEqual(expected.cosets);
  }
  expect(replay.whyEager).toBeUndefined();
});

test('the transformer replays', async () => {
  const model = new VisionTransformer(tinyModel());
  const fn = (x) => model.classTokens(tf.mul(x, 0.5));
  expect(await compared(fn, (call) => [noise([2, 2 * model.patch, model.patch, 3], call)])).toBeUndefined();
});

test('other shapes and settings get plans of their own', async () => {
  const replay = replayed((x, { gain }) => tf.mul(x, gain));
  for (let call = 0; call < 40; call++) {
    const [x, gain] = [noise([1 + (call % 2)], call), call < 20 ? 2 : call % 7];
    expectSameBytes(replay(x, { gain }), tf.mul(x, gain));
    if (call === 19) expect(replay.whyEager).toBeUndefined();
  }
});

test('what cannot be replayed runs as it is, and says why', async () => {
  const G = p4([4, 4]);
  const state = { call: 0, outside: undefined, kept: [] };
  const counter = tf.variable(tf.scalar(0));
  const cases = [
    [(x) => tf.mul(x, x.dataSync()[0]), "reads a tensor's values"],
    [(x) => tf.add(x, state.call), 'from numbers that change'],
    [(x) => tf.add(x, state.outside), 'neither an argument nor a variable'],
    [(x) => tf.clipByValue(x, 0, 1 / (1 + state.call)), 'its call of ClipByValue changes'],
    [(x) => (state.call % 2 ? tf.relu(tf.neg(x)) : tf.neg(x)), 'change'],
    [(x) => counter.assign(tf.sum(x)) ?? tf.neg(x), 'assigns a variable'],
    [(x) => state.kept.push(tf.keep(tf.neg(x))) && x, 'keeps a tensor'],
    [(x, poses) => move(G, poses[0], x), 'reads poses'],
    [(x) => move(G, G.at(state.call), x), 'its call of GsubMove changes'],
  ];
  for (const [fn, reason] of cases) {
    const argumentsOf = (call) => {
      Object.assign(state, { call, outside: tf.scalar(call) });
      return [noise([1, 4, 4, 1], call), [G.at(call)]];
    };
    expect(await compared(fn, argumentsOf)).toContain(reason);
  }
  const values = new Float32Array(3);
  expect(
    await compared(
      (given) => tf.tensor(given.slice()),
      (call) => [values.fill(call >> 2)],
    ),
  ).toContain('typed array');
  await use('cpu');
  expect(
    await compared(
      (x) => tf.neg(x),
      (call) => [noise([2], call)],
    ),
  ).toContain('wasm');
  expect(() => replayed(async (x) => x)(noise([1]))).toThrow('must not be async');
});

test("under a tape it passes gradients, and tfjs's engine is left as it was after an error", () => {
  const square = replayed((x) => tf.square(x));
  for (const value of [1, 2, 3, 4]) expect(tf.grad(square)(tf.scalar(value)).dataSync()[0]).toBe(2 * value);
  expect(square.whyEager).toContain('gradient tape');
  const own = Object.keys(tf.engine());
  expect(() => replayed((x) => tf.reshape(x, [5]))(noise([2]))).toThrow('Size');
  expect(Object.keys(tf.engine())).toEqual(own);
});

test('a plan is made again after its kernels are replaced, and a disposed variable is not read', async () => {
  const weight = tf.tidy(() => tf.variable(noise([20, 20])));
  const fn = (x) => tf.matMul(x, weight);
  const [replay, x] = [replayed(fn), noise([3, 20], 1)];
  for (const fusedMultiplyAdd of [true, false]) {
    await useWasm({ fusedMultiplyAdd });
    for (let call = 0; call < 4; call++) expectSameBytes(replay(x), fn(x));
  }
  weight.dispose();
  expect(() => replay(x)).toThrow();
});

test('no tensor leaks, and dispose gives the arena back', async () => {
  const x = noise([2 ** 20]);
  const heap = () => tf.backend().wasm.HEAPU8.length;
  const sizes = [];
  await expectNoLeak(() => {
    for (let round = 0; round < 12; round++) {
      const replay = replayed((given) => [tf.neg(tf.exp(given)), given]);
      for (let call = 0; call < 3; call++) tf.dispose(replay(x));
      replay.dispose();
      sizes.push(heap());
    }
  });
  expect(sizes.at(-1)).toBe(sizes[1]);
});

test('a model of stock convolutions learns as it does on new tensors, and a copy of its weights stays as it was', async () => {
  const data = { images: noise([8, 6, 6, 2]), targets: noise([8, 3], 1) };
  async function learnt(isReplayed, onStep) {
    const parameters = new Parameters(1);
    const filter = parameters.create('filter', [3, 3, 2, 4], { deviation: 0.3 });
    const head = new Dense(parameters, 'head', { inputs: 4, outputs: 3 });
    const loss = replayed(({ images, targets }) =>
      meanSquaredError(head.apply(tf.mean(tf.relu(tf.conv2d(images, filter, 1, 'same')), [1, 2])), targets),
    );
    const objective = (batch) => (isReplayed ? loss.with(batch) : () => loss(batch));
    await fit({ parameters, objective }, data, {
      steps: 6,
      batchSize: 4,
      onStep: (progress) => onStep?.(progress, filter),
    });
    return parameters.read();
  }
  const copies = [];
  const expected = await learnt(false, (_, filter) => copies.push([tf.clone(filter), filter.dataSync()]));
  for (const [copy, values] of copies) expectSameBytes(copy, values);
  expect(await learnt(false)).toEqual(expected);
  let last = {};

  expect(
    await learnt(true, (progress) => {
      last = progress;
    }),
  ).toEqual(expected);
  expect([last.step, last.whyEager]).toEqual([6, undefined]);
});
