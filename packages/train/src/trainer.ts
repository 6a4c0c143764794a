import { peek } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { assignFlat, flatten } from './flat.js';
import type { HostTensors } from './host-tensor.js';
import type { Trainable } from './model.js';
import { adamStep, type OptimiserName, stepSettings } from './optimiser.js';
import { ShardGradients } from './shard-gradients.js';
import type { Shard, Team } from './threads.js';

/** Everything that continues a run. The random streams and the place in the data follow from the step. */
export interface Checkpoint {
  readonly step: number;
  readonly weights: HostTensors;
  /** The running `mean` and `square` of the flat gradient. */
  readonly optimiser: HostTensors;
}

/** A model with its optimiser's state: it takes single steps, and leaves the loop to `fit`. */
export class Trainer {
  step: number;
  readonly gradients: ShardGradients;
  private weights: tf.Tensor;
  private mean: tf.Tensor;
  private square: tf.Tensor;
  private copy?: Float32Array;

  constructor(
    private readonly model: Trainable,
    private readonly optimiser: OptimiserName,
    private readonly clipNorm: number,
    from?: Checkpoint,
  ) {
    const { size, variables } = model.parameters;
    const stored = ['mean', 'square'].map((name) =>
      from ? from.optimiser[name]?.values : new Float32Array(size),
    );
    if (stored.some((values) => values?.length !== size)) {
      throw new RangeError(`fit: the checkpoint's optimiser does not fit this model's ${size} parameters.`);
    }
    if (from) model.parameters.assign(from.weights);
    this.step = from?.step ?? 0;
    this.gradients = new ShardGradients(model);
    this.weights = flatten(variables);
    [this.mean, this.square] = stored.map((values) => tf.tensor1d(values));
  }

  /** Takes one step and returns its loss. A loss that is not finite changes nothing. */
  async advance(
    [makeOwn, ...others]: readonly (() => Shard)[],
    rate: number,
    workers?: Team,
  ): Promise<number> {
    // The other threads get their shards first, and start while this one makes its own.
    const pending = workers?.gradients(
      await this.hostWeights(),
      others.map((make) => make()),
    );
    // It is awaited below. If this thread throws first, a worker's failure must not go unhandled.
    pending?.catch(() => {});
    if (workers?.isLocal) await pending;
    let { loss, gradient } = await this.gradients.of(makeOwn());
    try {
      // Always in the order of the threads, so that the same seed and thread count give the same weights.
      for (const part of (await pending) ?? []) {
        loss += part.loss;
        const sum = tf.tidy(() => tf.add(gradient, tf.tensor1d(part.gradient)));
        gradient.dispose();
        gradient = sum;
      }
      if (Number.isFinite(loss)) this.update(gradient, rate, await this.clipScale(gradient));
      return loss;
    } finally {
      gradient.dispose();
    }
  }

  async checkpoint(): Promise<Checkpoint> {
    const read = async (vector: tf.Tensor) => ({
      shape: vector.shape,
      values: await vector.data<'float32'>(),
    });
    const optimiser = { mean: await read(this.mean), square: await read(this.square) };
    return { step: this.step, weights: await this.model.parameters.read(), optimiser };
  }

  dispose(): void {
    this.gradients.dispose();
    tf.dispose([this.weights, this.mean, this.square]);
  }

  private hostWeights(): Promise<Float32Array> {
    return peek(tf, this.weights, (values) => {
      this.copy ??= new Float32Array(values.length);
      this.copy.set(values);
      return this.copy;
    });
  }

  private async clipScale(gradient: tf.Tensor): Promise<number> {
    if (this.clipNorm === Infinity) return 1;
    return peek(tf, gradient, (values) => {
      let sum = 0;
      for (let i = 0; i < values.length; i++) sum += values[i] * values[i];
      return Math.min(1, this.clipNorm / Math.sqrt(sum));
    });
  }

  private update(gradient: tf.Tensor, rate: number, scale: number): void {
    const { weights, mean, square } = this;
    [this.weights, this.mean, this.square] = adamStep(
      { weights, gradient, mean, square },
      stepSettings(this.optimiser, ++this.step, rate, scale),
    );
    assignFlat(this.model.parameters, this.weights);
  }
}
