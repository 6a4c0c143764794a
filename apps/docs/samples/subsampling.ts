import { p4 } from '@gsub/groups';
import { featureMap, subsample, upsample } from '@gsub/subsampling';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';

await useWasm();
const G = p4([8, 8]);
const map = featureMap(
  G,
  tf.randomUniform([1, 8, 8, 4, 3], 0, 1, 'float32', 1),
);
const { features, cosets } = subsample(map, G.subgroup({ stride: 2 }));
console.log(features.values.shape, upsample(features, cosets).values.shape);
