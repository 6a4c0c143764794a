import { current, isLive } from '@gsub/replay/internal';
import type * as tf from '@tensorflow/tfjs-core';
import { addressOf, allocate, type Backend, onLine, viewsOf } from './backend.js';
import type { Kernels } from './table.js';

export type Table = Int32Array | Float32Array;

/**
 * The backend's memory, for the length of one kernel call. Either the work is done at once, or it is written into a plan.
 * So a kernel may touch values only in `later`. Growth detaches views of the memory, so keep none.
 */
export abstract class Heap {
  abstract readonly kernels: Kernels;

  constructor(readonly backend: Backend) {}

  abstract address(tensor: tf.TensorInfo): number;

  /** A float32 tensor, not cleared. Make them in the order in which they are returned. */
  abstract output(shape: readonly number[]): tf.TensorInfo;

  /** Aligned to a cache line, and not cleared. */
  abstract scratch(bytes: number): number;

  /** Scratch of which kernels read some that they did not write, for lanes that they then drop. It holds no subnormals, which are slow. */
  abstract spare(bytes: number): number;

  /** For kernels to read. */
  abstract copy(values: Table): number;

  /** JavaScript that runs after the kernels so far. */
  abstract later(work: () => void): void;

  /** Memory that `fill` works out from `source` alone. A plan fills it once for each `key`, and again when `source` changes. */
  abstract prepared(
    source: tf.TensorInfo,
    key: readonly unknown[],
    bytes: number,
    fill: (at: number) => void,
  ): number;

  addresses<Tensors extends tf.TensorInfo[]>(...tensors: Tensors): { [Index in keyof Tensors]: number } {
    return tensors.map((tensor) => this.address(tensor)) as never;
  }

  ints(address: number, count: number): Int32Array {
    return viewsOf(this.backend).ints.subarray(address / 4, address / 4 + count);
  }

  zeros(bytes: number): number {
    const address = this.scratch(bytes);
    this.clear(address, bytes);
    return address;
  }

  clear(address: number, bytes: number): void {
    this.kernels.fill(address, bytes, 0);
  }

  /** A table from an attribute that may be live, such as poses. Its length must not depend on their values. */
  table<Source>(source: Source, tableOf: (source: Source) => Table): number {
    const first = tableOf(current(source));
    if (!isLive(source)) return this.copy(first);
    const address = this.scratch(first.byteLength);
    this.later(() => {
      const values = tableOf(current(source));
      if (values.length !== first.length) throw new Error('A replayed table changed its length.');
      this.write(address, values);
    });
    return address;
  }

  protected write(address: number, values: Table): void {
    viewsOf(this.backend)[values instanceof Int32Array ? 'ints' : 'floats'].set(values, address / 4);
  }
}

/** Does the work at once. */
export class EagerHeap extends Heap {
  private readonly scratches: number[] = [];
  private readonly outputs: tf.TensorInfo[] = [];

  private constructor(
    backend: Backend,
    readonly kernels: Kernels,
  ) {
    super(backend);
  }

  /** Frees the scratch memory afterwards, and the outputs too if `compute` throws. */
  static use<T>(backend: Backend, kernels: Kernels, compute: (heap: Heap) => T): T {
    const heap = new EagerHeap(backend, kernels);
    try {
      return compute(heap);
    } catch (error) {
      for (const { dataId } of heap.outputs) backend.disposeData(dataId);
      throw error;
    } finally {
      for (const address of heap.scratches) backend.wasm._free(address);
    }
  }

  address(tensor: tf.TensorInfo): number {
    return addressOf(this.backend, tensor);
  }

  output(shape: readonly number[]): tf.TensorInfo {
    const address = allocate(this.backend, 4 * shape.reduce((a, b) => a * b, 1));
    const output = this.backend.makeOutput([...shape], 'float32', address);
    this.outputs.push(output);
    return output;
  }

  scratch(bytes: number): number {
    const address = allocate(this.backend, bytes + 64);
    this.scratches.push(address);
    return onLine(address);
  }

  spare(bytes: number): number {
    return this.zeros(bytes);
  }

  copy(values: Table): number {
    const address = this.scratch(values.byteLength);
    this.write(address, values);
    return address;
  }

  later(work: () => void): void {
    work();
  }

  prepared(
    _source: tf.TensorInfo,
    _key: readonly unknown[],
    bytes: number,
    fill: (at: number) => void,
  ): number {
    const address = this.scratch(bytes);
    fill(address);
    return address;
  }
}

/** One of our kernels. Inputs and attributes are as its op documents them. */
export type HeapKernel<Attrs = never> = (
  heap: Heap,
  inputs: Record<string, tf.Tensor>,
  attrs: Attrs,
) => tf.TensorInfo | tf.TensorInfo[];
