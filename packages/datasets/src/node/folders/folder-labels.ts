import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DataError, named, type Reading } from '../../source.js';
import { type Entry, readEntry } from '../containers/zip.js';
import type { Item } from './selection.js';
import type { Table } from './table.js';

/** An object has its own label, or else its page's, or else its file's. */
const lineage = (name: string): string[] => [
  name,
  name.replace(/:\d+$/, ''),
  name.replace(/(#\d+)?(:\d+)?$/, ''),
];

/** A table's other columns, for each image. `ways` has the places in the table's names that an image goes by. */
function columnsOf(
  { heading, key, body }: Table,
  ways: readonly number[][],
  skipped?: number,
): Record<string, string[]> {
  const rows = new Map(body.flatMap(({ cells, images }) => images.map((image) => [image, cells] as const)));
  const isWord = body.some(({ images }) => images.length > 1);
  return Object.fromEntries(
    heading.flatMap((title, column) =>
      title && (column !== key || isWord) && column !== skipped
        ? [[title, ways.map((own) => own.map((place) => rows.get(place)?.[column]).find(Boolean) ?? '')]]
        : [],
    ),
  );
}

/** Labels images by the table that was given, or by a labels.csv among `others`, which is returned. */
export async function useLabelTable(
  path: string,
  items: readonly Item[],
  others: readonly Entry[],
  reading: Reading,
): Promise<Entry | undefined> {
  const { labels: given, tablePath, notes } = reading;
  const tables = others.filter(({ name }) => /(^|\/)labels\.[ct]sv$/i.test(name));
  const own = given === undefined && tables.length === 1 ? tables[0] : undefined;
  const file = own ? join(path, own.name) : given;
  if (file === undefined && tablePath === undefined) {
    const table = others.find(({ name }) => /\.[ct]sv$/i.test(name));
    if (table) notes.push(`To take labels from ${table.name}, pass it with \`labels\`.`);
    return undefined;
  }
  const read = async (name?: string, entry?: Entry): Promise<Buffer | undefined> =>
    name === undefined
      ? undefined
      : (entry ? readEntry(entry) : readFile(name)).catch((error) => Promise.reject(named(name, error)));
  const [labelBytes, tableBytes] = [await read(file, own), await read(tablePath)];
  const [{ labelsIn }, { readTable }] = await Promise.all([import('./label-table.js'), import('./table.js')]);
  // A joined image may go by any of its files' names.
  const aliases = new Map(
    items.map(({ name, entries }) => [name, entries.length > 1 ? entries.map((entry) => entry.name) : []]),
  );
  reading.relabel = (names) => {
    const called = names.map((name) => lineage(name).flatMap((each) => [each, ...(aliases.get(each) ?? [])]));
    const known = [...new Set([...items.map(({ name }) => name), ...called.flat()])];
    const places = new Map(known.map((name, place) => [name, place]));
    const ways = called.map((own) => own.map((name) => places.get(name) as number));
    const open = (bytes: Buffer, name: string, needs: string, byWord?: boolean): Table | undefined => {
      const table = readTable(bytes, name, known, notes, byWord);
      // The objects that it names may all be in other shards.
      if (table || reading.shard) return table;
      throw new DataError(name, `it needs a column of file names, such as "${known[0]}", and ${needs}`);
    };
    const table = labelBytes && open(labelBytes, file as string, 'a column of labels');
    const found = table && labelsIn(table, file as string, known, reading);
    const more = tableBytes && open(tableBytes, tablePath as string, 'a row of headings', true);
    if (more?.heading.length === 0) throw new DataError(tablePath as string, 'it needs a row of headings');
    if (reading.keepsColumns)
      reading.table = {
        ...(table && columnsOf(table, ways, found?.column)),
        ...(more && columnsOf(more, ways)),
      };
    if (labelBytes && !table) return [];
    return found ? ways.map((own) => own.map((place) => found.labels[place]).find(Boolean)) : undefined;
  };
  return own;
}
