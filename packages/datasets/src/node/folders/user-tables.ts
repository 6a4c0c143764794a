// The tables of `labels` and `table`. They are checked against the files' names, and joined once the images are read.
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Origin, Subject } from '@gsub/fields/internal';
import type * as joins from '@gsub/fields/node/internal';
import { listed } from '@gsub/support/internal';
import { named, noteOnce, type Reading, report } from '../../source.js';
import { heldEntry } from '../containers/held.js';
import { type Entry, readEntry } from '../containers/zip.js';

export const isTable = ({ name }: Entry): boolean => /\.([ct]sv(\.gz)?|xlsx)$/i.test(name);

interface UserTable {
  readonly file: joins.TableFile;
  readonly isLabels: boolean;
}

type Origins = readonly (Origin | undefined)[];

/** An image's subject is its file, unless it has a well of its own. Subjects that are not yet known are added. */
function membersOf(
  names: readonly string[],
  origins: Origins,
  subjects: Subject[],
  within: RegExp,
): joins.Member[] {
  const places = new Map(subjects.map(({ name }, place) => [name, place]));
  return names.map((name, i) => {
    const [whole, page = ''] = within.exec(name) ?? [''];
    const file = name.slice(0, name.length - whole.length);
    const fits = (own: string): boolean =>
      places.has(own) && subjects[places.get(own) as number].origin?.well === origins[i]?.well;
    const own = [name, file + page, file].find(fits) ?? (origins[i]?.well ? file + page : file);
    if (!fits(own)) {
      if (!places.has(own)) places.set(own, subjects.length);
      subjects[places.get(own) as number] = { name: own, origin: origins[i] };
    }
    return { subject: places.get(own) as number, within: name.slice(own.length) };
  });
}

export class UserTables {
  private constructor(
    private readonly reading: Reading,
    private readonly tables: readonly UserTable[],
    /** It is loaded only where there is a table. */
    private readonly library?: typeof joins,
    /** The labels.csv among the images, where that is used. */
    readonly own?: Entry,
  ) {}

  /** `others` are the files beside the images. */
  static async open(path: string, others: readonly Entry[], reading: Reading): Promise<UserTables> {
    const { labels: given, tablePath, notes } = reading;
    const found = others.filter(({ name }) => /(^|\/)labels\.[ct]sv$/i.test(name));
    const own = given === undefined && found.length === 1 ? found[0] : undefined;
    const labels = own ? join(path, own.name) : given;
    if (labels === undefined && tablePath === undefined) {
      const table = others.find(isTable);
      if (table) notes.push(`To take labels from ${table.name}, pass it with \`labels\`.`);
      return new UserTables(reading, []);
    }
    const library = await import('@gsub/fields/node/internal');
    const read = async (name: string, isLabels: boolean, entry = heldEntry(name)): Promise<UserTable> => {
      try {
        library.assertTableSize((entry ?? (await stat(name))).size, name);
        return {
          file: await library.readTableFile(await (entry ? readEntry(entry) : readFile(name)), name, notes),
          isLabels,
        };
      } catch (error) {
        throw named(name, error);
      }
    };
    const tables = [
      ...(labels === undefined ? [] : [await read(labels, true, own)]),
      ...(tablePath === undefined ? [] : [await read(tablePath, false)]),
    ];
    return new UserTables(reading, tables, library, own);
  }

  get haveWells(): boolean {
    return this.tables.some(({ file }) => this.library?.hasWells(file));
  }

  /** Refuses a join that is unclear. With `areAllKnown`, there are no other subjects, so it also refuses one that is empty. */
  useFor(images: joins.Images, areAllKnown: boolean): void {
    const early = this.tables.map((table) => (areAllKnown ? this.joinOf(table, images) : undefined));
    this.reading.relabel = (names, origins) => {
      const subjects = [...images.subjects];
      const members = this.library ? membersOf(names, origins, subjects, this.library.WITHIN) : [];
      const isSame = subjects.every((subject, i) => subject === images.subjects[i]);
      const all = this.tables.map(
        (table, i) => (isSame && early[i]) || this.joinOf(table, { ...images, subjects }),
      );
      return this.apply(all, members, origins);
    };
  }

  private joinOf({ file, isLabels }: UserTable, images: joins.Images): joins.Join | undefined {
    const { reading } = this;
    const { Join } = this.library as typeof joins;
    const labels = isLabels ? { column: reading.labelColumn, isOptional: reading.keepsColumns } : undefined;
    const found = Join.of(file, images, { labels, note: (text) => noteOnce(reading, text) });
    // The images that it names may all be in other shards.
    if (found || reading.shard) return found;
    throw Join.failure(file, images, isLabels ? 'a column of labels' : 'a row of headings');
  }

  private apply(
    all: readonly (joins.Join | undefined)[],
    members: readonly joins.Member[],
    origins: Origins,
  ): (string | undefined)[] | undefined {
    const { reading, tables, library } = this;
    const columns = new Map<string, readonly string[]>();
    for (const [i, one] of all.entries()) {
      if (!one || reading.shard) continue;
      const account = one.account(members);
      const noun = members.some(({ within }) => within.includes(':')) ? 'field' : 'image';
      for (const note of library?.notesOn(account, tables[i].file.name, noun) ?? []) noteOnce(reading, note);
      report(reading, { withoutRow: account.withoutRow, rowsWithoutImage: account.withoutImage });
      const own = reading.keepsColumns ? one.columnsOf(members) : new Map();
      const replaced = [...own.keys()].filter(
        (heading) => columns.has(heading) && String(columns.get(heading)) !== String(own.get(heading)),
      );
      if (replaced.length > 0)
        reading.notes.push(`Both tables have ${listed(replaced)}. Took the cells of ${tables[i].file.name}.`);
      for (const [heading, cells] of own) columns.set(heading, cells);
    }
    for (const part of new Set(origins.flatMap((origin) => Object.keys(origin?.more ?? {}))))
      if (!columns.has(part))
        columns.set(
          part,
          origins.map((origin) => origin?.more?.[part] ?? ''),
        );
    if (reading.keepsColumns && (columns.size > 0 || tables.length > 0)) {
      reading.table = Object.fromEntries(columns);
      reading.texts = all.flatMap((one) => one?.texts ?? []);
    }
    if (!tables[0]?.isLabels) return undefined;
    return all[0] ? all[0].labelsOf(members) : [];
  }
}
