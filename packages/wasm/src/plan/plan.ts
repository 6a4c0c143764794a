import {
  type KernelStep,
  type Operand,
  type Plan,
  placeBuffers,
  type Schedule,
  type Step,
} from '@gsub/replay/internal';
import * as tf from '@tensorflow/tfjs-core';
import { addressOf, allocate, type Backend, overwrites, viewsOf } from '../backend.js';
import type { HeapKernel } from '../heap.js';
import type { Kernels } from '../table.js';
import { PlanMemory } from './memory.js';
import { PlanningHeap } from './planning-heap.js';
import { Program } from './program.js';

export interface Machine {
  readonly backend: Backend;
  readonly kernels: Kernels;
  /** Those of our kernels that can be written into a program, for float32. */
  readonly planned: Readonly<Record<string, HeapKernel>>;
  isInUse(): boolean;
}

/** A schedule as programs over one arena. A kernel that is not ours is called as tfjs would call it, on tensors that lie in the arena. */
export class WasmPlan implements Plan {
  private readonly memory: PlanMemory;
  private readonly addresses: number[] = [];
  private readonly setup: Program;
  private readonly main: Program;
  /** Each with the values that the arena has a copy of. */
  private readonly externals: { tensor: tf.Tensor; buffer: number; copied?: object }[] = [];
  private overwrites = -1;

  constructor(
    private readonly machine: Machine,
    private readonly schedule: Schedule,
  ) {
    this.memory = new PlanMemory(machine.backend);
    [this.setup, this.main] = [0, 1].map(() => new Program(machine.kernels, this.memory));
    try {
      this.layOut();
      this.compile();
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  get isValid(): boolean {
    return this.machine.isInUse() && !this.externals.some(({ tensor }) => tensor.isDisposed);
  }

  run(inputs: readonly tf.Tensor[]): tf.Tensor[] {
    if (
      this.overwrites !== overwrites.count ||
      this.externals.some(({ tensor, copied }) => tensor.dataId !== copied)
    ) {
      for (const external of this.externals) {
        this.copyIn(external.tensor, external.buffer);
        external.copied = external.tensor.dataId;
      }
      this.overwrites = -1;
      this.setup.run();
      this.overwrites = overwrites.count;
    }
    for (const [i, { buffer }] of this.schedule.inputs.entries()) this.copyIn(inputs[i], buffer);
    this.main.run();
    return this.schedule.outputs.map((operand) => this.copyOut(operand));
  }

  dispose(): void {
    this.memory.free();
  }

  private layOut(): void {
    const { offsets, bytes } = placeBuffers(this.schedule);
    const arena = this.memory.block(bytes);
    for (const [buffer, { external, constant }] of this.schedule.buffers.entries()) {
      this.addresses.push(arena + offsets[buffer]);
      if (external) this.externals.push({ tensor: external, buffer });
      if (constant) viewsOf(this.machine.backend).bytes.set(constant, this.addresses[buffer]);
    }
  }

  private compile(): void {
    const { schedule, setup, main } = this;
    const heap = new PlanningHeap(
      this.memory,
      setup,
      schedule.reused,
      ({ buffer }) => this.addresses[buffer],
    );
    for (const step of schedule.setup) this.add(heap, step);
    heap.program = main;
    for (const step of schedule.steps) this.add(heap, step);
    for (const program of [setup, main]) program.finish();
  }

  private add(heap: PlanningHeap, step: Step): void {
    const { inputs, outputs } = step;
    if (step.kind === 'host') {
      const { from, to, compute } = step;
      heap.later(() => {
        const value = compute((from ? from.value : this.floatsOf(inputs[0]).slice()) as never);
        if (to) to.value = value;
        else this.floatsOf(outputs[0]).set(value as Float32Array);
      });
      return;
    }
    const kernel = this.machine.planned[step.name];
    if (kernel && [...inputs, ...outputs].every(({ dtype }) => dtype === 'float32'))
      heap.plan(
        kernel,
        Object.fromEntries(step.names.map((name, i) => [name, inputs[i]])),
        step.attrs,
        outputs,
      );
    else heap.later(() => this.callTfjs(step));
  }

  /** The tensors are new each time, since stock kernels cache what they derive from one by its number. */
  private callTfjs({ name, names, takesList, attrs, inputs, outputs }: KernelStep): void {
    const { backend } = this.machine;
    const engine = tf.engine();
    const views = inputs.map(({ buffer, shape, dtype }) =>
      engine.makeTensorFromTensorInfo(backend.makeOutput(shape, dtype, this.addresses[buffer])),
    );
    let results: tf.Tensor[] = [];
    try {
      const given = takesList ? views : Object.fromEntries(names.map((key, i) => [key, views[i]]));
      results = [engine.runKernel(name, given as tf.NamedTensorMap, attrs)].flat();
      for (const [i, { buffer, shape }] of outputs.entries()) {
        if (!tf.util.arraysEqual(results[i].shape, shape))
          throw new Error(
            `replayed: the shape that ${name} gives depends on the values, so it cannot be replayed.`,
          );
        this.copyIn(results[i], buffer);
      }
    } finally {
      for (const result of results) result.dispose();
      for (const view of views) {
        // Its memory is the arena's, and freeing address 0 does nothing.
        backend.dataIdMap.get(view.dataId).memoryOffset = 0;
        view.dispose();
      }
    }
  }

  private floatsOf({ buffer }: Operand): Float32Array {
    const start = this.addresses[buffer] / 4;
    return viewsOf(this.machine.backend).floats.subarray(
      start,
      start + this.schedule.buffers[buffer].bytes / 4,
    );
  }

  private copyIn(tensor: tf.Tensor, buffer: number): void {
    const { backend } = this.machine;
    const from = addressOf(backend, tensor);
    viewsOf(backend).bytes.copyWithin(
      this.addresses[buffer],
      from,
      from + this.schedule.buffers[buffer].bytes,
    );
  }

  private copyOut({ buffer, shape, dtype }: Operand): tf.Tensor {
    const { backend } = this.machine;
    const [from, { bytes }] = [this.addresses[buffer], this.schedule.buffers[buffer]];
    const to = allocate(backend, bytes);
    viewsOf(backend).bytes.copyWithin(to, from, from + bytes);
    return tf.engine().makeTensorFromTensorInfo(backend.makeOutput([...shape], dtype, to));
  }
}
