// Which batch each object is of, and whether the clusters follow the batches.
import { associationOf } from '@gsub/statistics/internal';
import { groupBy, range, spaced, UsageError } from '@gsub/support/internal';
import type { ExploreFlags } from '../options/exploring.js';
import { cellsOf, columnCalled, levelCalled, singleColumns } from '../table/lookup.js';
import { JOIN, type Table } from '../table/table.js';

export type BatchFlags = Pick<ExploreFlags, 'batch' | 'control'>;

export interface Batch {
  readonly controls: readonly number[];
  /** Its other objects that have a condition. */
  readonly others: readonly number[];
}

export interface Batches {
  /** Each object's batch, and its cell in the column of `control`. */
  readonly cells: readonly string[];
  readonly conditions: readonly string[];
  readonly byName: ReadonlyMap<string, Batch>;
}

export const correctsBatches = ({ batch }: BatchFlags): boolean => batch !== undefined && batch !== 'none';

/** With no `control`, every object counts as one. */
export function batchesIn(table: Table, { batch = '', control }: BatchFlags): Batches {
  const cells = cellsOf(columnCalled(table, batch, 'batch'));
  const [, heading, wanted] = /^(.+?)=(.+)$/s.exec(control ?? '') ?? [];
  if (control !== undefined && !heading)
    throw new UsageError(
      `\`control\` needs a column and its value, as in treatment=DMSO, but got ${control}.`,
    );
  const conditions = heading ? cellsOf(columnCalled(table, heading, 'control')) : cells.map(() => '');
  const level = heading ? levelCalled(conditions, wanted, heading, 'control') : '';
  const batchOf = (objects: readonly number[]): Batch => ({
    controls: objects.filter((object) => conditions[object] === level),
    others: objects.filter((object) => conditions[object] && conditions[object] !== level),
  });
  const groups = groupBy(range(table.count), (object) => cells[object] || undefined);
  return {
    cells,
    conditions,
    byName: new Map([...groups].map(([name, objects]) => [name, batchOf(objects)])),
  };
}

/** The cells that a correction depends on. */
export function batchCellsIn(table: Table, { batch, control = '' }: BatchFlags): (readonly string[])[] {
  if (!correctsBatches({ batch })) return [];
  const headings = [batch as string, control.split('=')[0]].map((heading) => heading.toLowerCase());
  return singleColumns(table)
    .filter(
      ({ name }) => headings.includes(name.toLowerCase().replace(/^table_/, '')) || headings.includes(name),
    )
    .map(cellsOf);
}

/** Clusters follow a column where either tells this much of the other. */
const FOLLOWS = 0.25;
const SAMPLE = 10_000;

function numbered(cells: readonly string[]): number[] {
  const numbers = new Map([...new Set(cells)].map((cell, number) => [cell, number]));
  return cells.map((cell) => numbers.get(cell) as number);
}

/** A warning, where the clusters follow the plates, the folders or the fields. */
export function batchNotes(table: Table, flags: BatchFlags): string[] {
  const columns = singleColumns(table);
  const called = (pattern: RegExp) => columns.find(({ name }) => pattern.test(name));
  const [plate, folder, field] = [/^(metadata_)?plate$/i, /^folder$/, /^field$/].map(called);
  // Whole fields, since a few objects from each could not show what they share.
  const fields = [...groupBy(range(table.count), (object) => field?.values[object] ?? object).values()];
  const sample = spaced(fields, Math.ceil((fields.length * SAMPLE) / table.count)).flat();
  const sampled = (cells: readonly string[]): number[] => numbered(sample.map((object) => cells[object]));
  const clusters = sampled(cellsOf(columnCalled(table, 'cluster', '')));
  const conditions = columns
    .filter(
      (column) =>
        column.stage === JOIN || [plate, folder].includes(column) || ['label', 'well'].includes(column.name),
    )
    .map((column) => sampled(cellsOf(column)))
    .filter((levels) => 2 * new Set(levels).size <= Math.min(fields.length, 200));

  for (const column of [plate, folder, field]) {
    if (!column) continue;
    const own = sampled(cellsOf(column));
    const share = associationOf(clusters, own);
    if (share < FOLLOWS) continue;
    // Fields differ where their treatments do. Only what no condition explains counts against them.
    if (column === field && conditions.some((strata) => associationOf(clusters, own, strata) < FOLLOWS))
      continue;
    const { name } = column;
    const advice =
      column === field
        ? "That may be uneven light or focus. Look at the atlas by field, and try `ignore: ['brightness']`."
        : flags.batch === name
          ? 'The correction has not removed that, so their contents may differ.'
          : `${column === folder ? 'If those are days or batches, and not kinds of object' : 'To take that out'}, pass \`batch: '${name}'\` and \`control\`.`;
    const isPlain = column === folder;
    return [
      `${isPlain ? 'The' : 'Warning: the'} clusters follow the ${column === plate ? 'plate' : name}s (${Math.round(100 * share)}% of the information is shared). ${advice}`,
    ];
  }
  return [];
}
