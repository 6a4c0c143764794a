import { Random, type Seed } from '@gsub/random';
import * as tf from '@tensorflow/tfjs-core';
import type { Examples } from '../examples.js';
import type { HostTensors } from '../host-tensor.js';
import type { Batch } from '../model.js';

/** For a generator of tasks, each of which is one function at some points. */
export interface TaskOptions {
  /** Tasks. */
  count?: number;
  /** In each task. */
  points?: number;
  seed?: Seed;
}

export function checkObservedRange(call: string, range: readonly number[]): void {
  if (
    !Array.isArray(range) ||
    range.length !== 2 ||
    !range.every(Number.isInteger) ||
    range[0] < 1 ||
    range[0] > range[1]
  )
    throw new RangeError(
      `${call}: observed must be the fewest and the most points, as in [1, 20], but got ${JSON.stringify(range)}.`,
    );
}

/** For a training step: the points of a batch in a random order, and how many of the first count as observed. */
export function drawSplit(
  call: string,
  { x, y }: Batch,
  config: { inputs: number; outputs: number; observed: readonly number[] },
  random: Random,
): { shuffled: () => tf.Tensor[]; observed: number } {
  const {
    inputs,
    outputs,
    observed: [fewest, most],
  } = config;
  const count = x?.shape[1] ?? 0;
  if (x?.shape.slice(1).join() !== `${count},${inputs}` || y?.shape.slice(1).join() !== `${count},${outputs}`)
    throw new RangeError(
      `${call}: the training data needs x [tasks, points, ${inputs}] and y [tasks, points, ${outputs}], but has [${x?.shape}] and [${y?.shape}].`,
    );
  if (count <= fewest)
    throw new RangeError(
      `${call}: each task has ${count} points. It needs ${fewest} to observe and one more to predict.`,
    );
  const order = random.permutation(count);
  return {
    observed: fewest + random.integer(Math.min(most, count - 1) - fewest + 1),
    shuffled: () => [x, y].map((points) => tf.gather(points, tf.tensor1d(order, 'int32'), 1)),
  };
}

/** Tasks that are made on demand. Task i is the same whatever the count. */
export function generatedTasks(
  call: string,
  count: number,
  seed: Seed,
  make: (random: Random, index: number) => HostTensors,
): Examples {
  if (!Number.isInteger(count) || count < 1)
    throw new RangeError(`${call}: count must be a whole number from 1, not ${count}.`);
  const random = new Random(seed).fork(call);
  return {
    count,
    batch(indices) {
      const tasks = indices.map((index) => make(random.fork(index), index));
      return Object.fromEntries(
        Object.entries(tasks[0]).map(([name, { shape, values: first }]) => {
          const values = new (first instanceof Int32Array ? Int32Array : Float32Array)(
            tasks.length * first.length,
          );
          for (const [i, task] of tasks.entries()) values.set(task[name].values, i * first.length);
          return [name, { shape: [tasks.length, ...shape], values }];
        }),
      );
    },
  };
}
