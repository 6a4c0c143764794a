import { GroupAutoencoder } from '@gsub/gae';
import { toQuaternion } from '@gsub/groups';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';

await useWasm();
const model = new GroupAutoencoder({ shape: [16, 16, 16, 1], group: 'e3' });
const volumes = tf.randomUniform([2, 16, 16, 16, 1], 0, 1, 'float32', 1);
const { invariant, poses } = await model.encode(volumes);
console.log(invariant.shape, poses[0].shift, toQuaternion(poses[0].matrix));
