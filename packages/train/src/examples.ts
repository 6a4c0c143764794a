import { firstNonFinite } from '@gsub/arrays/internal';
import type { Random } from '@gsub/random';
import * as tf from '@tensorflow/tfjs-core';
import type { HostTensor, HostTensors } from './host-tensor.js';

/** Anything that can make a batch from indices, such as an `ImageSet` of `@gsub/datasets`. */
export interface Examples {
  readonly count: number;
  /** `spent` is an earlier batch of this size, whose arrays may be filled again. */
  batch(indices: readonly number[], spent?: HostTensors): HostTensors;
}

/** Examples, a tensor of images, or named tensors with one row for each example. */
export type TrainingData = Examples | tf.Tensor | Readonly<Record<string, tf.Tensor>>;

function pickRows({ shape, values }: HostTensor, indices: readonly number[], spent?: HostTensor): HostTensor {
  const size = values.length / shape[0];
  const picked =
    spent?.values ?? new (values instanceof Int32Array ? Int32Array : Float32Array)(indices.length * size);
  for (const [row, index] of indices.entries())
    picked.set(values.subarray(index * size, (index + 1) * size), row * size);
  return { shape: [indices.length, ...shape.slice(1)], values: picked };
}

export async function toExamples(data: TrainingData): Promise<Examples> {
  if (!(data instanceof Object))
    throw new TypeError(
      `fit: the data must be examples or tensors, but got ${data}. loadImages reads a path.`,
    );
  if ('batch' in data && typeof data.batch === 'function') return data as Examples;
  const tensors = Object.entries(data instanceof tf.Tensor ? { images: data } : data);
  const count = tensors[0]?.[1]?.shape?.[0];
  if (!tensors.every(([, tensor]) => tensor instanceof tf.Tensor && tensor.shape[0] === count)) {
    throw new TypeError(
      'fit: the data must be examples, a tensor, or named tensors with the same number of rows.',
    );
  }
  const columns = await Promise.all(
    tensors.map(
      async ([name, tensor]) => [name, { shape: tensor.shape, values: await tensor.data() }] as const,
    ),
  );
  return {
    count,
    batch: (indices, spent) =>
      Object.fromEntries(columns.map(([name, all]) => [name, pickRows(all, indices, spent?.[name])])),
  };
}

/** The batch of `indices`, or an error that names the first example with NaN or infinity. */
export function checkedBatch(
  examples: Examples,
  indices: readonly number[],
  spent?: HostTensors,
): HostTensors {
  const batch = examples.batch(indices, spent);
  for (const [name, { values }] of Object.entries(batch)) {
    const at = firstNonFinite(values);
    if (at < 0) continue;
    const index = indices[Math.floor((at * indices.length) / values.length)];
    throw new RangeError(`fit: example ${index} holds ${values[at]} in "${name}". Replace it with a number.`);
  }
  return batch;
}

/** The examples of each step, shuffled anew for every pass. The step alone fixes them, so resuming stores nothing more. */
export function sampler(count: number, batchSize: number, random: Random): (step: number) => number[] {
  let current: { pass: number; order: Int32Array } | undefined;
  return (step) =>
    Array.from({ length: batchSize }, (_, i) => {
      const place = (step - 1) * batchSize + i;
      const pass = Math.floor(place / count);
      if (current?.pass !== pass) current = { pass, order: random.fork('order', pass).permutation(count) };
      return current.order[place % count];
    });
}
