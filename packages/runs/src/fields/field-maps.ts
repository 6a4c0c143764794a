import { ImageSet } from '@gsub/datasets';
import { channelsOf, type ImageShape, joinRows, UsageError } from '@gsub/support/internal';
import { diskFor } from '../disk.js';
import type { Images } from '../jobs/images.js';
import type { Result, Task, WriteOptions } from '../jobs/task.js';
import type { With } from '../kinds/network.js';
import { fieldFor } from './channels.js';
import { readFields } from './read-fields.js';

/** A segmenter's logit and vector at each pixel, for fields of one size. */
export async function fieldMaps(
  { model, fieldOutputs }: With<'fieldOutputs'>,
  task: Task<WriteOptions>,
): Promise<Images | Result> {
  const { options } = task;
  if (options.diameter !== undefined)
    throw new UsageError("`diameter` is for segmenting. The outputs are of a field's own pixels.");
  const target = task.output(options.out, ['.npy', '.npz']);
  const [names, outputs] = [[] as string[], [] as Float32Array[]];
  let shape: ImageShape | undefined;
  for await (const { field } of readFields(task, 'predicting')) {
    shape ??= [field.shape[0], field.shape[1], 3];
    if (shape[0] !== field.shape[0] || shape[1] !== field.shape[1])
      throw new UsageError('The fields differ in size, so their outputs make no array. Give one at a time.');
    names.push(field.name);
    outputs.push(
      await fieldOutputs(
        fieldFor(channelsOf(model.config.shape), field, options, (text) => task.noteOnce(text)),
        options,
      ),
    );
  }
  const set = new ImageSet({
    count: names.length,
    shape: shape as ImageShape,
    image: (index) => outputs[index],
    names,
  });
  if (!target)
    return { ...task.result(set), shape: [set.count, ...set.shape], values: joinRows(Float32Array, outputs) };
  async function* items(): AsyncGenerator<Float32Array> {
    yield* outputs;
  }
  await diskFor('`out`').writeImages(target.out, target.format, {
    set,
    items: items(),
    shapeOf: () => set.shape,
    alpha: false,
  });
  return task.result(set);
}
