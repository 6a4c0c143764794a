// The entry point of a training thread. Anything thrown here ends the thread, which the parent reports.

import { parentPort, workerData } from 'node:worker_threads';
import { Random } from '@gsub/random';
import { peek } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { assignFlat } from '../flat.js';
import { gradientOf, type Trainable } from '../model.js';
import { ShardChannel, type ShardMessage } from './shared-shard.js';
import type { WorkerData } from './worker-threads.js';

const { setup, blueprint, weights, gradient } = workerData as WorkerData;
await (await import(setup)).default();
const model: Trainable = new (await import(blueprint.module))[blueprint.name](blueprint.config);

const channel = new ShardChannel();

parentPort?.on('message', async (message: ShardMessage) => {
  assignFlat(model.parameters, weights);
  const result = await gradientOf(
    model,
    channel.examplesOf(message),
    new Random(message.seed),
    message.share,
  );
  await peek(tf, result.gradient, (values) => gradient.set(values));
  result.gradient.dispose();
  parentPort?.postMessage(result.loss);
});
parentPort?.postMessage(0);
