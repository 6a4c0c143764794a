import '@tensorflow/tfjs-backend-webgl';
import '@tensorflow/tfjs-backend-webgpu';
import { p1 } from '@gsub/groups';
import { move } from '@gsub/subsampling';
import { useWasm } from '@gsub/wasm';
import { setWasmPaths } from '@tensorflow/tfjs-backend-wasm';
import plain from '@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm.wasm?url';
import simd from '@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm-simd.wasm?url';
import threaded from '@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm-threaded-simd.wasm?url';
import * as tf from '@tensorflow/tfjs-core';
import { runSuite } from './suite.js';

setWasmPaths({
  'tfjs-backend-wasm.wasm': plain,
  'tfjs-backend-wasm-simd.wasm': simd,
  'tfjs-backend-wasm-threaded-simd.wasm': threaded,
});

async function loadGolden(name) {
  const response = await fetch(`/golden/${name}`);
  return response.status === 204 ? undefined : new Uint8Array(await response.arrayBuffer());
}

window.run = async (backend, isQuick) => {
  // These allow software rendering, and keep small tensors from being handed to the processor.
  const flags = {
    webgl: { SOFTWARE_WEBGL_ENABLED: true, WEBGL_CPU_FORWARD: false },
    webgpu: { WEBGPU_CPU_FORWARD: false },
  };
  for (const [name, value] of Object.entries(flags[backend] ?? {})) tf.env().set(name, value);
  if (backend === 'wasm') await useWasm();
  else await tf.setBackend(backend);
  return runSuite(loadGolden, isQuick);
};

/** What gsub says on a WebGL that has only 16-bit textures. */
window.runInHalfPrecision = async () => {
  tf.env().set('WEBGL_RENDER_FLOAT32_ENABLED', false);
  try {
    move(p1([64, 64]), p1([64, 64]).identity, tf.ones([1, 64, 64, 1]));
    return 'nothing';
  } catch (error) {
    return error.message;
  }
};
