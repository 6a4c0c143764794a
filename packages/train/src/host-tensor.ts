/** A tensor in plain memory, which can be stored or sent to another thread. */
export interface HostTensor {
  readonly shape: readonly number[];
  readonly values: Float32Array | Int32Array;
}

export type HostTensors = Readonly<Record<string, HostTensor>>;
