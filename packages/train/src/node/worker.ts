// The entry point of a training thread. Anything thrown here ends the thread, which the parent reports.
import { parentPort, workerData } from 'node:worker_threads';
import { Random } from '@gsub/random';
import { gradientOf, type Trainable } from '../model.js';
import { assignFlat } from '../parameters.js';
import type { Shard } from '../threads.js';
import type { WorkerData } from './worker-threads.js';

const { setup, blueprint, weights, gradient } = workerData as WorkerData;
await (await import(setup)).default();
const model: Trainable = new (await import(blueprint.module))[blueprint.name](blueprint.config);

parentPort?.on('message', async ({ examples, seed, share }: Shard) => {
  assignFlat(model.parameters, weights);
  const result = await gradientOf(model, examples, new Random(seed), share);
  gradient.set(await result.gradient.data<'float32'>());
  result.gradient.dispose();
  parentPort?.postMessage(result.loss);
});
parentPort?.postMessage(0);
