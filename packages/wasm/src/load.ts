import { provideKernels } from '@gsub/arrays/internal';
import { findNative } from '#native';
import { fused, portable } from './binaries.js';
import type { Native } from './native.js';
import type { Kernels } from './table.js';

const TILES = { rows: 12, spareRows: 3, columns: 8 };

const decode = (base64: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));

const instantiate = (module: WebAssembly.Module, memory: WebAssembly.Memory): Kernels =>
  ({ ...new WebAssembly.Instance(module, { env: { memory } }).exports, tiles: TILES }) as Kernels;

/** Node 20 has relaxed SIMD behind a flag, which can still be set. Later versions and browsers have it or lack it. */
function canCompile(bytes: BufferSource): boolean {
  if (WebAssembly.validate(bytes)) return true;
  if (!globalThis.process?.versions?.node?.startsWith('20.')) return false;
  globalThis.process.getBuiltinModule?.('node:v8').setFlagsFromString('--experimental-wasm-relaxed-simd');
  return WebAssembly.validate(bytes);
}

export interface Loaded {
  kernelsIn(memory: WebAssembly.Memory): Kernels;
  readonly fused: boolean;
  /** Where native kernels are in use, their instruction set. */
  readonly native?: string;
  /** Where they were wanted and are not, the reason. */
  readonly whyNotNative?: string;
}

/** Whether a product of small whole numbers comes out right, in every shape of tile. */
function multiplies(choice: Native[number]): boolean {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const { gemm } = choice.kernelsIn(memory) as Kernels;
  const floats = new Float32Array(memory.buffer);
  for (let i = 0; i < 256; i++) floats[i] = (i * 7) % 13;
  return [4, 8, 12, 16, 20, 24, 32, 48, 64].every((n) => {
    gemm(0, 8, 4, 256, 4 * n, 1024, 4 * n, 23, n, 2, false);
    return floats.subarray(256, 256 + 23 * n).every((value, i) => {
      const row = 2 * Math.floor(i / n);
      return value === floats[row] * floats[64 + (i % n)] + floats[row + 1] * floats[64 + n + (i % n)];
    });
  });
}

/** What gives the kernels in any memory. Native ones always fuse, and the wasm ones fill in for those that they lack. */
export async function loadKernels(fuse: boolean, wantsNative: boolean): Promise<Loaded> {
  const bytes = decode(fused);
  const first = fuse && canCompile(bytes) ? await WebAssembly.compile(bytes) : undefined;
  const isFused =
    first !== undefined && instantiate(first, new WebAssembly.Memory({ initial: 1 })).probe(2, 3, 5) === 44;
  const module = isFused ? first : await WebAssembly.compile(decode(portable));
  const wasm = { kernelsIn: (memory: WebAssembly.Memory) => instantiate(module, memory), fused: isFused };
  if (!wantsNative) return wasm;
  const found = isFused ? await findNative() : 'they fuse multiply and add, which is off here';
  const choice = typeof found === 'string' ? undefined : found.find(multiplies);
  if (!choice)
    return {
      ...wasm,
      whyNotNative: typeof found === 'string' ? found : 'they gave a wrong product on this processor',
    };
  return {
    fused: true,
    native: choice.instructionSet,
    kernelsIn: (memory) => ({ ...wasm.kernelsIn(memory), ...choice.kernelsIn(memory) }),
  };
}

/** Gives workspaces the fastest kernels, and leaves tfjs alone. */
export async function useArrayKernels(): Promise<void> {
  provideKernels((await loadKernels(true, true)).kernelsIn);
}
