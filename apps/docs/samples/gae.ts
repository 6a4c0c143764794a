import { sprites } from '@gsub/datasets';
import { GroupAutoencoder } from '@gsub/gae';
import { fit } from '@gsub/train';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';

await useWasm();
const images = sprites({ size: 32 });
const model = new GroupAutoencoder({
  group: 'p4m',
  shape: images.shape,
  seed: 1,
});
await fit(model, images, { steps: 50 });

const G = model.group;
const { invariant, poses } = await model.encode(
  tf.tensor(images.image(0), [1, ...images.shape]),
);
const turned = model.decode({
  invariant,
  poses: poses.map((p) => G.mul(G.element({ rotate: 90 }), p)),
});
console.log(turned.shape);
