import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { named, type Reading } from '../../source.js';
import { type Entry, readEntry } from '../containers/zip.js';
import type { Item } from './selection.js';

/** An object has its own label, or else its page's, or else its file's. */
const lineage = (name: string): string[] => [
  name,
  name.replace(/:\d+$/, ''),
  name.replace(/(#\d+)?(:\d+)?$/, ''),
];

/** Labels images by the table that was given, or by a labels.csv among `others`, which is returned. */
export async function useLabelTable(
  path: string,
  items: readonly Item[],
  others: readonly Entry[],
  reading: Reading,
): Promise<Entry | undefined> {
  const { labels: given, notes } = reading;
  const tables = others.filter(({ name }) => /(^|\/)labels\.[ct]sv$/i.test(name));
  if (given === undefined && tables.length !== 1) {
    const table = others.find(({ name }) => /\.[ct]sv$/i.test(name));
    if (table) notes.push(`To take labels from ${table.name}, pass it with \`labels\`.`);
    return undefined;
  }
  const file = given ?? join(path, tables[0].name);
  const bytes = await (given === undefined ? readEntry(tables[0]) : readFile(given)).catch((error) =>
    Promise.reject(named(file, error)),
  );
  const { readLabelTable } = await import('./label-table.js');
  // A joined image may go by any of its files' names.
  const aliases = new Map(
    items.map(({ name, entries }) => [name, entries.length > 1 ? entries.map((entry) => entry.name) : []]),
  );
  reading.relabel = (names) => {
    const ways = names.map((name) => lineage(name).flatMap((each) => [each, ...(aliases.get(each) ?? [])]));
    const known = [...new Set([...items.map(({ name }) => name), ...ways.flat()])];
    const found = readLabelTable(bytes, file, known, reading);
    const labels = new Map(known.map((name, i) => [name, found[i]]));
    return ways.map((own) => own.map((name) => labels.get(name)).find(Boolean));
  };
  return given === undefined ? tables[0] : undefined;
}
