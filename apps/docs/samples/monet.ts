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
const scene = tf.tensor(scenes.image(0), [1, ...scenes.shape]);
const slots = await model.decompose(scene);
const [[ground, first, , third]] = slots.poses;
// Move one slot, and leave another out.
const moved = G.mul(G.element({ shift: [4, 0] }), first);
const edited = await model.edit(slots, [[ground, moved, null, third]]);
console.log(edited.shape);
