import { Random } from '@gsub/random';
import { fit, restore } from '@gsub/train';
import { fitRun, readModel } from '@gsub/train/node';
import { wasmThreads } from '@gsub/wasm/node';
import * as tf from '@tensorflow/tfjs-core';
import { expect } from 'vitest';
import { expectNoLeak, noise } from './tensors.js';

/** Moves every weight, so that a law is not met only by an untrained model's zeros. */
export function disturbed(model, size = 0.1) {
  for (const [i, variable] of model.parameters.variables.entries())
    tf.tidy(() => variable.assign(tf.add(variable, tf.mul(noise(variable.shape, i), size))));
  return model;
}

/** Compares the objective's gradient for all weights with a central difference along it. */
export async function expectObjectiveGradient(model, data) {
  const batch = Object.fromEntries(
    Object.entries(data.batch([0, 1])).map(([name, { shape, values }]) => [name, tf.tensor(values, shape)]),
  );
  const objective = () => model.objective(batch, new Random(1));
  const { variables } = model.parameters;
  const { grads } = tf.engine().gradients(await objective(), variables);
  const length = Math.hypot(...grads.map((gradient) => Math.hypot(...gradient.dataSync())));
  const lossAfter = async (distance) => {
    for (const [i, variable] of variables.entries())
      variable.assign(tf.add(variable, tf.mul(grads[i], distance / length)));
    return (await objective())().dataSync()[0];
  };
  // Short enough to cross few kinks of ReLU.
  const step = 1e-4;
  const slope = ((await lossAfter(step)) - (await lossAfter(-2 * step))) / (2 * step);
  expect(Math.abs(slope / length - 1)).toBeLessThan(0.03);
}

/** A stopped run resumes to the same weights as an unbroken one, on two threads, and opens again. */
export async function expectResumable(folder, make, data) {
  const options = { steps: 6, batchSize: 4, threads: wasmThreads(2) };
  const [whole, stop] = [make(), new AbortController()];
  await fit(whole, data, options);
  await fitRun(folder, make(), data, {
    ...options,
    signal: stop.signal,
    onStep: ({ step }) => step === 3 && stop.abort(),
  });
  expect(readModel(folder).weights).not.toEqual(await whole.parameters.read());
  await fitRun(folder, make(), data, { ...options, existing: 'resume' });
  const opened = restore(readModel(folder), whole.constructor);
  expect(await opened.parameters.read()).toEqual(await whole.parameters.read());
  expect(opened.config).toEqual(whole.config);
  await expectNoLeak(async () => {
    const model = make();
    await fit(model, data, { steps: 2, batchSize: 2 });
    model.dispose();
  });
}
