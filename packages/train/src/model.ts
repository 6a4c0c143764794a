import type { Random } from '@gsub/random';
import * as tf from '@tensorflow/tfjs-core';
import { flatten } from './flat.js';
import { registerGradients } from './gradients/register.js';
import type { HostTensors } from './host-tensor.js';
import type { Parameters } from './parameters.js';

/** Named tensors with one row for each example, such as `images` and `labels`. */
export type Batch = Readonly<Record<string, tf.Tensor>>;

/** Computes the mean loss over a batch, under the gradient tape. */
export type Objective = () => tf.Scalar;

/** What rebuilds a model in another thread or process: `new module[name](config)`. */
export interface Blueprint {
  /** The URL of the module that exports the class. It is never stored. */
  readonly module: string;
  readonly name: string;
  /** Plain JSON. */
  readonly config: object;
}

export interface Trainable {
  readonly parameters: Parameters;
  /** Needed to save the model, and to train it on threads. */
  readonly blueprint?: Blueprint;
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

/** The loss and the flat gradient of part of a batch, both weighted by that part's `share` of it. */
export async function gradientOf(
  model: Trainable,
  examples: HostTensors,
  random: Random,
  share: number,
): Promise<{ loss: number; gradient: tf.Tensor }> {
  registerGradients();
  const entries = Object.entries(examples).map(([name, { shape, values }]) => [
    name,
    tf.tensor(values, [...shape]),
  ]);
  const batch: Batch = Object.fromEntries(entries);
  try {
    const objective = await model.objective(batch, random);
    const { variables } = model.parameters;
    const [loss, gradient] = tf.tidy(() => {
      const { value, grads } = tf.engine().gradients(objective, variables, tf.scalar(share));
      if (value.rank !== 0)
        throw new RangeError(`fit: the objective must return a scalar, not the shape [${value.shape}].`);
      return [value, flatten(variables.map((variable, i) => grads[i] ?? tf.zerosLike(variable)))];
    });
    const [value] = await loss.data();
    loss.dispose();
    return { loss: value * share, gradient };
  } finally {
    tf.dispose(Object.values(batch));
  }
}
