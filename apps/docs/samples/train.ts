import {
  type Batch,
  Dense,
  fit,
  meanSquaredError,
  Parameters,
} from '@gsub/train';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';

await useWasm();
const parameters = new Parameters(1);
const line = new Dense(parameters, 'line', { inputs: 1, outputs: 1 });
const objective =
  ({ x, y }: Batch) =>
  () =>
    meanSquaredError(line.apply(x), y);
const data = {
  x: tf.tensor([[0], [1], [2]]),
  y: tf.tensor([[1], [3], [5]]),
};
await fit({ parameters, objective }, data, {
  steps: 300,
  learningRate: 0.1,
});
console.log(await line.weight.data()); // close to 2
