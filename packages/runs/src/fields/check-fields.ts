// A segmenter's exactness, on whole fields of any shape.
import type { WholeField } from '@gsub/datasets/internal';
import type { Group, Matrix } from '@gsub/groups';
import { seenIn, viewOf } from '@gsub/segmenter/internal';
import type { Check, Equivariance } from '../jobs/check.js';
import type { Task } from '../jobs/task.js';
import type { With } from '../kinds/network.js';
import { readFields } from './read-fields.js';
import { objectsIn } from './segment-fields.js';

const CHECKED = 2;

/** The error is the share of pixels whose label differs. */
export async function fieldEquivariance(
  network: With<'segmentField'>,
  fields: readonly WholeField['field'][],
  task: Task,
): Promise<Equivariance> {
  const { name, fibre } = network.exactUnder as Group;
  let labels = 0;
  for (const field of fields) {
    const { height, width, values } = await objectsIn(network, field, task);
    const errorAfter = async (matrix: Matrix): Promise<number> => {
      const found = await objectsIn(
        network,
        { ...field, ...seenIn(viewOf(field.shape, matrix), field) },
        task,
      );
      const shape = [height, width, 1] as const;
      const expected = seenIn(viewOf(shape, matrix), { shape, values }).values;
      return expected.filter((label, i) => label !== found.values[i]).length / expected.length;
    };
    for (const matrix of fibre.matrices.slice(1)) labels = Math.max(labels, await errorAfter(matrix));
  }
  return { group: name, elements: fibre.order, errors: { labels }, promised: true, exact: labels === 0 };
}

export async function checkFields(network: With<'segmentField'>, task: Task): Promise<Check> {
  const fields: WholeField['field'][] = [];
  for await (const { field } of readFields(task, 'reading images'))
    if (fields.push(field) >= (task.options.count ?? CHECKED)) break;
  const found = await fieldEquivariance(network, fields, task);
  return { ...task.result({ count: fields.length, names: fields.map(({ name }) => name) }), ...found };
}
