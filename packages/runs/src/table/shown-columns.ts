// The columns that the atlas shows.
import type { ShownColumn } from '@gsub/atlas/internal';
import { withFreeNames } from './layout.js';
import { measuresIn } from './measures.js';
import { type Column, JOIN, ORIGIN, PREPARE, type Table } from './table.js';

/** A user's column with more different numbers than this is a measurement, and not a plate or a dose. */
const MOST_NUMBERED_LEVELS = 16;
const CLUSTERS = /^cluster(_medium|_fine)?$/;

function shown(column: Column): Pick<ShownColumn, 'isText' | 'read'> {
  const { name, stage, values, classes, spellings } = column;
  if (classes)
    return { isText: true, read: () => Array.from(values as Int32Array, (index) => classes[index] ?? '') };
  if (stage !== JOIN && CLUSTERS.test(name))
    return { isText: true, read: () => Array.from(values as Int32Array, String) };
  if (spellings && new Set(spellings.filter(Boolean)).size <= MOST_NUMBERED_LEVELS)
    return { isText: true, read: () => spellings };
  return { isText: !ArrayBuffer.isView(values), read: () => values };
}

/** Those with one value for each object: the cluster, the conditions, and then the others. */
export function shownColumns(table: Table, isNewBatch: boolean): ShownColumn[] {
  // The page makes its own guesses as the reader labels, except for a batch on another run's map.
  const left = ['name', ...(isNewBatch ? [] : ['predicted', 'probability'])];
  const measures = new Set<Column['values']>(measuresIn(table).map(({ values }) => values));
  const isCondition = ({ name, stage }: Column): boolean =>
    name === 'label' || stage === JOIN || stage === ORIGIN;
  const rankOf = (column: Column): number =>
    [
      column.name === 'cluster',
      isCondition(column),
      column.stage !== PREPARE && !measures.has(column.values),
      true,
    ].indexOf(true);
  return withFreeNames(table.columns)
    .filter(({ name, headings, files }) => !headings && files?.length !== 0 && !left.includes(name))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((column) => ({
      name: column.name,
      meaning: column.meaning,
      unit: String(column.unit ?? ''),
      isCondition: isCondition(column),
      isMeasure: measures.has(column.values),
      isHidden: column.stage !== JOIN && ['scale', 'pixel_size'].includes(column.name),
      ...shown(column),
    }));
}
