// Which columns a file has, under which names, and in which order.
import { type Column, JOIN, PREPARE, type Table, type TableFormat } from './table.js';

/** The order of the columns that releases have written. It never changes, and any other column comes after these. */
const RELEASED: Record<TableFormat, readonly string[]> = {
  '.csv': [
    'name',
    'label',
    PREPARE,
    'cluster',
    'predicted',
    'probability',
    JOIN,
    'map',
    'outlier',
    'size',
    'pose',
    'confidence',
    'embedding',
    'invariant',
  ],
  '.npz': [
    'embedding',
    'invariant',
    'cluster',
    'predicted',
    'probability',
    'map',
    'outlier',
    'size',
    'pose',
    'confidence',
    'label',
    'name',
    PREPARE,
  ],
};

/** The headings that a user's column never gets, whichever columns the run has. */
const RESERVED =
  /^(names?|index|labels?|classes|cluster|size|outlier|predicted|probability|map(_[xy])?|pose|slice|q[0-3]|row|column|rotate|flip|confidence|embedding|invariant|[ez]\d+|field(_slice|_row|_column)?|object|area|scale)$/;

export const axesArray = ({ name }: Column): string => `${name}_axes`;

/**
 * A user's heading that a released column has, such as a plate's `row`, gets a prefix. One that a newer column has, such as
 * `perimeter`, stays, and ours gets the prefix. An array's name must also be a file's.
 */
export function withFreeNames(columns: readonly Column[]): Column[] {
  const theirs = new Set(
    columns.flatMap(({ name, stage }) => (stage === JOIN && !RESERVED.test(name) ? name : [])),
  );
  const renamed = columns.map((column) =>
    column.stage !== JOIN && theirs.has(column.name) ? { ...column, name: `gsub_${column.name}` } : column,
  );
  const ours = renamed.filter(({ stage }) => stage !== JOIN);
  const [headings, arrays] = [0, 1].map(
    () => new Set(ours.flatMap((column) => [column.name, axesArray(column), ...(column.headings ?? [])])),
  );
  const free = (wanted: string, taken: Set<string>): string => {
    let name = wanted;
    while (RESERVED.test(name) || taken.has(name)) name = `table_${name}`;
    taken.add(name);
    return name;
  };
  return renamed.map((column) => {
    if (column.stage !== JOIN) return column;
    const name = free(column.name, headings);
    return { ...column, name, array: free(name.replace(/[\\/\p{Cc}]/gu, '_'), arrays) };
  });
}

export function columnsFor(format: TableFormat, table: Table): Column[] {
  const order = RELEASED[format];
  const rankOf = ({ name, stage }: Column): number =>
    [
      stage === JOIN ? -1 : order.indexOf(name),
      stage === JOIN || stage === PREPARE ? order.indexOf(stage) : -1,
      order.length,
    ].find((rank) => rank >= 0) as number;
  return withFreeNames(table.columns)
    .filter(({ files }) => files?.includes(format) ?? true)
    .sort((a, b) => rankOf(a) - rankOf(b));
}

/** One list of classes for the labels and the guesses, with the guesses' first. The labels are renumbered to it. */
export function sharedClasses(table: Table): { labels?: Int32Array; classes?: readonly string[] } {
  const [label, predicted] = [table.find('label'), table.find('predicted')];
  if (!predicted) return { labels: label?.values as Int32Array | undefined, classes: label?.classes };
  const classes = [...new Set([...(predicted.classes ?? []), ...(label?.classes ?? [])])];
  const numbers = label?.classes?.map((name) => classes.indexOf(name));
  return { labels: (label?.values as Int32Array | undefined)?.map((own) => numbers?.[own] ?? -1), classes };
}
