import { dihedral, p4m } from '@gsub/groups';
import {
  blur,
  FieldType,
  fieldValues,
  SteerableConvolution,
  SteerableLifting,
} from '@gsub/steerable';
import { assertEquivariant, subsample, upsample } from '@gsub/subsampling';
import { Parameters } from '@gsub/train';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';

await useWasm();
const [H, G] = [dihedral(8), p4m([16, 16])];
const K = G.subgroup({ stride: 2 });
const hidden = FieldType.regular(H, 2);
const parameters = new Parameters(1);
const first = new SteerableLifting(parameters, 'first', {
  group: G,
  inputs: 1,
  outputs: hidden,
  relu: true,
});
const arrows = new SteerableConvolution(parameters, 'arrows', {
  group: K,
  inputs: hidden,
  outputs: FieldType.vector(H),
});

const network = (x: tf.Tensor) => {
  const { features, cosets } = subsample(blur(first.apply(x)), K);
  return blur(upsample(arrows.apply(features), cosets));
};
const images = tf.randomUniform([2, 16, 16, 1], 0, 1, 'float32', 1);
await assertEquivariant(network, images, G);
console.log(tf.tidy(() => fieldValues(network(images))).shape); // 2, 16, 16, 2
