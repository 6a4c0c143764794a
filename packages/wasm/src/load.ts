import { type PatchKernels, provideKernels } from '@gsub/support/internal';
import { fused, portable } from './binaries.js';

type Kernel = (...args: (number | boolean)[]) => number;

/** The exports of assembly/index.ts, where each is documented. */
export type Kernels = Record<
  | 'gemm'
  | 'pack'
  | 'addBlock'
  | 'copyBlock'
  | 'gather'
  | 'scatter'
  | 'scatterAdd'
  | 'addBias'
  | 'biasGradient'
  | 'squaredError'
  | 'adamStep'
  | 'sumActivations'
  | 'sumDistances'
  | 'blurAxis'
  | 'sumMoments'
  | 'combine'
  | 'mapRows'
  | 'depthwiseGradient'
  | 'correlatePairs'
  | 'correlatePairsGradient'
  | 'correlateRows'
  | 'correlateRowsGradient'
  | 'binary'
  | 'unary'
  | 'saturate'
  | 'sumAxis'
  | 'moveImage'
  | 'warpImage'
  | 'fft'
  | 'spread'
  | 'modulus'
  | 'leastHash'
  | keyof PatchKernels
  | 'probe',
  Kernel
>;

const decode = (base64: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));

const instantiate = (module: WebAssembly.Module, memory: WebAssembly.Memory): Kernels =>
  new WebAssembly.Instance(module, { env: { memory } }).exports as Kernels;

/** Node 20 has relaxed SIMD behind a flag, which can still be set. Later versions and browsers have it or lack it. */
function canCompile(bytes: BufferSource): boolean {
  if (WebAssembly.validate(bytes)) return true;
  if (!globalThis.process?.versions?.node?.startsWith('20.')) return false;
  globalThis.process.getBuiltinModule?.('node:v8').setFlagsFromString('--experimental-wasm-relaxed-simd');
  return WebAssembly.validate(bytes);
}

/** What gives the kernels in any memory. */
export async function loadKernels(
  fuse: boolean,
): Promise<{ kernelsIn(memory: WebAssembly.Memory): Kernels; fused: boolean }> {
  const bytes = decode(fused);
  const first = fuse && canCompile(bytes) ? await WebAssembly.compile(bytes) : undefined;
  const isFused =
    first !== undefined && instantiate(first, new WebAssembly.Memory({ initial: 1 })).probe(2, 3, 5) === 44;
  const module = isFused ? first : await WebAssembly.compile(decode(portable));
  return { kernelsIn: (memory) => instantiate(module, memory), fused: isFused };
}

/** Gives workspaces the SIMD kernels, and leaves tfjs alone. */
export async function useArrayKernels(): Promise<void> {
  provideKernels((await loadKernels(true)).kernelsIn);
}
