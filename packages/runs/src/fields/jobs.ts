// A segmenter sees whole fields of any size, where other models see a set of one shape. So it has jobs of its own.
import type { Loss } from '@gsub/report';
import { diskFor } from '../disk.js';
import type { Result, Task, WriteOptions } from '../jobs/task.js';
import type { With } from '../kinds/network.js';
import { nameOfData } from '../run-data.js';
import { readFields } from './read-fields.js';
import { reportFields } from './report-fields.js';

export { checkFields } from './check-fields.js';
export { fieldMaps } from './field-maps.js';
export { evaluateFields, segmentFields } from './segment-fields.js';

export async function writeReport(
  network: With<'segmentField'>,
  task: Task<WriteOptions>,
  losses: readonly Loss[],
): Promise<Result & { html: string }> {
  const target = task.output(task.options.out, ['.html']);
  const { html, names } = await reportFields(network, readFields(task, 'segmenting'), task, {
    dataName: nameOfData(task.data),
    noun: 'field',
    losses,
  });
  if (target) await diskFor('`out`').writeFile(target.out, html);
  return { ...task.result({ count: names.length, names }), html };
}
