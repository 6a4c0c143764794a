import { hasKernel, MAP_ROWS } from '@gsub/subsampling/internal';
import { useWasm } from '@gsub/wasm';
import { useArrayKernels } from '@gsub/wasm/internal';
import * as tf from '@tensorflow/tfjs-core';
import { host } from '#host';
import type { BackendName } from './options/common.js';

/** Starts the backend that is named. With no name, one that the caller has started stays, and otherwise it is wasm. */
export async function chooseBackend(name?: BackendName, onNote?: (note: string) => void): Promise<void> {
  const current: string | undefined = tf.getBackend();
  // Keeps tfjs's advice and warnings off the terminal.
  if (current === undefined) tf.env().set('PROD', true);
  const wanted = name ?? current ?? 'wasm';
  if (wanted === current) {
    await tf.ready();
    // Stock wasm lacks the kernels for training.
    if (wanted !== 'wasm' || hasKernel(MAP_ROWS)) return;
  }
  // Templates and wavelets use SIMD kernels whatever holds the tensors.
  if (wanted === 'tensorflow') return useArrayKernels().then(host.useTensorflow);
  if (wanted === 'wasm') {
    const { kernels, reason } = await useWasm().catch((error: Error) => ({
      kernels: false,
      reason: error.message,
    }));
    if (kernels) return;
    onNote?.(`Falling back on the slow cpu backend, because ${reason?.replace(/\.$/, '')}.`);
  }
  await import('@tensorflow/tfjs-backend-cpu');
  await tf.setBackend('cpu');
}
