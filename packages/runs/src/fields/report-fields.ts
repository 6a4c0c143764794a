// A segmenter's report: its score, a few fields with their outlines, and its loss.
import type { WholeField } from '@gsub/datasets/internal';
import type { Labels } from '@gsub/fields/internal';
import { type Cell, type Loss, type Picture, renderReport, type Section } from '@gsub/report';
import { f1Of, type Matches, matchObjects, normalised } from '@gsub/segmenter/internal';
import { channelsOf, mean, plural, range } from '@gsub/support/internal';
import type { Task } from '../jobs/task.js';
import type { With } from '../kinds/network.js';
import { fieldFor } from './channels.js';
import { objectsIn } from './segment-fields.js';

const [SHOWN, SIDE] = [4, 256];
const OUTLINE = [1, 1, 0];

/** The middle of a field in grey, with its objects outlined. */
function outlined(grey: Float32Array, { height, width, values: labels }: Labels, title: string): Picture {
  const [rows, columns] = [height, width].map((side) => Math.min(side, SIDE));
  const first = ((height - rows) >> 1) * width + ((width - columns) >> 1);
  const values = new Float32Array(3 * rows * columns);
  for (const pixel of range(rows * columns)) {
    const at = first + Math.floor(pixel / columns) * width + (pixel % columns);
    const isEdge = labels[at] > 0 && [1, -1, width, -width].some((step) => labels[at + step] !== labels[at]);
    values.set(isEdge ? OUTLINE : OUTLINE.map(() => grey[at]), 3 * pixel);
  }
  return { shape: [rows, columns, 3], values, title };
}

export interface FieldReport {
  readonly dataName: string;
  /** What one of the fields is, such as "held-out field". */
  readonly noun: string;
  readonly losses: readonly Loss[];
}

export async function reportFields(
  network: With<'segmentField'>,
  fields: Iterable<WholeField> | AsyncIterable<WholeField>,
  task: Task,
  { dataName, noun, losses }: FieldReport,
): Promise<{ html: string; names: string[]; f1?: number }> {
  const [names, matches, rows] = [[] as string[], [] as Matches[], [] as Cell[][]];
  for await (const { field, labels } of fields) {
    if (!labels && rows.length === SHOWN) break;
    const found = await objectsIn(network, field, task);
    names.push(field.name);
    if (labels) matches.push(matchObjects(labels.values, found.values));
    if (rows.length === SHOWN) continue;
    const { shape, values } = normalised(
      fieldFor(channelsOf(network.model.config.shape), field, task.options),
    );
    const grey = new Float32Array(found.values.length).map((_, i) =>
      mean(values.subarray(i * shape[2], (i + 1) * shape[2])),
    );
    rows.push([field.name, outlined(grey, found, 'found'), labels && outlined(grey, labels, 'mask')]);
  }
  const f1 = matches.length > 0 ? f1Of(matches) : undefined;
  const score =
    f1 === undefined
      ? ''
      : `On ${plural(names.length, noun)}: F1 ${f1.toFixed(3)}, where an object is found if an outline shares over half of their union. `;
  const sections: Section[] = [
    {
      title: 'Objects',
      text: `${score}These are the middles of the first fields.`,
      rows,
      columns: ['found', f1 === undefined ? undefined : 'masks'],
    },
  ];
  if (losses.length > 0)
    sections.push({ title: 'Training loss', text: 'By step.', losses: { [network.title]: losses } });
  const text = `${plural(network.model.parameters.size, 'parameter')}.`;
  return { html: renderReport({ title: `${network.title} on ${dataName}`, text, sections }), names, f1 };
}
