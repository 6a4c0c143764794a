import * as tf from '@tensorflow/tfjs-core';
import type { Schedule } from './schedule.js';

/** A schedule that a backend has made ready to run. */
export interface Plan {
  /** False once its kernels are replaced, or a tensor that it reads is disposed of. */
  readonly isValid: boolean;
  run(inputs: readonly tf.Tensor[]): tf.Tensor[];
  dispose(): void;
}

type Planner = (schedule: Schedule) => Plan;

const planners = new WeakMap<object, Planner>();

export const providePlanner = (backend: object, planner: Planner): void =>
  void planners.set(backend, planner);

/** That of the backend in use. */
export const currentPlanner = (): Planner | undefined => planners.get(tf.backend());
