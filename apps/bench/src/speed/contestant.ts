// The process of a contestant that runs a model.
import { readFileSync } from 'node:fs';
import { multiSprites, sprites } from '@gsub/datasets';
import { ConvAutoencoder, GroupAutoencoder } from '@gsub/gae';
import { convolve } from '@gsub/gconv';
import { Group } from '@gsub/groups';
import { Monet } from '@gsub/monet';
import { chooseBackend } from '@gsub/runs/node/internal';
import { Segmenter } from '@gsub/segmenter/internal';
import { fit } from '@gsub/train';
import { SteerableClassifier } from '@gsub/view-classifier/internal';
import { useWasm } from '@gsub/wasm';
import { wasmThreads } from '@gsub/wasm/node';
import * as tf from '@tensorflow/tfjs-core';
import { layerwise } from './layerwise.js';
import { stopwatch } from './stopwatch.js';
import type { Engine, ModelChoice, Task } from './tasks.js';

async function repeat(work: () => unknown, operations?: number): Promise<never> {
  for (const lap = stopwatch(operations); ; await lap()) tf.dispose((await work()) as tf.TensorContainer);
}

/** JavaScript takes some hundreds of steps to be optimised, and a training run has thousands. */
function lapsAfter(warmUp: number): (progress: { step: number }) => Promise<void> | undefined {
  const lap = stopwatch();
  return ({ step }) => (step > warmUp ? lap() : undefined);
}

async function start(engine: Engine): Promise<boolean> {
  tf.env().set('PROD', true);
  if (engine === 'gsub') return (await useWasm()).fusedMultiplyAdd;
  if (engine === 'wasm kernels') return (await useWasm({ kernels: 'wasm' })).fusedMultiplyAdd;
  if (engine === 'tensorflow') return chooseBackend({ backend: 'tensorflow' }).then(() => false);
  await (engine === 'stock cpu'
    ? import('@tensorflow/tfjs-backend-cpu')
    : import('@tensorflow/tfjs-backend-wasm'));
  await tf.setBackend(engine === 'stock cpu' ? 'cpu' : 'wasm');
  return false;
}

const build = (choice: ModelChoice, size = 64) =>
  choice === 'convae'
    ? new ConvAutoencoder({ shape: [size, size, 3] })
    : new GroupAutoencoder({ ...choice, shape: [size, size, 3] });

/** Multiplications for each pair of channels and tap, after the Fourier transform over the fibre. */
const PRODUCTS = { p1: 1, p4: 6, p4m: 12 };

const task: Task = JSON.parse(process.argv[2]);
const stock = task.kind === 'layerwise' || task.kind === 'stock convolution';
const fused = await start(('engine' in task && task.engine) || (stock ? 'stock wasm' : 'gsub'));
const image = tf.tensor(sprites().image(0), [1, 64, 64, 3]);
const noise = (shape: number[]): tf.Tensor => tf.randomUniform(shape, -1, 1, 'float32', 1);

if (task.kind === 'train') {
  const { model, threads, size, batch } = task;
  const data = sprites({ count: 160, size });
  const { images } = data.batch([...Array(data.count).keys()]);
  const options = {
    steps: 1e9,
    batchSize: batch,
    learningRate: () => 1e-4,
    threads: wasmThreads(threads, task.engine === 'wasm kernels' ? { kernels: 'wasm' } : {}),
    onStep: lapsAfter(
      task.engine === 'tensorflow' || size || batch === 160
        ? 0
        : model !== 'convae' && model.preset === 'fast'
          ? 1000
          : 200,
    ),
  };
  await fit(build(model, size), tf.tensor(images.values, images.shape), options);
} else if (task.kind === 'volumes') {
  const onStep = lapsAfter(600);
  const options = { steps: 1e9, batchSize: 8, learningRate: () => 1e-4, threads: wasmThreads(2), onStep };
  await fit(
    new GroupAutoencoder({ shape: [32, 32, 32, 1], group: task.group }),
    noise([16, 32, 32, 32, 1]),
    options,
  );
} else if (task.kind === 'steerable') {
  const { network, group } = task;
  const options = { steps: 1e9, learningRate: () => 1e-4, threads: wasmThreads(2), onStep: lapsAfter(50) };
  if (network === 'classifier')
    await fit(
      new SteerableClassifier({ shape: [32, 32, 1], classes: 10, gain: 3, group }),
      {
        images: noise([320, 32, 32, 1]),
        labels: tf.mod(tf.range(0, 320, 1, 'int32'), tf.scalar(10, 'int32')),
      },
      { ...options, batchSize: 32 },
    );
  else
    await fit(
      new Segmenter({ shape: [96, 96, 1], diameter: 20, group }),
      { images: noise([16, 96, 96, 1]), targets: tf.abs(noise([16, 96, 96, 3])) },
      { ...options, batchSize: 4 },
    );
} else if (task.kind === 'monet') {
  const data = multiSprites({ size: 32 }).with({ segments: undefined });
  const options = { steps: 1e9, learningRate: () => 1e-4, threads: wasmThreads(2), onStep: lapsAfter(200) };
  await fit(new Monet({ shape: data.shape, component: task.component }), data, options);
} else if (task.kind === 'reconstruct') {
  const model = build(task.model);
  await repeat(() => model.reconstruct(image));
} else if (task.kind === 'layerwise') {
  const network = layerwise(build(task.model) as GroupAutoencoder);
  await repeat(() => network(image));
} else if (task.kind === 'encode') {
  const model = build(task.model) as GroupAutoencoder;
  const { shape, values } = sprites().batch([...Array(task.batch ?? 1).keys()]).images;
  const input = task.image === 'sprite' ? tf.tensor(values, shape) : tf.fill(shape, 0.5);
  await repeat(async () => (await model.encode(input)).invariant);
} else if (task.kind === 'layer') {
  // The decoder's last transposed convolution, which is half of a step: forward and both gradients.
  const { channels } = task;
  const to = Group.of(task.group, [64, 64]);
  const [group, { order }] = [to.subgroup({ stride: 2 }), to.fibre];
  const inputs = [
    noise([8, 32, 32, order, channels]),
    noise([3, 3, order, channels, channels]),
    noise([channels]),
  ];
  const dy = noise([8, 64, 64, order, channels]);
  const gradients = tf.grads(
    (values, filter, bias) => convolve({ group, values }, filter, { to, bias, relu: true }).values,
  );
  await repeat(() => gradients(inputs, dy), 3 * 2 * 8 * 32 * 32 * 9 * channels ** 2 * PRODUCTS[task.group]);
} else if (task.kind === 'stock convolution') {
  const [x, filter] = [noise([8, 32, 32, 32]) as tf.Tensor4D, noise([3, 3, 32, 32]) as tf.Tensor4D];
  await repeat(() => tf.conv2d(x, filter, 1, 'same'), 2 * 8 * 32 * 32 * 9 * 32 ** 2);
} else {
  const { instance } = await WebAssembly.instantiate(
    readFileSync(new URL(fused ? '../limit-fused.wasm' : '../limit.wasm', import.meta.url)),
  );
  const [spin, rounds] = [instance.exports.spin as (rounds: number, seed: number) => number, 1e6];
  await repeat(() => spin(rounds, 0.5), 96 * rounds);
}
