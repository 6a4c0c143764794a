import { multiSprites } from '@gsub/datasets';
import { Monet } from '@gsub/monet';
import { fit } from '@gsub/train';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';

await useWasm();
const scenes = multiSprites({ size: 32, objects: [2, 3] });
const model = new Monet({ shape: scenes.shape });
await fit(model, scenes, { steps: 5, clipNorm: 1 }); // Finding objects takes thousands.

const G = model.group;
const {
  codes,
  poses: [[ground, first, , third]],
} = await model.decompose(tf.tensor(scenes.image(0), [1, ...scenes.shape]));
// Move one slot, and leave another out.
const edited = model.compose({
  codes,
  poses: [[ground, G.mul(G.element({ shift: [4, 0] }), first), null, third]],
});
console.log(edited.shape);
