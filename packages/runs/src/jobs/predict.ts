import type { AnySet } from '@gsub/datasets/internal';
import { argMax, joinRows } from '@gsub/support/internal';
import { diskFor } from '../disk.js';
import type { ClassCount, Network, With } from '../kinds/network.js';
import type { Watch } from '../options/common.js';
import { tableOf } from '../table/data-columns.js';
import { likeliest } from '../table/measured-columns.js';
import { ofStage, type Table } from '../table/table.js';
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
  /** On an explored run: how many of each class there are, corrected for the confusion on held-out labels. */
  readonly counts?: readonly ClassCount[];
}

export const probabilitiesOf = (
  network: With<'predict'>,
  set: AnySet,
  watch?: Watch,
): Promise<Float32Array[]> => collect(rowsFrom('classifying', network.predict, set, watch));

/** A classifier's file has the guess as `label`, and every class's probability. */
function classifierTable(images: AnySet, classes: readonly string[], rows: readonly Float32Array[]): Table {
  const column = {
    name: 'probabilities',
    meaning: "Each class's probability",
    headings: classes.map((name) => `p(${name})`),
    values: joinRows(Float32Array, rows),
  };
  return tableOf(images.with({ labels: Int32Array.from(rows, argMax), classes })).add(
    ofStage('predict', [column]),
  );
}

/** An explored run's has `name`, `predicted` and `probability`. */
const guessTable = (
  { count, names }: AnySet,
  classes: readonly string[],
  rows: readonly Float32Array[],
): Table => tableOf({ count, names }).add(ofStage('guess', likeliest(rows, classes)));

export async function predict(
  network: Network,
  task: Task<WriteOptions>,
  own: readonly string[],
): Promise<Predictions> {
  const target = task.output(task.options.out, ['.csv']);
  const { images } = await task.read();
  const classify = network.explored?.classify;
  const { rows, classes, counts } = classify
    ? await classify(images, task.watch, (note) => task.note(note))
    : { rows: await probabilitiesOf(network as With<'predict'>, images, task.watch), classes: own };
  if (target)
    await diskFor('`out`').writeTable(
      target.out,
      target.format,
      (classify ? guessTable : classifierTable)(images, classes, rows),
    );
  return {
    ...task.result(images),
    classes,
    predicted: Int32Array.from(rows, argMax),
    probabilities: joinRows(Float32Array, rows),
    ...(counts && { counts }),
  };
}
