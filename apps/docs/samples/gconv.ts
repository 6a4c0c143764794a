import { EquivariantUNet } from '@gsub/gconv';
import { assertEquivariant } from '@gsub/subsampling';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';

await useWasm();
const unet = new EquivariantUNet({
  group: 'p4m',
  shape: [20, 20, 1],
  outputs: 2,
});
const images = tf.randomUniform([2, 20, 20, 1], 0, 1, 'float32', 1);
await assertEquivariant((x) => unet.predict(x), images, unet.group);
