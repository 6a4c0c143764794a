// Trains the default preset for so many steps, and prints the mean time of the early ones and of the late ones.
import { sprites } from '@gsub/datasets';
import { GroupAutoencoder } from '@gsub/gae';
import { fit } from '@gsub/train';
import { useWasm } from '@gsub/wasm';
import { wasmThreads } from '@gsub/wasm/node';
import * as tf from '@tensorflow/tfjs-core';

const steps = Number(process.argv[2]);
tf.env().set('PROD', true);
await useWasm();
const { images } = sprites({ count: 160 }).batch([...Array(160).keys()]);
const ends = [0];
await fit(new GroupAutoencoder({ shape: [64, 64, 3] }), tf.tensor(images.values, images.shape), {
  steps,
  threads: wasmThreads(2),
  onStep: () => ends.push(performance.now()),
});
const meanOf = (first: number, last: number): number => (ends[last] - ends[first - 1]) / (last - first + 1);
console.log(JSON.stringify({ earlyMs: meanOf(10, 50), ms: meanOf(1000, steps) }));
