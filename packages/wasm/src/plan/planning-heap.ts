import type { Operand } from '@gsub/replay/internal';
import * as tf from '@tensorflow/tfjs-core';
import { Heap, type HeapKernel, type Table } from '../heap.js';
import type { Kernels } from '../table.js';
import type { PlanMemory } from './memory.js';
import type { Program } from './program.js';

/** What a kernel needs to know of a tensor that has no values yet. */
const standIn = (operand: Operand): tf.Tensor =>
  ({
    dataId: operand,
    shape: operand.shape,
    dtype: operand.dtype,
    rank: operand.shape.length,
    size: tf.util.sizeFromShape(operand.shape),
  }) as unknown as tf.Tensor;

/** Writes our kernels' work into programs. */
export class PlanningHeap extends Heap {
  program: Program;
  private outputs: Operand[] = [];
  private readonly copies = new Map<Table, number>();
  private readonly known = new Map<number, { key: readonly unknown[]; address: number }[]>();

  constructor(
    private readonly memory: PlanMemory,
    /** It runs when the `reused` buffers have changed. */
    private readonly setup: Program,
    private readonly reused: ReadonlySet<number>,
    private readonly place: (operand: Operand) => number,
  ) {
    super(memory.backend);
    this.program = setup;
  }

  get kernels(): Kernels {
    return this.program.kernels;
  }

  plan(
    kernel: HeapKernel,
    inputs: Record<string, Operand>,
    attrs: object,
    outputs: readonly Operand[],
  ): void {
    this.memory.scratch.rewind();
    this.outputs = [...outputs];
    const tensors = Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, standIn(input)]));
    const results = [kernel(this, tensors, attrs as never)].flat();
    if (results.some(({ dataId }, i) => dataId !== outputs[i]))
      throw new Error('A kernel made its outputs in another order than it returns them.');
  }

  address({ dataId }: tf.TensorInfo): number {
    return this.place(dataId as Operand);
  }

  output(): tf.TensorInfo {
    return standIn(this.outputs.shift() as Operand);
  }

  scratch(bytes: number): number {
    return this.memory.scratch.take(bytes);
  }

  spare(bytes: number): number {
    return this.scratch(bytes);
  }

  copy(values: Table): number {
    const address = this.copies.get(values) ?? this.memory.lasting(values.byteLength);
    this.copies.set(values, address);
    this.write(address, values);
    return address;
  }

  later(work: () => void): void {
    this.program.later(work);
  }

  prepared(
    source: tf.TensorInfo,
    key: readonly unknown[],
    bytes: number,
    fill: (at: number) => void,
  ): number {
    const { buffer } = source.dataId as Operand;
    if (!this.reused.has(buffer) || this.program === this.setup) {
      const address = this.scratch(bytes);
      fill(address);
      return address;
    }
    const others = this.known.get(buffer) ?? [];
    const same = others.find(
      (other) => other.key.length === key.length && other.key.every((part, i) => part === key[i]),
    );
    if (same) return same.address;
    const [address, main] = [this.memory.lasting(bytes), this.program];
    this.known.set(buffer, [...others, { key, address }]);
    this.program = this.setup;
    fill(address);
    this.program = main;
    return address;
  }
}
