import { type ArrayStream, encodeNpz } from '@gsub/datasets/node';
import { labelArrays } from '@gsub/datasets/node/internal';
import { type WideRow, writeChunks, writeCsv } from '@gsub/support/node/internal';
import { axesArray, columnsFor, sharedClasses, withFreeNames } from '../table/layout.js';
import { type Column, type Table, type TableFormat, typeOf } from '../table/table.js';

function arrayOf(column: Column, count: number): ArrayStream | readonly string[] {
  const { headings, values, classes } = column;
  if (!ArrayBuffer.isView(values)) return values;
  const type = classes ? 'int32' : (typeOf(column) as ArrayStream['type']);
  return { shape: headings ? [count, headings.length] : [count], type, chunks: [values] };
}

/** Labels that are whole numbers stay those numbers, unless there are guesses, which index `classes`. */
function classArrays(table: Table): ReturnType<typeof labelArrays> {
  const { labels, classes } = sharedClasses(table);
  if (!table.find('predicted')) return labelArrays({ labels, classes });
  return { labels: labels && { shape: [labels.length], type: 'int32', chunks: [labels] }, classes };
}

function writeNpz(out: string, table: Table): Promise<void> {
  const columns = columnsFor('.npz', table);
  const { labels, classes } = classArrays(table);
  const arrays = new Map<string, ArrayStream | readonly string[]>();
  for (const column of columns) {
    const isLabel = column === table.find('label');
    arrays.set(column.array ?? column.name, (isLabel && labels) || arrayOf(column, table.count));
    if (isLabel && classes) arrays.set('classes', classes);
  }
  if (classes) arrays.set('classes', classes);
  for (const column of columns) if (column.axes) arrays.set(axesArray(column), column.axes);
  return writeChunks(out, encodeNpz(arrays));
}

/** What gives one object's cell of a column, or its cells where the column has several. */
function cellReader({ values, headings, classes, spellings }: Column): (index: number) => WideRow {
  if (classes) return (index) => [classes[values[index] as number] ?? ''];
  if (spellings) return (index) => [spellings[index]];
  if (!ArrayBuffer.isView(values)) return (index) => [values[index]];
  const width = headings?.length ?? 1;
  const own = (index: number): typeof values => values.subarray(index * width, (index + 1) * width);
  if (values instanceof Float32Array) return (index) => [own(index) as Float32Array];
  return (index) =>
    Array.from(own(index), (value) =>
      Number.isInteger(value) ? value : Number.isNaN(value) ? '' : Float32Array.of(value),
    );
}

function writeCsvTable(out: string, table: Table): Promise<void> {
  const columns = columnsFor('.csv', table);
  const headings = columns.flatMap((column) => column.headings ?? column.name);
  const readers = columns.map(cellReader);
  function* rows(): Generator<WideRow> {
    yield headings;
    for (let index = 0; index < table.count; index++) yield readers.flatMap((read) => read(index));
  }
  const texts = columns.map(({ classes, values }) => classes ?? values).filter(Array.isArray);
  return writeCsv(out, rows(), [headings, ...texts]);
}

export const writeTable = (out: string, format: TableFormat, table: Table): Promise<void> =>
  format === '.npz' ? writeNpz(out, table) : writeCsvTable(out, table);

/** A row for each column of the table's CSV file, and then for each array that only its .npz file has. */
export function writeColumnList(out: string, table: Table): Promise<void> {
  const onlyArrays = withFreeNames(table.columns).filter(({ files }) => files?.join() === '.npz');
  const rows = [...columnsFor('.csv', table), ...onlyArrays].flatMap((column) => {
    const { name, array = name, unit = '', stage, meaning, axes, files = ['.csv', '.npz'] } = column;
    return (column.headings ?? [name]).map((heading, i) => [
      files.includes('.csv') ? heading : '',
      files.includes('.npz') ? array : '',
      axes?.[i] ?? '',
      typeOf(column),
      typeof unit === 'string' ? unit : unit[i],
      stage,
      meaning,
    ]);
  });
  return writeCsv(out, [['column', 'array', 'axis', 'type', 'unit', 'stage', 'meaning'], ...rows]);
}
