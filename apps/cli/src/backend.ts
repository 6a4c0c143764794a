import type { Threads } from '@gsub/train';
import { workerThreads } from '@gsub/train/node';
import { useWasm } from '@gsub/wasm';
import { wasmThreads } from '@gsub/wasm/node';
import * as tf from '@tensorflow/tfjs-core';
import type { BackendName } from './options.js';
import { tell, UsageError } from './outcome.js';
import { useTensorflow } from './tensorflow.js';

/** Also the first thing that a training thread runs, where the module's URL names the backend. */
export default async function useBackend(
  name: string = new URL(import.meta.url).searchParams.get('backend') ?? 'wasm',
): Promise<void> {
  // Keeps tfjs's advice and warnings off the terminal.
  tf.env().set('PROD', true);
  if (name === 'tensorflow') return useTensorflow();
  if (name === 'wasm') {
    const { kernels, reason } = await useWasm();
    if (kernels) return;
    tell(`Falling back on the slow cpu backend, because ${reason}.`);
  }
  await import('@tensorflow/tfjs-backend-cpu');
  await tf.setBackend('cpu');
}

export function threadsFor(backend: BackendName = 'wasm', count?: number): Threads {
  if (backend === 'tensorflow' && (count ?? 1) > 1)
    throw new UsageError(
      'The tensorflow backend uses every core by itself. Pass --threads 1, or leave it out.',
    );
  return workerThreads(
    count ?? (backend === 'tensorflow' ? 1 : wasmThreads().count),
    new URL(`?backend=${backend}`, import.meta.url),
  );
}
