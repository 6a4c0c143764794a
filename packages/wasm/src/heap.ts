import type * as tf from '@tensorflow/tfjs-core';
import type { Kernels } from './table.js';

/** The internals of tfjs's wasm backend that we rely on. `memoryOf` checks them. */
export interface Backend {
  wasm: { asm: { memory: WebAssembly.Memory }; _malloc(bytes: number): number; _free(address: number): void };
  dataIdMap: { get(id: object): { memoryOffset: number } };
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
    const methods = [backend.wasm._malloc, backend.wasm._free, backend.makeOutput, backend.incRef];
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
function viewsOf(backend: Backend): Views {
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

/** The backend's heap, for the length of one kernel call. Growth detaches views of it, so keep none. */
export class Heap {
  private readonly scratches: number[] = [];
  private readonly outputs: tf.TensorInfo[] = [];

  private constructor(
    readonly backend: Backend,
    readonly kernels: Kernels,
  ) {}

  /** Frees the scratch memory afterwards, and the outputs too if `compute` throws. */
  static use<T>(backend: Backend, kernels: Kernels, compute: (heap: Heap) => T): T {
    const heap = new Heap(backend, kernels);
    try {
      return compute(heap);
    } catch (error) {
      for (const { dataId } of heap.outputs) backend.disposeData(dataId);
      throw error;
    } finally {
      for (const address of heap.scratches) backend.wasm._free(address);
    }
  }

  address({ dataId }: tf.TensorInfo): number {
    return this.backend.dataIdMap.get(dataId).memoryOffset;
  }

  addresses<Tensors extends tf.TensorInfo[]>(...tensors: Tensors): { [Index in keyof Tensors]: number } {
    return tensors.map((tensor) => this.address(tensor)) as never;
  }

  floats(address: number, count: number): Float32Array {
    return viewsOf(this.backend).floats.subarray(address / 4, address / 4 + count);
  }

  ints(address: number, count: number): Int32Array {
    return viewsOf(this.backend).ints.subarray(address / 4, address / 4 + count);
  }

  /** A float32 tensor, not cleared. */
  output(shape: readonly number[]): tf.TensorInfo {
    const output = this.backend.makeOutput(
      [...shape],
      'float32',
      this.allocate(4 * shape.reduce((a, b) => a * b, 1)),
    );
    this.outputs.push(output);
    return output;
  }

  /** Aligned to a cache line, and not cleared. */
  scratch(bytes: number): number {
    const address = this.allocate(bytes + 64);
    this.scratches.push(address);
    return Math.ceil(address / 64) * 64;
  }

  zeros(bytes: number): number {
    const address = this.scratch(bytes);
    this.clear(address, bytes);
    return address;
  }

  clear(address: number, bytes: number): void {
    viewsOf(this.backend).bytes.fill(0, address, address + bytes);
  }

  copy(values: Int32Array | Float32Array): number {
    const address = this.scratch(values.byteLength);
    viewsOf(this.backend)[values instanceof Int32Array ? 'ints' : 'floats'].set(values, address / 4);
    return address;
  }

  private allocate(bytes: number): number {
    const address = bytes < 2 ** 32 - PADDING ? this.backend.wasm._malloc(bytes + PADDING) >>> 0 : 0;
    if (address !== 0) return address;
    throw new RangeError(
      `The wasm heap (4 GB at most) cannot hold ${Math.ceil(bytes / 2 ** 20)} MB more. Use a smaller batch.`,
    );
  }
}

/** One of our kernels. Inputs and attributes are as its op documents them. */
export type HeapKernel<Attrs = never> = (
  heap: Heap,
  inputs: Record<string, tf.Tensor>,
  attrs: Attrs,
) => tf.TensorInfo | tf.TensorInfo[];
