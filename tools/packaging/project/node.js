import { loadImages } from '@gsub/datasets/node';
import { saveModel } from '@gsub/train/node';
import { wasmThreads } from '@gsub/wasm/node';
import { codeOf, exercise } from './exercise.js';

await loadImages('sprites');
const model = await exercise({ threads: wasmThreads(2) });
await saveModel('public/run', model);
console.log(JSON.stringify(await codeOf(model)));
