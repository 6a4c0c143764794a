import { Random, type Seed } from '@gsub/random';
import { anyOf, checkSettings, sizeOf } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { HostTensors } from './host-tensor.js';

const MOST_VALUES = 2 ** 29;

/**
 * A model's trainable tensors, by name. Each one's first values depend only on the seed and its name.
 * `dispose` frees them all.
 * @example
 * const weight = new Parameters(1).create('weight', [3, 4], { deviation: 0.1 });
 */
export class Parameters {
  private readonly random: Random;
  private readonly byName = new Map<string, tf.Variable>();

  constructor(seed: Seed = 0) {
    this.random = new Random(seed).fork('parameters');
  }

  get variables(): tf.Variable[] {
    return [...this.byName.values()];
  }

  /** The number of scalars. */
  get size(): number {
    return this.variables.reduce((sum, variable) => sum + variable.size, 0);
  }

  /** Adds a parameter, drawn uniformly with the given mean and standard deviation. */
  create(
    name: string,
    shape: readonly number[],
    options: { mean?: number; deviation?: number } = {},
  ): tf.Variable {
    checkSettings('Parameters.create', options, anyOf('mean', 'deviation'));
    const { mean = 0, deviation = 0 } = options;
    if (this.byName.has(name))
      throw new RangeError(`Parameters: the name "${name}" is taken. Give each layer its own.`);
    if (!shape.every((size) => Number.isInteger(size) && size > 0)) {
      throw new RangeError(
        `Parameters: "${name}" needs positive whole sizes, but got [${shape.join(', ')}].`,
      );
    }
    if (this.size + sizeOf(shape) > MOST_VALUES)
      throw new RangeError(
        `Parameters: with "${name}" of [${shape.join(', ')}], the model would pass 2 GB. Make it narrower.`,
      );
    const values = new Float32Array(sizeOf(shape)).fill(mean);
    if (deviation > 0)
      this.random.fork(name).fill(values, mean - Math.sqrt(3) * deviation, mean + Math.sqrt(3) * deviation);
    const variable = tf.tidy(() => tf.variable(tf.tensor(values, [...shape])));
    this.byName.set(name, variable);
    return variable;
  }

  /** Runs a constructor of layers. If it throws, the parameters made so far are freed, since no model will own them. */
  build<T>(layers: () => T): T {
    try {
      return layers();
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  async read(): Promise<HostTensors> {
    const entries = [...this.byName].map(async ([name, variable]) => {
      return [name, { shape: variable.shape, values: (await variable.data<'float32'>()).slice() }] as const;
    });
    return Object.fromEntries(await Promise.all(entries));
  }

  /** Sets every parameter, or none where a name or a shape is wrong. Other entries are ignored. */
  assign(weights: HostTensors): void {
    for (const [name, variable] of this.byName) {
      const shape = weights[name]?.shape;
      if (shape?.join() === variable.shape.join()) continue;
      const found = shape ? `has the shape [${shape.join(', ')}]` : 'is missing';
      throw new RangeError(
        `The weights do not fit the model: "${name}" ${found}, and should be [${variable.shape.join(', ')}].`,
      );
    }
    for (const [name, variable] of this.byName) {
      tf.tidy(() => variable.assign(tf.tensor(weights[name].values.slice(), variable.shape, 'float32')));
    }
  }

  dispose(): void {
    tf.dispose(this.variables);
  }
}
