import '@tensorflow/tfjs-backend-cpu';
import { Random } from '@gsub/random';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';
import { expect } from 'vitest';

// Silences the cpu backend's advice to install tfjs-node.
tf.env().set('PROD', true);

export const backends = ['cpu', 'wasm'];

export async function use(backend) {
  if (backend === 'cpu') expect(await tf.setBackend('cpu')).toBe(true);
  else expect(await useWasm({ fusedMultiplyAdd: backend === 'wasm' })).toMatchObject({ kernels: true });
}

/** Uniform in [−1, 1). */
export const noise = (shape, seed = 0) =>
  tf.tensor(new Random(seed).fill(new Float32Array(tf.util.sizeFromShape(shape)), -1, 1), shape);

export const noiseMap = (group, channels, seed = 0, batch = 2) => ({
  group,
  values: noise([batch, ...group.shape, group.fibre.order, channels], seed),
});

const valuesOf = (x) => (x instanceof tf.Tensor ? x.dataSync() : x);

/** The largest difference, over the largest expected value. NaN where either holds NaN. */
export function relativeError(actual, expected) {
  const [a, e] = [valuesOf(actual), valuesOf(expected)];
  expect(a.length).toBe(e.length);
  let [error, largest] = [0, 1e-30];
  for (let i = 0; i < e.length; i++) {
    error = Math.max(error, Math.abs(a[i] - e[i]));
    largest = Math.max(largest, Math.abs(e[i]));
  }
  return error / largest;
}

export const expectClose = (actual, expected, tolerance = 1e-5) =>
  expect(relativeError(actual, expected)).toBeLessThanOrEqual(tolerance);

export function sameBytes(a, b) {
  const [x, y] = [a, b]
    .map(valuesOf)
    .map((values) => Buffer.from(values.buffer, values.byteOffset, values.byteLength));
  return x.equals(y);
}

export const expectSameBytes = (actual, expected) =>
  expect(sameBytes(actual, expected), 'the same bytes').toBe(true);

/** The value of `f`, then its gradient for each input, under a fixed random cotangent. */
export function valueAndGradients(f, inputs) {
  const value = f(...inputs);
  return [value, ...tf.grads(f)(inputs, noise(value.shape, 'cotangent'))];
}

/** Compares each gradient with a central difference along a random direction. */
export function expectGradients(f, inputs, { step = 1e-2, tolerance = 1e-2 } = {}) {
  const dot = (a, b) => {
    const other = b.dataSync();
    return a.dataSync().reduce((sum, value, i) => sum + value * other[i], 0);
  };
  const [value, ...gradients] = valueAndGradients(f, inputs);
  const cotangent = noise(value.shape, 'cotangent');
  for (const [i, gradient] of gradients.entries()) {
    const direction = noise(inputs[i].shape, `direction ${i}`);
    const at = (t) => dot(f(...inputs.with(i, tf.add(inputs[i], tf.mul(direction, t)))), cotangent);
    const scale = Math.sqrt(dot(gradient, gradient) / 3);
    expect(scale, `gradient ${i} is not zero`).toBeGreaterThan(0);
    expect(
      Math.abs(dot(gradient, direction) - (at(step) - at(-step)) / (2 * step)) / scale,
      `gradient ${i}`,
    ).toBeLessThan(tolerance);
  }
}

/** Runs `work`, which disposes of its own results, and expects no tensor to be left over. */
export async function expectNoLeak(work) {
  const before = [tf.memory().numTensors, tf.backend().numDataIds()];
  await work();
  expect([tf.memory().numTensors, tf.backend().numDataIds()]).toEqual(before);
}
