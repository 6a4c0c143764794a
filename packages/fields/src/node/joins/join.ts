// A user's table joined to the images, with an account of every row.
import { DataError, listed, plural } from '@gsub/support/internal';
import type { Origin } from '../../origins/origin.js';
import { withPlainNumbers } from '../tables/numbers.js';
import type { Row } from '../tables/table.js';
import type { TableFile } from '../tables/table-file.js';
import { bindTable } from './bind-table.js';
import type { Binding } from './binding.js';
import { findTables, hasWells } from './find-tables.js';
import { type Images, WITHIN } from './key.js';
import { labelColumnOf } from './labels.js';
import { NameIndex } from './name-key.js';

export interface JoinOptions {
  /** Given for a table of labels. With `isOptional`, one with no evident labels still gives its columns. */
  readonly labels?: { readonly column?: string; readonly isOptional?: boolean };
  note(text: string): void;
}

/** An image or an object: its subject, and what its name adds to that one's. */
export interface Member {
  readonly subject: number;
  readonly within: string;
}

export interface Account {
  /** The names of the images, or of the objects in a table of objects, that have no row. */
  readonly withoutRow: readonly string[];
  /** The keys of the rows that have no image. */
  readonly withoutImage: readonly string[];
  readonly isOfObjects: boolean;
  /** The headings that it was joined on. */
  readonly keys: readonly string[];
}

/** An object has its own row, or else its mask value's, its page's or its file's. */
function lineageOf(within: string): string[] {
  const [, page = '', object = ''] = WITHIN.exec(within) ?? [];
  return [...new Set([within, page + object.replace(/\.\d+$/, ''), page, ''])];
}

export class Join {
  private label?: { binding: Binding; column: number };

  private constructor(
    private readonly file: string,
    private readonly images: Images,
    private readonly bindings: readonly Binding[],
    private readonly options: JoinOptions,
  ) {}

  /** Undefined where no row is about any of the images. It throws where an image's rows are unclear. */
  static of(file: TableFile, images: Images, options: JoinOptions): Join | undefined {
    const index = new NameIndex(images);
    const joining = {
      file: file.name,
      images,
      index,
      isLabels: options.labels !== undefined,
      note: options.note,
    };
    const bindings = findTables(file, images, index, !options.labels)
      .map((table) => bindTable(table, joining))
      .filter(({ reach }) => reach > 0);
    if (bindings.length === 0) return undefined;
    const join = new Join(file.name, images, bindings, options);
    if (options.labels) join.findLabels();
    else join.assertClear();
    return join;
  }

  /** Why a file joins to nothing. */
  static failure(file: TableFile, { subjects }: Images, needs: string): DataError {
    const [{ name }] = subjects;
    const wells = [...new Set(subjects.flatMap(({ origin }) => origin?.well ?? []))];
    if (!hasWells(file))
      return new DataError(
        file.name,
        `it needs a column of file names, such as "${name}"${wells.length > 0 ? ', or of wells, or a grid with all its column numbers' : ''}, and ${needs}`,
      );
    return new DataError(
      file.name,
      wells.length > 0
        ? `none of its rows is for the images' wells, which are ${listed(wells, 3)}`
        : `it has wells, and names such as ${name} show none. Say where they are with \`namePattern\``,
    );
  }

  labelsOf(members: readonly Member[]): (string | undefined)[] | undefined {
    const { label } = this;
    return (
      label &&
      this.cellsOf(label.binding, this.rowsOf(label.binding, members), label.column).map(
        (cell) => cell || undefined,
      )
    );
  }

  /** Each column besides the labels and the file names. A plate map's wells are spelt as the images' are. */
  columnsOf(members: readonly Member[]): Map<string, readonly string[]> {
    const columns = new Map<string, readonly string[]>();
    for (const binding of this.bindings) {
      const rows = this.rowsOf(binding, members);
      const { heading, texts } = binding.table;
      for (const [column, title] of heading.entries()) {
        const isLabel = this.label?.binding === binding && this.label.column === column;
        if (!title || isLabel || this.isOnlyAName(binding, column, members)) continue;
        const cells = this.withOrigins(binding, column, members, this.cellsOf(binding, rows, column));
        const onUnclear = (cell: string): void =>
          this.options.note(
            `Kept the column "${title}" of ${this.file} as text, since the comma in ${cell} may mark decimals or thousands. Write it with a point, or with no comma.`,
          );
        const plain = texts?.includes(title) ? cells : withPlainNumbers(cells, onUnclear);
        const earlier = columns.get(title);
        const isKey = binding.keyColumns.includes(column);
        const clash = isKey ? -1 : plain.findIndex((cell, i) => cell && earlier?.[i] && cell !== earlier[i]);
        if (clash >= 0)
          throw new DataError(
            this.file,
            `two of its tables give ${this.nameOf(members[clash])} a different "${title}"`,
          );
        columns.set(title, earlier ? earlier.map((cell, i) => cell || plain[i]) : plain);
      }
    }
    return columns;
  }

  /** The headings that the file declares to be text. */
  get texts(): string[] {
    return this.bindings.flatMap(({ table }) => table.texts ?? []);
  }

  account(members: readonly Member[]): Account {
    const rows = this.bindings.map((binding) => this.rowsOf(binding, members));
    const isOfObjects = this.bindings.some(({ table, keys }) =>
      table.rows.some(({ cells }) => keys.some((key) => key.withinOf?.(cells).includes(':'))),
    );
    const lacking = members.filter((_, i) => rows.every((own) => own[i].length === 0));
    const withoutRow = lacking.map((member) =>
      isOfObjects ? this.nameOf(member) : this.nameOf(member).replace(/:[\d.]+$/, ''),
    );
    const withoutImage = this.bindings.flatMap((binding, i) => {
      const used = new Set([...binding.wholeRows(), ...rows[i].flat(2)]);
      const keyOf = ({ cells }: Row): string =>
        binding.keyColumns
          .map((column) => cells[column] ?? '')
          .join(' ')
          .trim();
      const isFilled = ({ cells }: Row): boolean =>
        this.label?.binding !== binding || Boolean(cells[this.label.column]);
      return binding.table.rows
        .filter((row) => !used.has(row) && isFilled(row))
        .map(keyOf)
        .filter(Boolean);
    });
    const keys = this.bindings.flatMap(({ table, keyColumns }) =>
      keyColumns.flatMap((column) => table.heading[column] || []),
    );
    return {
      withoutRow: [...new Set(withoutRow)],
      withoutImage: this.bindings.length > 1 ? [...new Set(withoutImage)] : withoutImage,
      isOfObjects,
      keys: [...new Set(keys)],
    };
  }

  private nameOf({ subject, within }: Member): string {
    return this.images.subjects[subject].name + within;
  }

  /** For each member, the rows at each step of its lineage that has any. */
  private rowsOf(binding: Binding, members: readonly Member[]): (readonly Row[])[][] {
    return members.map(({ subject, within }) =>
      lineageOf(within)
        .map((step) => binding.rowsOf(subject, step))
        .filter(({ length }) => length > 0),
    );
  }

  /** Rows that may differ, as those of an image's several files do, give nothing where they do. */
  private cellsOf(binding: Binding, rows: readonly (readonly Row[])[][], column: number): string[] {
    const isKey = binding.keyColumns.includes(column);
    const agreed = (alike: readonly Row[]): string => {
      const first = alike.find(({ cells }) => cells[column])?.cells[column] ?? '';
      return isKey || alike.every(({ cells }) => !cells[column] || cells[column] === first) ? first : '';
    };
    return rows.map((steps) => steps.map(agreed).find(Boolean) ?? '');
  }

  /** A first key that names one image in each row only repeats its name, and has never been a column. */
  private isOnlyAName(binding: Binding, column: number, members: readonly Member[]): boolean {
    const [{ kind, columns }, ...others] = binding.keys;
    if (columns.length > 1 || columns[0] !== column) return false;
    if (kind === 'name') return true;
    const isSingle = ({ subject, within }: Member): boolean =>
      !within && !this.images.subjects[subject].aliases;
    return others.length === 0 && members.every(isSingle) && binding.shared().length === 0;
  }

  /** An image with no row still has its own well and plate. */
  private withOrigins(
    { keys }: Binding,
    column: number,
    members: readonly Member[],
    cells: string[],
  ): string[] {
    const kind = keys.find(({ columns }) => columns.length === 1 && columns[0] === column)?.kind;
    const originOf = (i: number): Origin => this.images.subjects[members[i].subject].origin ?? {};
    if (kind === 'well') return cells.map((cell, i) => originOf(i).well ?? cell);
    return kind === 'plate' ? cells.map((cell, i) => cell || (originOf(i).plate ?? '')) : cells;
  }

  private findLabels(): void {
    const { labels: { column: wanted, isOptional } = {}, note } = this.options;
    const found = this.bindings.map((binding) => ({
      binding,
      column: labelColumnOf(binding, this.file, wanted),
    }));
    const usable = found.filter(({ column }) => typeof column === 'number');
    const titles = usable.map(({ binding, column }) => `"${binding.table.heading[column as number]}"`);
    const { binding, column } =
      usable.length > 1
        ? {
            binding: usable[0].binding,
            column: new DataError(
              this.file,
              `several columns could be the labels. Choose one with \`labelColumn\`, from ${titles.join(', ')}`,
            ),
          }
        : (usable[0] ?? found[0]);
    if (column instanceof DataError) {
      if (!isOptional || wanted) throw column;
      note(`Took no labels from ${this.file}: ${column.reason}.`);
      return;
    }
    const [clash] = binding.clashes([column]);
    if (clash) {
      const [first, other] = clash.rows;
      throw new DataError(
        this.file,
        `row ${other.line} labels ${this.nameOf(clash)} "${other.cells[column]}", but it is already "${first.cells[column]}"`,
      );
    }
    if (binding.table.heading[column] && !wanted)
      note(`Took the labels from the column ${titles[0]} of ${this.file}.`);
    this.label = { binding, column };
  }

  private assertClear(): void {
    for (const binding of this.bindings) {
      const { heading } = binding.table;
      if (heading.length === 0) throw new DataError(this.file, 'it needs a row of headings');
      const [name] = binding.keys[0].kind === 'name' ? binding.keys[0].columns : [];
      const isOfChannels = ({ subject, rows: [a, b] }: { subject: number; rows: readonly Row[] }): boolean =>
        this.images.subjects[subject].aliases !== undefined && a.cells[name] !== b.cells[name];
      const clash = binding.clashes().find((one) => !isOfChannels(one));
      if (!clash) continue;
      const {
        rows: [a, b],
        column,
      } = clash;
      throw new DataError(
        this.file,
        `rows ${a.line} and ${b.line} are both for ${this.nameOf(clash)}, and their "${heading[column]}" is "${a.cells[column]}" and "${b.cells[column]}". Remove one, or add a column that tells them apart, such as "plate", "site" or "object"`,
      );
    }
  }
}

export function notesOn(
  { withoutRow, withoutImage, isOfObjects, keys }: Account,
  file: string,
  noun: string,
): string[] {
  const what = isOfObjects ? 'object' : noun;
  const notes = [
    keys.length > 1 && `Joined ${file} on ${listed(keys.map((key) => `"${key}"`))}.`,
    withoutRow.length > 0 &&
      `No row of ${file} for ${plural(withoutRow.length, what)}: ${listed(withoutRow, 3)}.`,
    withoutImage.length > 0 &&
      `No ${isOfObjects ? 'object' : 'image'} for ${plural(withoutImage.length, 'row')} of ${file}: ${listed(withoutImage, 3)}.`,
  ];
  return notes.filter((note) => typeof note === 'string');
}
