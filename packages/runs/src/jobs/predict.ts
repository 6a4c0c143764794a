import type { AnySet } from '@gsub/datasets/internal';
import { argMax, joinRows } from '@gsub/support/internal';
import { diskFor } from '../disk.js';
import type { With } from '../kinds/network.js';
import type { Watch } from '../options/common.js';
import { collect } from './batches.js';
import { rowsFrom } from './images.js';
import type { Result, Task, WriteOptions } from './task.js';

export interface Predictions extends Result {
  /** The run's classes. */
  readonly classes: readonly string[];
  /** Each image's likeliest class, as an index into `classes`. */
  readonly predicted: Int32Array;
  /** [count × classes] */
  readonly probabilities: Float32Array;
}

export const probabilitiesOf = (
  network: With<'predict'>,
  set: AnySet,
  watch?: Watch,
): Promise<Float32Array[]> => collect(rowsFrom('classifying', network.predict, set, watch));

export async function predict(
  network: With<'predict'>,
  task: Task<WriteOptions>,
  classes: readonly string[],
): Promise<Predictions> {
  const target = task.output(task.options.out, ['.csv']);
  const { images } = await task.read();
  const rows = await probabilitiesOf(network, images, task.watch);
  const predicted = Int32Array.from(rows, argMax);
  const probabilities = joinRows(Float32Array, rows);
  if (target) {
    const block = {
      name: 'probabilities',
      headings: classes.map((name) => `p(${name})`),
      values: probabilities,
    };
    await diskFor('`out`').writeTable(
      target.out,
      target.format,
      images.with({ labels: predicted, classes }),
      [block],
    );
  }
  return { ...task.result(images), classes, predicted, probabilities };
}
