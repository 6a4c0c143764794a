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
  | 'probe',
  Kernel
>;

const decode = (base64: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));

async function instantiate(bytes: BufferSource, memory: WebAssembly.Memory): Promise<Kernels> {
  const { instance } = await WebAssembly.instantiate(bytes, { env: { memory } });
  return instance.exports as Kernels;
}

/** Node 20 has relaxed SIMD behind a flag, which can still be set. Later versions and browsers have it or lack it. */
function canCompile(bytes: BufferSource): boolean {
  if (WebAssembly.validate(bytes)) return true;
  if (!globalThis.process?.versions?.node?.startsWith('20.')) return false;
  globalThis.process.getBuiltinModule?.('node:v8').setFlagsFromString('--experimental-wasm-relaxed-simd');
  return WebAssembly.validate(bytes);
}

export async function loadKernels(
  memory: WebAssembly.Memory,
  fuse: boolean,
): Promise<{ kernels: Kernels; fused: boolean }> {
  const bytes = decode(fused);
  const kernels = fuse && canCompile(bytes) ? await instantiate(bytes, memory) : undefined;
  if (kernels?.probe(2, 3, 5) === 44) return { kernels, fused: true };
  return { kernels: await instantiate(decode(portable), memory), fused: false };
}
