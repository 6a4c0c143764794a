import { type Origin, PLACES, parseNames, wellOf } from '@gsub/fields/internal';
import { withoutUndefined } from '@gsub/support/internal';
import type { Reading } from '../source.js';
import { UserTables } from './folders/user-tables.js';

/** Joins a table to images that were read earlier, by their names. `places` has any columns of their plates, wells and sites. */
export async function joinTable(
  file: string,
  names: readonly string[],
  places: Readonly<Record<string, readonly string[] | undefined>>,
  note: (text: string) => void,
): Promise<Pick<Reading, 'table' | 'texts'>> {
  const reading: Reading = { notes: [], skipped: [], keepsColumns: true, tablePath: file };
  const tables = await UserTables.open(file, [], reading);
  const fileOf = (name: string): string => name.replace(/(#\d+)?(:[\d.]+)?$/, '');
  const files = [...new Set(names.map(fileOf))];
  const parsed = parseNames(files, { expectsWells: tables.haveWells }).names;
  const byFile = new Map(files.map((own, i) => [own, parsed[i].origin]));
  const origins = names.map((name, i): Origin => {
    const known = Object.fromEntries(PLACES.map((part) => [part, places[part]?.[i] || undefined]));
    const { more: _, ...said } = byFile.get(fileOf(name)) as Origin;
    return { ...said, ...withoutUndefined({ ...known, well: known.well && wellOf(known.well) }) };
  });
  tables.useFor({ subjects: [], home: [], areCut: places.field !== undefined }, false);
  reading.relabel?.(names, origins);
  for (const text of reading.notes) note(text);
  return reading;
}
