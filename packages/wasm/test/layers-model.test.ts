import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';
import { layers, sequential } from '@tensorflow/tfjs-layers';
import { expect, test } from 'vitest';
import { noise } from '../../../test/tensors.js';

test('a plain tfjs-layers model trains on wasm after one call, and not before', async () => {
  const train = async () => {
    const model = sequential({
      layers: [
        layers.embedding({ inputDim: 4, outputDim: 3, inputLength: 64 }),
        layers.reshape({ targetShape: [8, 8, 3] }),
        layers.conv2d({ filters: 4, kernelSize: 3, padding: 'same', activation: 'relu' }),
        layers.depthwiseConv2d({ kernelSize: 3, padding: 'same' }),
        layers.maxPooling2d({ poolSize: 2 }),
        layers.conv2dTranspose({ filters: 2, kernelSize: 2, strides: 2 }),
        layers.flatten(),
        layers.dense({ units: 1 }),
      ],
    });
    model.setWeights(model.getWeights().map(({ shape }, i) => tf.mul(noise(shape, i), 0.3)));
    model.compile({ optimizer: tf.train.adam(0.01), loss: 'meanSquaredError' });
    const tokens = tf.floor(tf.mul(tf.abs(noise([8, 64])), 3.99));
    return (await model.fit(tokens, noise([8, 1], 1), { epochs: 40, verbose: 0, shuffle: false })).history
      .loss;
  };
  await import('@tensorflow/tfjs-backend-wasm');
  await tf.setBackend('wasm');
  await expect(train()).rejects.toThrow(/not registered for backend 'wasm'/);
  await useWasm();
  const losses = await train();
  expect(losses.at(-1)).toBeLessThan(losses[0] / 10);
});
