import { sprites } from '@gsub/datasets';
import { GroupAutoencoder } from '@gsub/gae';
import { InvariantClassifier } from '@gsub/gconv';
import { p4m } from '@gsub/groups';
import { Random } from '@gsub/random';
import { assertEquivariant } from '@gsub/subsampling';
import { fit, parseModel, restore, serialiseModel } from '@gsub/train';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';

const data = sprites({ size: 16, count: 32 });

export async function codeOf(model) {
  return [...(await (await model.encode(tf.tensor(data.image(0), [1, ...data.shape]))).invariant.data())];
}

/** Uses every package, and returns a model that has been trained, turned into bytes and restored. */
export async function exercise(options) {
  const { kernels, reason } = await useWasm();
  if (!kernels) throw new Error(reason);
  const model = new GroupAutoencoder({ shape: data.shape, preset: 'paper', channels: 4 });
  const losses = [];
  await fit(model, data, { steps: 40, onStep: ({ loss }) => losses.push(loss), ...options });
  if (!(losses.at(-1) < losses[0] * 0.8))
    throw new Error(`The loss went from ${losses[0]} to ${losses.at(-1)}.`);
  const restored = restore(parseModel(await serialiseModel(model)), GroupAutoencoder);
  const images = tf.tensor(new Random(1).fill(new Float32Array(768)), [1, ...data.shape]);
  const classifier = new InvariantClassifier({ shape: data.shape, classes: 3 });
  for (const network of [(x) => restored.reconstruct(x), (x) => classifier.predict(x)])
    await assertEquivariant(network, images, p4m([16, 16]));
  return restored;
}
