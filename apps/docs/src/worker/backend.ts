import { useWasm } from '@gsub/wasm';
import { setWasmPaths } from '@tensorflow/tfjs-backend-wasm';
import plain from '@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm.wasm?url';
import simd from '@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm-simd.wasm?url';
import threaded from '@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm-threaded-simd.wasm?url';
import * as tf from '@tensorflow/tfjs-core';

export type BackendName = 'wasm' | 'webgl' | 'webgpu' | 'cpu';

const STARTERS: Record<BackendName, () => Promise<boolean>> = {
  async wasm() {
    setWasmPaths({
      'tfjs-backend-wasm.wasm': plain,
      'tfjs-backend-wasm-simd.wasm': simd,
      'tfjs-backend-wasm-threaded-simd.wasm': threaded,
    });
    return (await useWasm()).kernels;
  },
  webgl: () => import('@tensorflow/tfjs-backend-webgl').then(() => tf.setBackend('webgl')),
  webgpu: () => import('@tensorflow/tfjs-backend-webgpu').then(() => tf.setBackend('webgpu')),
  cpu: () => import('@tensorflow/tfjs-backend-cpu').then(() => tf.setBackend('cpu')),
};

/** Starts the backend that is wanted, or else the next best, and says which. */
export async function startBackend(wanted: BackendName): Promise<BackendName> {
  tf.env().set('PROD', true);
  for (const name of new Set([wanted, 'wasm', 'cpu'] as const))
    if (await STARTERS[name]().catch(() => false)) return name;
  throw new Error('This browser starts none of the backends.');
}
