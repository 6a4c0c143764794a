import { readFileSync } from 'node:fs';
import { sprites } from '@gsub/datasets';
import { e2 } from '@gsub/groups';
import { learnTemplates } from '@gsub/poses';
import { byTemplates, wrap } from '@gsub/subsampling';
import { VisionTransformer } from '@gsub/transformer';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';

await useWasm();
// From huggingface.co/facebook/dinov2-small
const model = new VisionTransformer(readFileSync('model.safetensors'));
const images = sprites({ count: 100, size: 112 });
const features = wrap((x) => model.classTokens(x), e2([112, 112]), {
  output: 'invariant',
  finder: byTemplates(await learnTemplates(images)),
});
const { values, shape } = images.batch([0, 1]).images;
console.log((await features(tf.tensor(values, shape))).shape); // 2, 384
