// One suite for every backend, in Node and in the browser. It reads tensors only without blocking.
import '@tensorflow/tfjs-backend-cpu';
import { multiSprites, sprites } from '@gsub/datasets';
import { GroupAutoencoder } from '@gsub/gae';
import {
  convolve,
  EquivariantUNet,
  globalPool,
  groupPool,
  InvariantClassifier,
  lift,
  Normalisation,
  project,
} from '@gsub/gconv';
import { p4m } from '@gsub/groups';
import { MarkovNeuralProcess, randomFunctions } from '@gsub/markov-np';
import { episodes, MetaFun, MetaFunClassifier, sinusoids } from '@gsub/metafun';
import { Monet } from '@gsub/monet';
import { Random } from '@gsub/random';
import { findFrames, measureEquivariance, subsample, upsample } from '@gsub/subsampling';
import { fit, Parameters } from '@gsub/train';
import { decodeSafetensors } from '@gsub/train/internal';
import { VisionTransformer } from '@gsub/transformer';
import * as tf from '@tensorflow/tfjs-core';

import { tinyModel } from '../../test/tiny-model.js';

const SIZE = 8;
const SKIPPED = Symbol();
const shape = [SIZE, SIZE, 3];
const G = p4m([SIZE, SIZE]);

const noise = (sizes, seed = 0) =>
  tf.tensor(new Random(seed).fill(new Float32Array(tf.util.sizeFromShape(sizes)), -1, 1), sizes);
const read = (tensors) => Promise.all(tensors.map((tensor) => tensor.data()));

/** The largest difference over the largest expected value, in the worst of the arrays. */
const errorOf = (actual, expected) =>
  Math.max(
    ...expected.map((wanted, k) => {
      if (actual[k].length !== wanted.length) return Infinity;
      const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
      const difference = largest(Float64Array.from(wanted, (value, i) => value - actual[k][i]));
      return difference === 0 ? 0 : difference / largest(wanted);
    }),
  );

/** How far `compute` is from its own result on the cpu backend. */
async function againstCpu(compute) {
  const backend = tf.getBackend();
  await tf.setBackend('cpu');
  const expected = await compute().finally(() => tf.setBackend(backend));
  return errorOf(await compute(), expected);
}

const map = (values) => ({ group: G, values });
const features = () => noise([2, SIZE, SIZE, 8, 2], 1);

/** Each gives a function and its inputs. */
const LAYERS = {
  lift: () => [
    (x, filter, bias) => lift(x, filter, G, { bias, relu: true }).values,
    noise([2, ...shape]),
    noise([3, 3, 1, 3, 2], 2),
    noise([2], 3),
  ],
  convolve: () => [(x, filter) => convolve(map(x), filter).values, features(), noise([3, 3, 8, 2, 2], 2)],
  'strided convolve': () => [
    (x, filter) => convolve(map(x), filter, { to: G.subgroup({ stride: 2 }) }).values,
    features(),
    noise([3, 3, 8, 2, 2], 2),
  ],
  project: () => [(x, filter) => project(map(x), filter), features(), noise([3, 3, 8, 2, 1], 2)],
  pooling: () => [(x) => tf.add(groupPool(map(x)), tf.reshape(globalPool(map(x)), [2, 1, 1, 2])), features()],
  normalisation() {
    const layer = new Normalisation(new Parameters(), 'layer', { channels: 2 });
    return [(x) => layer.apply(map(x)).values, features()];
  },
  async subsampling() {
    const x = features();
    const { poses } = await findFrames(map(x), G);
    const there = (values) => subsample(map(values), G.subgroup({ stride: 2, fibre: 'p4' }), poses);
    return [(values) => upsample(there(values).features, there(values).cosets, { smooth: 3 }).values, x];
  },
};

const scenes = () => multiSprites({ size: SIZE, count: 4 });
const single = () => sprites({ size: SIZE, count: 4 });
const narrow = { shape, channels: 2 };
const line = { inputs: 1, outputs: 1, width: 8 };

/** Each gives a model, its data, and for those that promise it the output that follows the image. */
const MODELS = {
  GAE: () => [new GroupAutoencoder(narrow), single(), 'reconstruct'],
  'paper GAE': () => [new GroupAutoencoder({ ...narrow, preset: 'paper' }), single(), 'reconstruct'],
  'GAE on e2': () => [new GroupAutoencoder({ ...narrow, group: 'e2' }), single(), 'reconstruct'],
  'V-GAE': () => [new GroupAutoencoder({ ...narrow, variational: true }), single(), 'reconstruct'],
  classifier: () => [new InvariantClassifier({ ...narrow, classes: 3 }), single(), 'predict'],
  'U-Net': () => [new EquivariantUNet({ ...narrow, outputs: 5 }), scenes(), 'predict'],
  'MONet-GAE': () => [
    new Monet({ ...narrow, attentionChannels: 2, slots: 2, equivariant: true }),
    scenes(),
    'reconstruct',
  ],
  MetaFun: () => [new MetaFun({ ...line, iterations: 2, layers: 1 }), sinusoids({ points: 6 })],
  'MetaFun classifier': () => [
    new MetaFunClassifier({ inputs: 2, width: 8, iterations: 2, layers: 1 }),
    episodes({ shape: [4, 2], values: [1, 0, 0.8, 0.1, -1, 0.3, -0.7, 0] }, [0, 0, 1, 1], {
      ways: 2,
      queries: 1,
    }),
  ],
  'Markov NP': () => [
    new MarkovNeuralProcess({ ...line, encoderWidth: 8, transitions: 1, encoder: 'transformer' }),
    randomFunctions('rbf', { points: 6 }),
  ],
};

async function golden(group, bytes) {
  const recorded = decodeSafetensors(bytes, group).tensors;
  const model = new GroupAutoencoder({ preset: 'paper', group, shape: [64, 64, 3], channels: 5, latents: 8 });
  model.parameters.assign(recorded);
  const encoding = await model.encode(tf.tensor(recorded.images.values, recorded.images.shape));
  return errorOf(await read([encoding.invariant, model.decode(encoding)]), [
    recorded.invariant.values,
    recorded.reconstruction.values,
  ]);
}

/** Each has a kind, a name, the largest error that passes, and what measures it. */
function* cases(loadGolden) {
  for (const [name, make] of Object.entries(LAYERS)) {
    const compute = async (gradients) => {
      const [f, ...inputs] = await make();
      const value = f(...inputs);
      return read(gradients ? tf.grads(f)(inputs, noise(value.shape, 'cotangent')) : [value]);
    };
    yield ['layers', name, 1e-4, () => againstCpu(() => compute(false))];
    yield ['gradients', name, 1e-4, () => againstCpu(() => compute(true))];
  }
  const tokens = () =>
    read([new VisionTransformer(tinyModel({ depth: 1, patch: 4 })).tokens(noise([2, ...shape]))]);
  yield ['layers', 'vision transformer', 1e-4, () => againstCpu(tokens)];
  for (const [name, make] of Object.entries(MODELS)) {
    const train = async () => {
      const [[model, data], losses] = [make(), []];
      let moments;
      await fit(model, data, {
        steps: 2,
        batchSize: 2,
        learningRate: () => 1e-3,
        clipNorm: 1,
        onStep: ({ loss }) => losses.push(loss),
        onCheckpoint: ({ optimiser }) => {
          moments = Object.values(optimiser).flatMap(({ values }) => [...values]);
        },
      });
      // Adam's averages hold both steps' gradients.
      return [losses, moments];
    };
    yield ['training', name, 1e-3, () => againstCpu(train)];
    const follows = async () => {
      const [model, data, method] = make();
      // A constant image has every symmetry.
      const images = tf.concat([
        tf.tensor(data.image(0), [1, ...shape]),
        noise([1, ...shape]),
        tf.fill([1, ...shape], 0.5),
      ]);
      return (await measureEquivariance((x) => model[method](x), images, G, { shifts: 1 })).relative;
    };
    if (!/Meta|Markov/.test(name)) yield ['model equivariance', name, 0, follows];
  }
  const stack = async (x) => {
    const first = convolve(lift(x, noise([3, 3, 1, 3, 2], 1), G, { relu: true }), noise([3, 3, 8, 2, 2], 2));
    const { features: small, cosets } = subsample(
      first,
      G.subgroup({ stride: 2 }),
      (await findFrames(first, G)).poses,
    );
    return project(upsample(small, cosets), noise([3, 3, 8, 2, 1], 3));
  };
  yield [
    'layer equivariance',
    'a stack',
    1e-4,
    async () => (await measureEquivariance(stack, noise([2, ...shape]), G, { shifts: 1 })).relative,
  ];
  for (const group of ['p1', 'p4', 'p4m'])
    yield [
      'golden files',
      group,
      1e-4,
      () => loadGolden(`gae-${group}.safetensors`).then((bytes) => (bytes ? golden(group, bytes) : SKIPPED)),
    ];
}

/** A quick run leaves these out, and keeps one case or more of each kind. Software takes minutes to compile their shaders. */
const SLOW = /^(training|model equivariance), (?!GAE$)|^golden files, p4/;

/** Runs on the current backend. Gives the worst error of each kind, and a line for each failure. */
export async function runSuite(loadGolden, isQuick = false) {
  const [errors, failures] = [{}, []];
  for (const [kind, name, limit, measure] of cases(loadGolden)) {
    if (isQuick && SLOW.test(`${kind}, ${name}`)) continue;
    try {
      const error = await measure();
      if (error === SKIPPED) continue;
      errors[kind] = Math.max(errors[kind] ?? 0, error);
      if (!(error <= limit)) failures.push(`${kind}, ${name}: the error is ${error}, above ${limit}`);
    } catch (error) {
      failures.push(`${kind}, ${name}: ${error.stack.split('\n').slice(0, 6).join('\n')}`);
    }
  }
  return { backend: tf.getBackend(), errors, failures };
}
