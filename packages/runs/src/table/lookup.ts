// Columns as a user names them.
import { listed, naturalOrder, UsageError } from '@gsub/support/internal';
import { withFreeNames } from './layout.js';
import { type Column, JOIN, type Table } from './table.js';

/** A column's cells as text. A missing one is empty. */
export function cellsOf({ values, classes }: Column): readonly string[] {
  if (classes) return Array.from(values as Int32Array, (index) => classes[index] ?? '');
  if (!ArrayBuffer.isView(values)) return values;
  return Array.from(values, (value) => (Number.isNaN(value) ? '' : String(value)));
}

/** Each object's folder, where there are several. */
function folderColumn(table: Table): Column[] {
  const names = table.values<readonly string[]>('name');
  const values = names.map((name) => name.slice(0, Math.max(0, name.lastIndexOf('/'))));
  return values.some((folder) => folder !== values[0])
    ? [{ name: 'folder', meaning: '', stage: '', values }]
    : [];
}

/** The columns with one value for each object, under the headings that the files have. */
export function singleColumns(table: Table): Column[] {
  const all = withFreeNames(table.columns).filter(({ headings, files }) => !headings && files?.length !== 0);
  return [...all, ...(all.some(({ name }) => name === 'folder') ? [] : folderColumn(table))];
}

/** `option` is what named it. An error lists the columns that describe conditions. */
export function columnCalled(table: Table, heading: string, option: string): Column {
  const all = singleColumns(table);
  const tests = [
    ({ name }: Column) => name === heading,
    ({ name, stage }: Column) => stage === JOIN && name === `table_${heading}`,
    ({ name }: Column) => name.toLowerCase() === heading.toLowerCase(),
  ];
  const found = tests.map((test) => all.filter(test)).find(({ length }) => length === 1);
  if (found) return found[0];
  const choices = all.filter(
    ({ stage, values, classes }) => stage === JOIN || classes || !ArrayBuffer.isView(values),
  );
  throw new UsageError(
    `There is no column "${heading}" for \`${option}\`. There are ${listed(
      choices.map(({ name }) => name),
      40,
    )}. To add others, pass \`table\`.`,
  );
}

/** The cell that a user means by `wanted`. 0 and 0.0 are one number. */
export function levelCalled(
  cells: readonly string[],
  wanted: string,
  heading: string,
  option: string,
): string {
  const levels = [...new Set(cells)].filter(Boolean).sort(naturalOrder());
  const found =
    levels.find((level) => level === wanted) ??
    levels.find((level) => wanted.trim() !== '' && level === String(Number(wanted)));
  if (found !== undefined) return found;
  throw new UsageError(
    `No object has "${wanted}" as its ${heading}, for \`${option}\`. There are ${listed(levels, 40)}.`,
  );
}
