import { registerGradients } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { expect } from 'vitest';
import { expectClose, expectNoLeak, use } from '../../../test/tensors.js';

/** Runs `compute` in stock ops on cpu, then on both builds of our kernels, and compares every tensor that it returns. */
export async function expectTwins(compute, tolerance = 2e-5) {
  registerGradients();
  const results = [];
  for (const backend of ['cpu', 'wasm', 'wasm without fused multiply-add']) {
    await use(backend);
    await expectNoLeak(() =>
      tf.tidy(() => void results.push([compute()].flat().map((t) => [t.shape, t.dataSync()]))),
    );
  }
  for (const ours of results.slice(1)) {
    for (const [i, [shape, expected]] of results[0].entries()) {
      expect(ours[i][0]).toEqual(shape);
      expectClose(ours[i][1], expected, tolerance);
    }
  }
}
