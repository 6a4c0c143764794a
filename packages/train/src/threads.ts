import type { Seed } from '@gsub/random';
import type { HostTensors } from './host-tensor.js';
import type { Trainable } from './model.js';

/** One thread's part of a step. */
export interface Shard {
  readonly examples: HostTensors;
  readonly share: number;
  readonly seed: Seed;
}

/** Other threads, each with a copy of the model. */
export interface Team {
  /** Gives shard i to thread i. `weights`, the shards and each gradient are valid until the next call. */
  gradients(
    weights: Float32Array,
    shards: readonly Shard[],
  ): Promise<{ loss: number; gradient: Float32Array }[]>;
  /** @internal Whether it works on the calling thread, which must then wait for it. */
  readonly isLocal?: boolean;
  stop(): Promise<void>;
}

/** How `fit` shares each batch. Make one with `wasmThreads` of `@gsub/wasm/node`, or `workerThreads`. */
export interface Threads {
  /** Including the calling thread. */
  readonly count: number;
  start(model: Trainable, others: number): Promise<Team>;
}
