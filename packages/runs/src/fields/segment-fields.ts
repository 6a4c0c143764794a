// The jobs of a segmenter's run.
import type { WholeField } from '@gsub/datasets/internal';
import type { Labels } from '@gsub/fields/internal';
import { f1Of, type Matches, matchObjects } from '@gsub/segmenter/internal';
import { channelsOf, joinRows, UsageError } from '@gsub/support/internal';
import { diskFor } from '../disk.js';
import type { Evaluation } from '../jobs/evaluate.js';
import type { Segments } from '../jobs/images.js';
import type { Result, Task, WriteOptions } from '../jobs/task.js';
import type { With } from '../kinds/network.js';
import { fieldFor } from './channels.js';
import { readFields } from './read-fields.js';

type Segmenter = With<'segmentField'>;

export function objectsIn(
  { model, segmentField }: Segmenter,
  field: WholeField['field'],
  task: Task,
): Promise<Labels> {
  const { options } = task;
  const note = (text: string): void => task.noteOnce(text);
  const shown = fieldFor(channelsOf(model.config.shape), field, options, note);
  return segmentField(shown, { diameter: options.diameter, signal: options.signal, onDoubt: note });
}

const countOf = ({ values }: Labels): number => values.reduce((most, label) => Math.max(most, label), 0);

export async function segmentFields(
  network: Segmenter,
  task: Task<WriteOptions>,
): Promise<Segments | Result> {
  if (task.options.masks !== undefined)
    throw new UsageError('`masks` are for training or scoring a segmenter, and not for segmenting.');
  const target = task.output(task.options.out, ['folder']);
  const write = target && diskFor('`out`').labelWriter(target.out);
  const [names, objects, kept] = [[] as string[], [] as number[], [] as Labels[]];
  for await (const { field } of readFields(task, 'segmenting')) {
    const [first] = kept;
    if (first && (first.height !== field.shape[0] || first.width !== field.shape[1]))
      throw new UsageError(
        'The fields differ in size, so their labels make no array. Pass `out`, or one field at a time.',
      );
    const labels = await objectsIn(network, field, task);
    if (write) await write(field.name, labels);
    else kept.push(labels);
    names.push(field.name);
    objects.push(countOf(labels));
  }
  const result = task.result({ count: names.length, names, columns: { objects } });
  if (write) return result;
  const labels = joinRows(
    Int32Array,
    kept.map(({ values }) => values),
  );
  return {
    ...result,
    shape: [kept.length, kept[0].height, kept[0].width],
    values: Uint8Array.from(labels, (label) => Number(label > 0)),
    labels,
  };
}

export async function evaluateFields(network: Segmenter, task: Task): Promise<Evaluation> {
  if (task.options.masks === undefined)
    throw new UsageError('A segmenter is scored against `masks`, which are missing.');
  const [names, matches] = [[] as string[], [] as Matches[]];
  for await (const { field, labels } of readFields(task, 'segmenting')) {
    names.push(field.name);
    matches.push(matchObjects((labels as Labels).values, (await objectsIn(network, field, task)).values));
  }
  const columns = Object.fromEntries(
    (['truth', 'found', 'matched'] as const).map((key) => [key, matches.map((own) => own[key])]),
  );
  return { ...task.result({ count: names.length, names, columns }), f1: f1Of(matches) };
}
