// An explored run's table, read back from its files.
import { createReadStream, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { readArray } from '@gsub/datasets/node';
import { arrayNames } from '@gsub/datasets/node/internal';
import { groupBy, range } from '@gsub/support/internal';
import { parse as parseStream } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { RunFolder } from '../../explore/stored/run-folder.js';
import { POSE_HEADINGS } from '../../poses.js';
import { userColumns } from '../../table/data-columns.js';
import { axesArray } from '../../table/layout.js';
import { type Column, JOIN, numbered, Table } from '../../table/table.js';

type Arrays = Map<string, Column['values']>;
type Description = Omit<Column, 'values'> & { readonly array: string };

/** Without the apostrophe that keeps a spreadsheet from running a cell. */
const unguarded = (cell: string): string => cell.replace(/^'(?=\s*[=+\-@]|[\t\r])/, '');

const rowsIn = (file: string): string[][] =>
  parse(readFileSync(file), { bom: true }).map((row) => row.map(unguarded));

const COLUMN_NAMES: Readonly<Record<string, string>> = { names: 'name', labels: 'label' };
const nameOf = (array: string): string => (Object.hasOwn(COLUMN_NAMES, array) ? COLUMN_NAMES[array] : array);

function describedIn(file: string, arrays: Arrays): Description[] {
  return [...groupBy(rowsIn(file).slice(1), ([, array]) => array || undefined)].map(([array, rows]) => {
    const [[heading, , , , unit, stage, meaning]] = rows;
    const isWide = rows.length > 1 || arrays.has(`${array}_axes`) || array === 'invariant';
    const name = stage === JOIN ? heading : nameOf(array);
    const files = heading ? undefined : (['.npz'] as const);
    return {
      name,
      array,
      stage,
      meaning,
      unit,
      files,
      headings: isWide ? rows.map(([own]) => own) : undefined,
    };
  });
}

/** Format 2 has no list of its columns. */
function describedByName(arrays: Arrays, count: number): Description[] {
  return [...arrays]
    .filter(([array]) => array !== 'classes')
    .map(([array, { length }]) => {
      const width = length / count;
      const headings = {
        embedding: numbered('e', width),
        invariant: numbered('z', width),
        map: ['map_x', 'map_y'],
        pose: POSE_HEADINGS[width === 8 ? 3 : 2],
      }[array];
      return {
        name: nameOf(array),
        array,
        stage: 'stored',
        meaning: '',
        unit: array === 'area' ? 'pixels' : '',
        headings,
      };
    });
}

/** The user's columns as they were written. They stand between the clusters or guesses and the map. */
async function userCellsIn(file: string): Promise<Record<string, string[]>> {
  let columns: { heading: string; place: number; cells: string[] }[] | undefined;
  // Row by row, since a million objects make a file of gigabytes.
  const rows: AsyncIterable<string[]> = pipeline(
    createReadStream(file),
    parseStream({ bom: true }),
    () => {},
  );
  for await (const row of rows) {
    for (const { place, cells } of columns ?? []) cells.push(unguarded(row[place]));
    if (columns) continue;
    const first = 1 + Math.max(row.indexOf('cluster'), row.indexOf('probability'));
    columns = range(row.indexOf('map_x') - first, first).map((place) => ({
      heading: unguarded(row[place]),
      place,
      cells: [],
    }));
    if (columns.length === 0) break;
  }
  return Object.fromEntries((columns ?? []).map(({ heading, cells }) => [heading, cells]));
}

function withClasses(column: Column, arrays: Arrays): Column {
  if (column.stage === JOIN || !['label', 'predicted'].includes(column.name)) return column;
  const classes = arrays.get('classes') as readonly string[] | undefined;
  if (classes) return { ...column, classes };
  // Labels that are whole numbers were written as themselves.
  const values = column.values as Int32Array;
  const numbers = [...new Set(values)].sort((a, b) => a - b);
  const places = new Map(numbers.map((number, place) => [number, place]));
  return {
    ...column,
    classes: numbers.map(String),
    values: values.map((label) => places.get(label) as number),
  };
}

/** With `keepsSpellings`, the user's numbers come with how they were written, which takes longer. */
export async function readExplored(
  path: string,
  call: string,
  keepsSpellings = false,
): Promise<{ folder: RunFolder; table: Table }> {
  const folder = RunFolder.open(path, `${path} was trained and not explored, so it has no table to ${call}.`);
  const [npz, list, csv] = ['objects.npz', 'columns.csv', 'objects.csv'].map((name) => join(path, name));
  if (!folder.isFinished || !existsSync(npz))
    throw new Error(`${path} is not finished. Explore it again with \`resume\` first.`);
  const isListed = folder.run.format > 2;
  const lost = [...(isListed ? [list] : []), ...(!isListed || keepsSpellings ? [csv] : [])].find(
    (file) => !existsSync(file),
  );
  if (lost) throw new Error(`${lost} is missing. Explore the run again with \`resume\`.`);

  const arrays: Arrays = new Map();
  for (const name of await arrayNames(npz))
    arrays.set(name, (await readArray(npz, name)).values as Column['values']);
  const { count } = folder.run.data;
  const cells = !isListed || keepsSpellings ? await userCellsIn(csv) : {};
  const table = new Table(count);
  if (!arrays.has('names'))
    table.add([{ name: 'name', meaning: '', stage: 'stored', values: range(count).map(String) }]);
  for (const described of isListed ? describedIn(list, arrays) : describedByName(arrays, count)) {
    const values = arrays.get(described.array);
    if (!values)
      throw new Error(`${npz} lacks the array ${described.array}. Explore the run again with \`resume\`.`);
    const isSpelt =
      described.stage === JOIN && ArrayBuffer.isView(values) && Object.hasOwn(cells, described.name);
    const axes = arrays.get(axesArray({ ...described, values })) as readonly string[] | undefined;
    table.add([
      withClasses(
        { ...described, values, axes, spellings: isSpelt ? cells[described.name] : undefined },
        arrays,
      ),
    ]);
  }
  return { folder, table: isListed ? table : table.add(userColumns(cells)) };
}
