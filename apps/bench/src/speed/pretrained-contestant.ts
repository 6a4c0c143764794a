// The process of a contestant that runs DINOv2. Its arguments are those of its peer, peers/dinov2.py.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { explore, openRun } from '@gsub/runs';
import { chooseBackend } from '@gsub/runs/node/internal';
import { VisionTransformer } from '@gsub/transformer';
import * as tf from '@tensorflow/tfjs-core';
import { stopwatch } from './stopwatch.js';

const [job, weights, first, second] = process.argv.slice(2);
const COUNT = 128;

/** All of `encode`: reading the files, our own blocks, both views, and starting any other thread. */
async function objects(data: string, threads: number): Promise<() => unknown> {
  const run = await openRun(
    (await explore(data, { count: 64, steps: 0, features: 'dinov2', weights })).files,
  );
  return () => run.encode(data, { count: COUNT, threads });
}

function oneView(side: number, precision: 'int8' | 'float32'): () => unknown {
  const model = new VisionTransformer(readFileSync(join(weights, 'model.safetensors')), { precision });
  const view = tf.randomUniform([1, side, side, 3], 0, 1, 'float32', 1);
  return () => model.classTokens(view).dispose();
}

await chooseBackend();
const work =
  job === 'time'
    ? await objects(first, Number(second))
    : oneView(Number(first), second as 'int8' | 'float32');
if (job !== 'time') work();
const lap = stopwatch();
for (await lap(); ; await lap()) await work();
