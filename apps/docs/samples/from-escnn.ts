import { cyclic, p4 } from '@gsub/groups';
import {
  blur,
  FieldType,
  globalFieldPool,
  SteerableConvolution,
  SteerableLifting,
  SteerableNormalisation,
} from '@gsub/steerable';
import { assertEquivariant, subsample } from '@gsub/subsampling';
import { Parameters } from '@gsub/train';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';

await useWasm();
const G = p4([32, 32]);
const K = G.subgroup({ stride: 2 });
const [narrow, wide] = [2, 4].map((count) =>
  FieldType.regular(cyclic(8), count),
);

const parameters = new Parameters(0);
const first = new SteerableLifting(parameters, 'first', {
  group: G,
  inputs: 1,
  outputs: narrow,
  relu: true,
});
const second = new SteerableConvolution(parameters, 'second', {
  group: K,
  inputs: narrow,
  outputs: wide,
});
const norm = new SteerableNormalisation(parameters, 'norm', {
  type: wide,
  relu: true,
});

function network(images: tf.Tensor): tf.Tensor {
  const { features } = subsample(blur(first.apply(images)), K);
  return globalFieldPool(norm.apply(second.apply(features)));
}

// An even side, a stride, any shift and quarter turn: the same bits.
const images = tf.randomUniform([2, 32, 32, 1], 0, 1, 'float32', 1);
await assertEquivariant(network, images, G);
