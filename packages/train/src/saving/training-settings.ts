import { Workspace } from '@gsub/arrays/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { FitOptions } from '../fit.js';

/** What config.json keeps under `training`. */
export function trainingOf(options: FitOptions): Record<string, unknown> {
  const { steps, batchSize = 16, learningRate = 2e-3, optimiser = 'adam', clipNorm, seed = 0 } = options;
  const rate = typeof learningRate === 'number' ? learningRate : `a schedule from ${learningRate(1, 1)}`;
  return {
    steps,
    batchSize,
    learningRate: rate,
    optimiser,
    clipNorm,
    seed,
    threads: options.threads?.count ?? 1,
    kernels: tf.getBackend() === 'wasm' ? Workspace.kernelsName : undefined,
  };
}
