// The entry point of a training thread. Anything thrown here ends the thread, which the parent reports.

import { parentPort, workerData } from 'node:worker_threads';
import { peek } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { assignFlat } from '../flat.js';
import type { Trainable } from '../model.js';
import { ShardGradients } from '../shard-gradients.js';
import { ShardChannel } from './shared-shard.js';
import type { Answer, Question, WorkerData } from './worker-threads.js';

const { setup, blueprint, weights, gradient } = workerData as WorkerData;
await (await import(setup)).default();
const model: Trainable = new (await import(blueprint.module))[blueprint.name](blueprint.config);

const [channel, gradients] = [new ShardChannel(), new ShardGradients(model)];

const answer = (loss: number): void =>
  parentPort?.postMessage({ loss, findings: model.findings?.takeNew() ?? [] } satisfies Answer);

parentPort?.on('message', async ({ findings, ...message }: Question) => {
  model.findings?.add(findings);
  assignFlat(model.parameters, weights);
  const result = await gradients.of({ ...message, examples: channel.examplesOf(message) });
  await peek(tf, result.gradient, (values) => gradient.set(values));
  result.gradient.dispose();
  answer(result.loss);
});
answer(0);
