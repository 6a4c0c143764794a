import * as tf from '@tensorflow/tfjs-core';
import { Live, liveOf } from './live.js';
import type { Buffer, HostStep, Operand, Trace } from './trace.js';

type Method = (...args: never[]) => unknown;

let active: Tracer | undefined;

export const isTracing = (): boolean => active !== undefined;

/** Listens to tfjs's engine for the length of one call, which runs as it always does. */
export class Tracer {
  readonly trace: Trace = { buffers: [], steps: [], inputs: [], outputs: [], data: [] };
  private readonly operands = new Map<tf.Tensor, Operand>();
  /** The tape saves clones from within a kernel's call, before its outputs are known here. */
  private readonly originals = new Map<tf.Tensor, tf.Tensor>();
  private readonly computed: tf.Tensor[] = [];
  private lives = 0;
  /** Within a kernel or a host step, whose own doings are not recorded. */
  private isDeaf = false;

  listen<T>(call: () => T): T {
    const engine = tf.engine();
    const restores: (() => void)[] = [];
    const overhear = (owner: object, name: string, heard: (result: never, args: never) => void): void => {
      const methods = owner as Record<string, Method>;
      const original = methods[name];
      methods[name] = (...args) => {
        if (this.isDeaf) return original.apply(owner, args);
        const result = this.unheard(() => original.apply(owner, args));
        heard(result as never, args as never);
        return result;
      };
      restores.push(() => delete methods[name]);
    };
    overhear(engine, 'runKernel', (result, args) => this.addKernel(result, args));
    overhear(engine, 'makeTensor', (tensor) => this.addConstant(tensor));
    overhear(engine, 'incRef', () => this.refuse('it makes or assigns a variable'));
    for (const name of ['read', 'readSync'])
      overhear(engine, name, () => this.refuse("it reads a tensor's values in JavaScript"));
    const { clone } = engine as unknown as { clone(x: tf.Tensor): tf.Tensor };
    const cloneAndNote = (x: tf.Tensor): tf.Tensor => {
      const copy = clone.call(engine, x);
      this.originals.set(copy, x);
      return copy;
    };
    Object.assign(engine, { clone: cloneAndNote });
    restores.push(() => Reflect.deleteProperty(engine, 'clone'));
    active = this;
    try {
      return call();
    } finally {
      active = undefined;
      for (const restore of restores) restore();
    }
  }

  refuse(reason: string): void {
    this.trace.flaw ??= reason;
  }

  /** A copy of its own, so that a tensor which the function also closes over is told apart from its argument. */
  input(tensor: tf.Tensor): tf.Tensor {
    const copy = this.unheard(() => tf.clone(tensor));
    this.trace.inputs.push(this.addBuffer(copy));
    return copy;
  }

  datum(value: object): object {
    const live = this.live(value);
    this.trace.data.push(live);
    return live.standIn;
  }

  /** Call this once all other tensors of the call are disposed of. */
  finish(outputs: readonly tf.Tensor[]): Trace {
    for (const tensor of outputs) this.trace.outputs.push(this.operandOf(tensor));
    if (this.computed.some((tensor) => !tensor.isDisposed && !outputs.includes(tensor)))
      this.refuse('it keeps a tensor');
    this.operands.clear();
    this.originals.clear();
    this.computed.length = 0;
    return this.trace;
  }

  host<T extends object>(from: tf.Tensor | Live, compute: (given: never) => T, shape?: number[]): object {
    if (from instanceof tf.Tensor && from.dtype !== 'float32')
      this.refuse(`it reads a tensor of ${from.dtype}`);
    const given = from instanceof Live ? from.value : this.unheard(() => from.dataSync());
    const value = this.unheard(() => compute(given as never));
    const made = shape ? this.unheard(() => tf.tensor(value as tf.TypedArray, shape)) : this.live(value);
    const step: HostStep = {
      kind: 'host',
      ...(from instanceof Live ? { from, inputs: [] } : { inputs: [this.operandOf(from)] }),
      ...(made instanceof Live ? { to: made, outputs: [] } : { outputs: [this.addBuffer(made)] }),
      compute,
    };
    this.trace.steps.push(step);
    return made instanceof Live ? made.standIn : made;
  }

  private unheard<T>(call: () => T): T {
    const before = this.isDeaf;
    this.isDeaf = true;
    try {
      return call();
    } finally {
      this.isDeaf = before;
    }
  }

  private live(value: object): Live {
    return new Live(this.lives++, value, () =>
      this.refuse('it reads poses, a list or a random stream in JavaScript'),
    );
  }

  private addBuffer(tensor: tf.Tensor, source: Omit<Buffer, 'bytes'> = {}): Operand {
    const { shape, dtype, size } = tensor;
    if (dtype === 'string' || dtype === 'complex64') this.refuse(`it has a tensor of ${dtype}`);
    const buffer = this.trace.buffers.push({ bytes: size * (dtype === 'bool' ? 1 : 4), ...source }) - 1;
    const operand = { buffer, shape, dtype };
    this.operands.set(tensor, operand);
    return operand;
  }

  private operandOf(tensor: tf.Tensor): Operand {
    const original = this.originals.get(tensor);
    return original
      ? this.operandOf(original)
      : (this.operands.get(tensor) ?? this.addBuffer(tensor, { external: tensor }));
  }

  private addConstant(tensor: tf.Tensor): void {
    const values = tensor.dtype === 'string' ? undefined : this.unheard(() => tensor.dataSync());
    this.addBuffer(tensor, { constant: values && new Uint8Array(values.buffer) });
  }

  private addKernel(
    result: tf.Tensor | tf.Tensor[],
    [name, given, attrs = {}]: [string, Record<string, tf.Tensor | undefined>, tf.NamedAttrMap?],
  ): void {
    const names = Object.keys(given).filter((key) => given[key]);
    const [tensors, results] = [names.map((key) => given[key] as tf.Tensor), [result].flat()];
    const inputs = tensors.map((tensor) => this.operandOf(tensor));
    const same = results.length === 1 ? tensors.findIndex(({ dataId }) => dataId === results[0].dataId) : -1;
    this.computed.push(...results);
    if (tf.engine().state.gradientDepth > 0) this.trace.learns = true;
    if (same >= 0) this.operands.set(results[0], { ...inputs[same], shape: results[0].shape });
    else {
      const outputs = results.map((tensor) => this.addBuffer(tensor));
      const takesList = Array.isArray(given);
      this.trace.steps.push({ kind: 'kernel', name, names, takesList, attrs, inputs, outputs });
    }
  }
}

/** `compute(value)`. Where the value is live, the result is too, and each replay computes it again. So `compute` must close over nothing that changes. */
export function derived<From, To extends object>(value: From, compute: (value: From) => To): To {
  const live = liveOf(value);
  return live && active ? (active.host(live, compute) as To) : compute(value);
}

/** The same, from a float32 tensor's values. */
export const derivedFromTensor = <To extends object>(
  x: tf.Tensor,
  compute: (values: Float32Array) => To,
): To => (active ? (active.host(x, compute) as To) : compute(x.dataSync<'float32'>()));

/** The same, to a tensor. */
export function tensorFrom<From>(
  value: From,
  shape: number[],
  compute: (value: From) => Float32Array,
): tf.Tensor {
  const live = liveOf(value);
  return live && active ? (active.host(live, compute, shape) as tf.Tensor) : tf.tensor(compute(value), shape);
}
