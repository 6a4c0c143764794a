import { Workspace } from '@gsub/arrays/internal';
import { hasKernel, MAP_ROWS } from '@gsub/subsampling/internal';
import { UsageError } from '@gsub/support/internal';
import { useWasm } from '@gsub/wasm';
import { useArrayKernels } from '@gsub/wasm/internal';
import * as tf from '@tensorflow/tfjs-core';
import { host } from '#host';
import type { Engine, Watch } from './options/common.js';

/** Starts the backend that is named. With no name, one that the caller has started stays, and otherwise it is wasm. */
export async function chooseBackend({ backend, kernels, onNote }: Engine & Watch = {}): Promise<void> {
  const current: string | undefined = tf.getBackend();
  // Keeps tfjs's advice and warnings off the terminal.
  if (current === undefined) tf.env().set('PROD', true);
  const wanted = backend ?? current ?? 'wasm';
  if (kernels && wanted !== 'wasm')
    throw new UsageError(`\`kernels\` is for the wasm backend, and this is ${wanted}.`);
  if (wanted === current) {
    await tf.ready();
    // Stock wasm lacks the kernels for training.
    if (wanted !== 'wasm' || (hasKernel(MAP_ROWS) && (!kernels || kernels === Workspace.kernelsName))) return;
  }
  // Templates and wavelets use SIMD kernels whatever holds the tensors.
  if (wanted === 'tensorflow') return useArrayKernels().then(host.useTensorflow);
  if (wanted === 'wasm') {
    const status = await useWasm({ kernels }).catch((error: Error) =>
      kernels === 'native'
        ? Promise.reject(error)
        : { kernels: false, reason: error.message, whyNotNative: undefined },
    );
    if (status.whyNotNative && host.disk)
      onNote?.(`Using wasm kernels. Native ones are faster, but ${status.whyNotNative}`);
    if (status.kernels) return;
    onNote?.(`Falling back on the slow cpu backend, because ${status.reason?.replace(/\.$/, '')}.`);
  }
  await import('@tensorflow/tfjs-backend-cpu');
  await tf.setBackend('cpu');
}

/** What another thread needs to compute as this one does. */
export function currentEngine(): Engine {
  const backend = tf.getBackend() as Engine['backend'];
  return { backend, kernels: backend === 'wasm' ? Workspace.kernelsName : undefined };
}
