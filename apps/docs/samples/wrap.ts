import assert from 'node:assert/strict';
import { p4m } from '@gsub/groups';
import { assertEquivariant, wrap } from '@gsub/subsampling';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';

await useWasm();
const G = p4m([16, 16]);
const images = tf.randomUniform([4, 16, 16, 1], 0, 1, 'float32', 1);
const strided = (x: tf.Tensor): tf.Tensor =>
  tf.tidy(() =>
    tf.mean(tf.maxPool(x as tf.Tensor4D, 2, 2, 'valid'), [1, 2]),
  );

await assert.rejects(assertEquivariant(strided, images, G));
await assertEquivariant(
  wrap(strided, G, { output: 'invariant' }),
  images,
  G,
);
