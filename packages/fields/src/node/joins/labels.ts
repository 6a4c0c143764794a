import { DataError } from '@gsub/support/internal';
import { columnsCalled, columnsIn } from '../tables/table.js';
import type { Binding } from './binding.js';

/** The column of labels, or why none evidently is. */
export function labelColumnOf(
  { table: { heading, rows }, keyColumns }: Binding,
  file: string,
  wanted?: string,
): number | DataError {
  const filled = columnsIn(rows).filter(
    (column) => !keyColumns.includes(column) && rows.some(({ cells }) => cells[column]),
  );
  const titled = filled.filter((column) => heading[column]);
  const called = wanted
    ? [...heading.keys()].filter((column) => heading[column].toLowerCase() === wanted.toLowerCase())
    : columnsCalled(heading, 'label');
  // A word of the names may be the very label that is asked for.
  if (wanted && called.length === 1 && keyColumns.slice(1).includes(called[0])) return called[0];
  const byTitle = called.filter((column) => !keyColumns.includes(column));
  const found = [byTitle, ...(wanted ? [] : [filled, titled])].find((columns) => columns.length === 1);
  if (found && filled.includes(found[0])) return found[0];
  if (found) return new DataError(file, `its column "${heading[found[0]]}" is empty`);
  if (filled.length === 0) return new DataError(file, 'it has no column of labels');
  const choices =
    titled.length > 0
      ? `from ${titled.map((column) => `"${heading[column]}"`).join(', ')}`
      : 'after giving the columns headings';
  return new DataError(
    file,
    `${wanted ? `it has no column "${wanted}"` : 'several columns could be the labels'}. Choose one with \`labelColumn\`, ${choices}`,
  );
}
