import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';

await useWasm();
const image = tf.ones<tf.Rank.R4>([1, 8, 8, 1]);
const gradient = tf.grad((filter) =>
  tf.conv2d(image, filter as tf.Tensor4D, 1, 'valid'),
);
console.log(await gradient(tf.ones([3, 3, 1, 1])).data()); // nine times 36
