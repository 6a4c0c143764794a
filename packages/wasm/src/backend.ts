import type * as tf from '@tensorflow/tfjs-core';

/** The internals of tfjs's wasm backend that we rely on. `memoryOf` checks them. */
export interface Backend {
  wasm: {
    asm: { memory: WebAssembly.Memory };
    tfjs: { registerTensor(id: number, size: number, address: number): void; disposeData(id: number): void };
    _malloc(bytes: number): number;
    _free(address: number): void;
  };
  dataIdMap: { get(id: object): { id: number; memoryOffset: number; refCount: number } };
  makeOutput(shape: number[], dtype: tf.DataType, memoryOffset?: number): tf.TensorInfo;
  disposeData(id: object): boolean;
  incRef(id: object): void;
}

/** The backend's memory, if a tensor's values really are where its internals say. */
export function memoryOf(
  backend: Backend,
  sample: tf.Tensor,
  firstValue: number,
): WebAssembly.Memory | undefined {
  try {
    const { memory } = backend.wasm.asm;
    const [found] = new Float32Array(memory.buffer, backend.dataIdMap.get(sample.dataId).memoryOffset, 1);
    const methods = [
      backend.wasm._malloc,
      backend.wasm._free,
      backend.makeOutput,
      backend.incRef,
      backend.wasm.tfjs.registerTensor,
      backend.wasm.tfjs.disposeData,
    ];
    return found === firstValue && methods.every((method) => typeof method === 'function')
      ? memory
      : undefined;
  } catch {
    return undefined;
  }
}

/** Kernels read and write whole vectors, a little past the end of a buffer. */
const PADDING = 64;

type Views = { readonly bytes: Uint8Array; readonly floats: Float32Array; readonly ints: Int32Array };

const knownViews = new WeakMap<Backend, Views>();

/** Growth detaches the memory's buffer, whose views then have no length. Asking for the buffer each time is slow. */
export function viewsOf(backend: Backend): Views {
  const known = knownViews.get(backend);
  if (known && known.bytes.length > 0) return known;
  const { buffer } = backend.wasm.asm.memory;
  const views = {
    bytes: new Uint8Array(buffer),
    floats: new Float32Array(buffer),
    ints: new Int32Array(buffer),
  };
  knownViews.set(backend, views);
  return views;
}

/** Not cleared. The caller frees it. */
export function allocate(backend: Backend, bytes: number): number {
  const address = bytes < 2 ** 32 - PADDING ? backend.wasm._malloc(bytes + PADDING) >>> 0 : 0;
  if (address !== 0) return address;
  throw new RangeError(
    `The wasm heap (4 GB at most) cannot hold ${Math.ceil(bytes / 2 ** 20)} MB more. Use a smaller batch.`,
  );
}

export const addressOf = (backend: Backend, { dataId }: tf.TensorInfo): number =>
  backend.dataIdMap.get(dataId).memoryOffset;

/** The first start of a cache line from `address` on. */
export const onLine = (address: number): number => Math.ceil(address / 64) * 64;

/** How many times variables have been changed in place, which their `dataId` does not show. */
export const overwrites = { count: 0 };
