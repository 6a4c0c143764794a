import { Random } from '@gsub/random';
import { replayed } from '@gsub/replay';
import { boundCall } from '@gsub/replay/internal';
import * as tf from '@tensorflow/tfjs-core';
import { flatten } from './flat.js';
import { registerGradients } from './gradients/register.js';
import type { Batch, Objective, Trainable } from './model.js';
import type { Shard } from './threads.js';

function lossAndGradient(objective: Objective, variables: tf.Variable[], share: number): tf.Tensor[] {
  const { value, grads } = tf.engine().gradients(objective, variables, tf.scalar(share));
  if (value.rank !== 0)
    throw new RangeError(`fit: the objective must return a scalar, not the shape [${value.shape}].`);
  return [value, flatten(variables.map((variable, i) => grads[i] ?? tf.zerosLike(variable)))];
}

/** Works out a model's gradients on one thread. It holds the plans of their replay until it is disposed of. */
export class ShardGradients {
  /** Why a step like the last is not replayed. */
  whyEager?: string;
  private readonly replay = replayed(
    (loss: (...args: never[]) => unknown, share: number, ...args: unknown[]) =>
      lossAndGradient(() => loss(...(args as never[])) as tf.Scalar, this.model.parameters.variables, share),
  );

  constructor(private readonly model: Trainable) {
    registerGradients();
  }

  /** The loss and the flat gradient of part of a batch, both weighted by that part's `share` of it. */
  async of({ examples, seed, share }: Shard): Promise<{ loss: number; gradient: tf.Tensor }> {
    const entries = Object.entries(examples).map(([name, { shape, values }]) => [
      name,
      tf.tensor(values, [...shape]),
    ]);
    const batch: Batch = Object.fromEntries(entries);
    try {
      const objective = await this.model.objective(batch, new Random(seed));
      const [loss, gradient] = this.differentiate(objective, share);
      const [value] = await loss.data();
      loss.dispose();
      return { loss: value * share, gradient };
    } finally {
      tf.dispose(Object.values(batch));
    }
  }

  dispose(): void {
    this.replay.dispose();
  }

  private differentiate(objective: Objective, share: number): tf.Tensor[] {
    const call = boundCall(objective);
    if (!call) {
      this.whyEager = 'the objective does not come from `with` of a replayed function';
      return tf.tidy(() => lossAndGradient(objective, this.model.parameters.variables, share));
    }
    const results = this.replay(call.fn, share, ...call.args);
    this.whyEager = this.replay.whyEager;
    return results;
  }
}
