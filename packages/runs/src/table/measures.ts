// The named measures among a table's columns.
import { describeGroups } from '@gsub/fields/internal';
import { range } from '@gsub/support/internal';
import type { Column, Table } from './table.js';

export const MEASURE = 'measure';

export type Measure = Column & { readonly values: Float64Array | Int32Array };

/** The area of an object from a field came with the data, and is a measure too. */
export function measuresIn(table: Table): Measure[] {
  const area = table.find('area');
  return table.columns.filter((column) => column.stage === MEASURE || column === area) as Measure[];
}

export function clusterWords(table: Table, count: number): string[] {
  const members = range(count).map((): number[] => []);
  for (const [object, cluster] of table.values<Int32Array>('cluster').entries())
    members[cluster].push(object);
  return describeGroups(measuresIn(table), members);
}
