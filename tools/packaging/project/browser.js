import { sprites } from '@gsub/datasets';
import { openRun, train } from '@gsub/runs';
import { setWasmPaths } from '@tensorflow/tfjs-backend-wasm';
import plain from '@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm.wasm?url';
import simd from '@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm-simd.wasm?url';
import threaded from '@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm-threaded-simd.wasm?url';
import { exercise } from './exercise.js';

setWasmPaths({
  'tfjs-backend-wasm.wasm': plain,
  'tfjs-backend-wasm-simd.wasm': simd,
  'tfjs-backend-wasm-threaded-simd.wasm': threaded,
});

const images = sprites({ size: 16, count: 8 });

async function fileOf(name) {
  return new File([await (await fetch(`/run/${name}`)).blob()], name);
}

async function main() {
  if (!crossOriginIsolated)
    throw new Error('The page should be isolated, where tfjs prefers its threaded build.');
  await exercise();
  const trained = await openRun((await train(images, { steps: 3 })).files);
  if (!(await trained.report(images)).html.includes('<h2>Reconstructions'))
    throw new Error('The report is empty.');
  const files = await Promise.all(['config.json', 'model.safetensors'].map(fileOf));
  const codeFrom = async (source) => [
    ...(await (await openRun(source)).encode(images, { count: 1 })).invariant,
  ];
  return [await codeFrom('/run'), await codeFrom(files)];
}

window.result = main();
