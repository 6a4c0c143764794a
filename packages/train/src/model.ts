import type { Random } from '@gsub/random';
import type * as tf from '@tensorflow/tfjs-core';
import type { Parameters } from './parameters.js';

/** Named tensors with one row for each example, such as `images` and `labels`. */
export type Batch = Readonly<Record<string, tf.Tensor>>;

/** Computes the mean loss over a batch, under the gradient tape. Where it comes from `with` of a `replayed` function, `fit` replays it and its gradient. */
export type Objective = () => tf.Scalar;

/** What rebuilds a model in another thread or process: `new module[name](config)`. */
export interface Blueprint {
  /** The URL of the module that exports the class. It is never stored. */
  readonly module: string;
  readonly name: string;
  /** Plain JSON. */
  readonly config: object;
}

/** What a model works out once for each example, such as its pose. Its copies on other threads pass these round, as plain data. */
export interface Findings {
  /** Those that it has made since the last call. */
  takeNew(): unknown[];
  add(findings: readonly unknown[]): void;
}

export interface Trainable {
  readonly parameters: Parameters;
  /** Needed to save the model, and to train it on threads. */
  readonly blueprint?: Blueprint;
  /** @internal */
  readonly findings?: Findings;
  /** Does what must wait for the backend, such as finding poses, and returns the differentiable rest. */
  objective(batch: Batch, random: Random): Objective | Promise<Objective>;
}

export function assertTrainable(call: string, model: Trainable): void {
  if (typeof model?.objective !== 'function' || !model.parameters)
    throw new TypeError(
      `${call}: expected a model, which has parameters and an objective, but got ${model}.`,
    );
}

export function blueprintOf(call: string, model: Trainable): Blueprint {
  if (!model?.parameters) assertTrainable(call, model);
  const { blueprint } = model;
  const own = Object.entries(blueprint?.config ?? {}).find(([, value]) => typeof value === 'function');
  if (own)
    throw new TypeError(
      `${call}: the model's ${own[0]} is a function, which cannot be stored or sent to a thread.`,
    );
  if (blueprint) return blueprint;
  throw new TypeError(
    `${call}: the model has no blueprint, so it cannot be rebuilt. Give it { module, name, config }.`,
  );
}
