import { DataError, type Reading } from '../../source.js';
import { LABEL_HEADING, type Table } from './table.js';

function labelColumnOf(
  file: string,
  heading: readonly string[],
  body: readonly (readonly string[])[],
  nameColumn: number,
  wanted?: string,
): number | DataError {
  const width = body.reduce((widest, row) => Math.max(widest, row.length), 0);
  const filled = [...Array(width).keys()].filter(
    (column) => column !== nameColumn && body.some((row) => row[column]),
  );
  const titled = filled.filter((column) => heading[column]);
  const fits = (title: string): boolean =>
    wanted ? title.toLowerCase() === wanted.toLowerCase() : LABEL_HEADING.test(title);
  const byTitle = [...heading.keys()].filter((column) => column !== nameColumn && fits(heading[column]));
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

/** Each name's label. Undefined where no column is evidently the labels, and the reading can do without. */
export function labelsIn(
  { heading, key, body, strays }: Table,
  file: string,
  names: readonly string[],
  { notes, labelColumn, keepsColumns, shard }: Reading,
): { column: number; labels: (string | undefined)[] } | undefined {
  const column = labelColumnOf(
    file,
    heading,
    [...body.map(({ cells }) => cells), ...(shard ? strays : [])],
    key,
    labelColumn,
  );
  if (column instanceof DataError) {
    if (!keepsColumns || labelColumn) throw column;
    notes.push(`Took no labels from ${file}: ${column.reason}.`);
    return undefined;
  }
  if (heading[column] && !labelColumn)
    notes.push(`Took the labels from the column "${heading[column]}" of ${file}.`);
  const labels = names.map((): string | undefined => undefined);
  for (const {
    line,
    cells: { [column]: label },
    images: [index],
  } of body) {
    if (label && (labels[index] ?? label) !== label)
      throw new DataError(
        file,
        `row ${line + 1} labels ${names[index]} "${label}", but it is already "${labels[index]}"`,
      );
    labels[index] ||= label || undefined;
  }
  const { length } = shard ? [] : strays.filter((cells) => cells[column]);
  if (length > 0)
    notes.push(`${file} has ${length} ${length === 1 ? 'row that names' : 'rows that name'} no image.`);
  return { column, labels };
}
