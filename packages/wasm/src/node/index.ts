import { availableParallelism } from 'node:os';
import { checkSettings } from '@gsub/support/internal';
import type { Threads } from '@gsub/train';
import { workerThreads } from '@gsub/train/node';
import { WASM_OPTIONS, type WasmOptions } from '../use-wasm.js';

/** Beyond this, a batch of 16 leaves each thread too little to do. */
const MOST_BY_DEFAULT = 8;

/**
 * For `fit`: shares each batch among threads that each run the wasm backend. The default is one for each core, up to 8.
 * @example
 * await fit(model, sprites(), { steps: 1000, threads: wasmThreads(2) });
 */
export function wasmThreads(
  count: number = Math.min(availableParallelism(), MOST_BY_DEFAULT),
  options: WasmOptions = {},
): Threads {
  checkSettings('wasmThreads', options, WASM_OPTIONS);
  return workerThreads(
    count,
    new URL(`./setup.js?${encodeURIComponent(JSON.stringify(options))}`, import.meta.url),
  );
}
