import { GroupConvolution, globalPool, Lifting } from '@gsub/gconv';
import { p4m } from '@gsub/groups';
import { assertEquivariant, subsample } from '@gsub/subsampling';
import { Parameters } from '@gsub/train';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';

await useWasm();
const G = p4m([16, 16]);
const K = G.subgroup({ stride: 2 });
const parameters = new Parameters(1);
const first = new Lifting(parameters, 'first', {
  group: G,
  inputs: 1,
  outputs: 4,
  relu: true,
});
const second = new GroupConvolution(parameters, 'second', {
  group: K,
  inputs: 4,
  outputs: 8,
});

const network = (x: tf.Tensor): tf.Tensor =>
  tf.tidy(() => {
    const { features } = subsample(first.apply(x), K);
    return globalPool(second.apply(features));
  });
await assertEquivariant(
  network,
  tf.randomUniform([2, 16, 16, 1], 0, 1, 'float32', 1),
  G,
);
