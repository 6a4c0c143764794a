import type * as tf from '@tensorflow/tfjs-core';
import type { Live } from './live.js';

/** A tensor of a recording. Reshaped ones share their buffer. */
export interface Operand {
  readonly buffer: number;
  readonly shape: number[];
  readonly dtype: tf.DataType;
}

export interface KernelStep {
  readonly kind: 'kernel';
  readonly name: string;
  /** The kernel's name for each input. */
  readonly names: readonly string[];
  readonly takesList: boolean;
  readonly attrs: tf.NamedAttrMap;
  readonly inputs: readonly Operand[];
  readonly outputs: readonly Operand[];
}

/** JavaScript between the kernels. It reads its one input, or else `from`, and writes its one output, or else `to`. */
export interface HostStep {
  readonly kind: 'host';
  readonly from?: Live;
  readonly to?: Live;
  readonly inputs: readonly Operand[];
  readonly outputs: readonly Operand[];
  readonly compute: (given: never) => object;
}

export type Step = KernelStep | HostStep;

export interface Buffer {
  readonly bytes: number;
  /** A variable, or another tensor from outside the function. */
  readonly external?: tf.Tensor;
  readonly constant?: Uint8Array;
}

/** All that one call did. */
export interface Trace {
  readonly buffers: Buffer[];
  readonly steps: Step[];
  readonly inputs: Operand[];
  readonly outputs: Operand[];
  /** The live arguments. */
  readonly data: Live[];
  /** Whether it took a gradient, so that its variables are likely to change before each call. */
  learns?: boolean;
  /** Why it cannot be replayed. */
  flaw?: string;
}
