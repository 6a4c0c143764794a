import { dirname, resolve, sep } from 'node:path';
import type { Origin } from '@gsub/fields/internal';
import type { Reading } from '../../source.js';
import { isHeld } from '../containers/held.js';
import type { Entry } from '../containers/zip.js';
import { readerByName } from '../readers/catalogue.js';
import { readHeaders } from './headers.js';
import { itemsOf } from './items.js';
import { splitPattern } from './listing.js';
import type { Item } from './selection.js';
import { UserTables } from './user-tables.js';

export interface Plan {
  readonly items: readonly Item[];
  /** The table among the other files that was used. */
  readonly table?: Entry;
  originOf(item: Item, stored?: Origin): Origin | undefined;
}

export const isCompanion = ({ name }: Entry): boolean => /\.ome(\.xml)?$/i.test(name);

/** The last two folders that the data's names are below. They may name its plate. */
export function homeOf(path: string, isSingle: boolean): string[] {
  if (isHeld(path)) return [];
  const folder = resolve(splitPattern(path)?.folder ?? path);
  return (isSingle ? dirname(folder) : folder.replace(/\.zip$/i, '')).split(sep).filter(Boolean).slice(-2);
}

/** Lets each file reach the others that are read, and OME's companion files. Files that are joined by their names do not. */
function withCompany(items: Item[], others: readonly Entry[]): Item[] {
  if (items.some((item) => item.entries.length > 1)) return items;
  const reached = [...others.filter(isCompanion), ...items.flatMap((item) => item.entries)];
  const beside = new Map(reached.map((entry) => [entry.name, entry]));
  return items.map((item) => ({ ...item, entries: [{ ...item.entries[0], beside }] }));
}

/** All that can be settled before a pixel is read: the images, where each is from, and each one's mask and rows. */
export async function planReading(
  path: string,
  files: { readonly images: readonly Entry[]; readonly others: readonly Entry[]; readonly isSingle: boolean },
  reading: Reading,
): Promise<Plan> {
  const tables = await UserTables.open(path, files.others, reading);
  const home = homeOf(path, files.isSingle);
  reading.expectsWells = tables.haveWells;
  const [first] = files.images;
  const items: Item[] = first.held
    ? [{ name: first.name, entries: [first] }]
    : withCompany(
        itemsOf(path, files.images, { home, expectsWells: tables.haveWells }, reading),
        files.others,
      );
  const { fields, pages, originOf } = await readHeaders(items, reading);
  reading.masksOf?.pairWith(fields);
  // An array's images have numbers or names of their own, which only reading them shows.
  const isArray = ({ entries: [entry] }: Item): boolean =>
    entry.members
      ? fields.length === items.length
      : (readerByName(entry.name)?.holds ?? 'arrays') === 'arrays';
  const isOneArray = files.isSingle && readerByName(items[0].name)?.holds === 'arrays';
  const paged = new Set(pages.map(({ name }) => name.replace(/#\d+$/, '')));
  const subjects = isOneArray ? [] : [...fields.filter(({ name }) => !paged.has(name)), ...pages];
  tables.useFor({ subjects, home, areCut: reading.cutsObjects ?? false }, !items.some(isArray));
  return { items, table: tables.own, originOf };
}
