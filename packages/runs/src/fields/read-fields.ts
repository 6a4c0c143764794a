import { ImageSet } from '@gsub/datasets';
import { picturesInMemory, type WholeField, wholeFields } from '@gsub/datasets/internal';
import { range, UsageError } from '@gsub/support/internal';
import { diskFor } from '../disk.js';
import type { Task } from '../jobs/task.js';
import { type Progress, reportsTo } from '../options/common.js';

/** A segmenter sees each field whole, and scales its values by itself. */
const NOT_FOR_FIELDS = [
  'recipe',
  'range',
  'crop',
  'volumes',
  'spacing',
  'pixelSize',
  'labels',
  'labelColumn',
  'findObjects',
  'segmenter',
  'keepEdges',
  'minArea',
  'oneObject',
  'keepMarks',
  'size',
  'keepSize',
  'intensity',
];

/** A task's data as whole fields. The task hears at the end what was assumed or skipped. */
export async function* readFields(task: Task, stage: string): AsyncGenerator<WholeField> {
  const { data, options, like } = task;
  const stray = Object.entries(options).find(
    ([name, value]) => value !== undefined && NOT_FOR_FIELDS.includes(name),
  );
  if (stray)
    throw new UsageError(`\`${stray[0]}\` does not apply to a segmenter, which sees each field whole.`);
  const watch = {
    signal: options.signal,
    onProgress: (progress: Progress) => options.onProgress?.({ ...progress, stage }),
  };
  const all = { ...task.dataOptions(), ...reportsTo(watch), like };
  const told = { notes: [], skipped: [] };
  if (typeof data === 'string')
    yield* diskFor('A path', 'Pass { shape, values }').openFields(data, all, told);
  else {
    const reading = { ...told, layout: all.layout };
    const pictures =
      data instanceof ImageSet
        ? range(data.count).map((index) => ({
            shape: data.shape,
            values: data.image(index),
            type: 'float32',
            name: data.names?.[index],
          }))
        : picturesInMemory(data, reading);
    yield* wholeFields('the array', pictures, all, reading);
  }
  task.report(told);
}
