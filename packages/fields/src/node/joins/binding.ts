import { groupBy } from '@gsub/support/internal';
import { columnsIn, type Row, type Table } from '../tables/table.js';
import type { Key } from './key.js';

/** The rows that have one value for every key, by the page or object that they are about. */
type Group = Map<string, Row[]>;

/** Two rows for one image that say different things. */
export interface Clash {
  readonly subject: number;
  readonly within: string;
  readonly rows: readonly [Row, Row];
  readonly column: number;
}

/** A table's rows shared out among the subjects by some keys. */
export class Binding {
  private readonly groups: (readonly Group[])[];

  constructor(
    readonly table: Table,
    readonly keys: readonly Key[],
    count: number,
  ) {
    const idOf = ({ cells }: Row): string | undefined => {
      const values = keys.map((key) => key.ofRow(cells));
      return values.includes(undefined) ? undefined : values.join('\n');
    };
    const withinOf = ({ cells }: Row): string => keys.map((key) => key.withinOf?.(cells) ?? '').join('');
    const byId = new Map([...groupBy(table.rows, idOf)].map(([id, rows]) => [id, groupBy(rows, withinOf)]));
    this.groups = Array.from({ length: count }, (_, subject) => {
      const [first, ...rest] = keys.map((key) => key.ofSubject(subject));
      const ids = rest.reduce(
        (heads, values) => heads.flatMap((head) => values.map((value) => `${head}\n${value}`)),
        first,
      );
      return ids.flatMap((id) => byId.get(id) ?? []);
    });
  }

  get keyColumns(): number[] {
    return this.keys.flatMap(({ columns }) => columns);
  }

  /** How many subjects have a row. */
  get reach(): number {
    return this.groups.filter(({ length }) => length > 0).length;
  }

  /** The most rows that any one image, page or object has. */
  get mostRows(): number {
    let most = 0;
    for (const group of new Set(this.groups.flat()))
      for (const { length } of group.values()) most = Math.max(most, length);
    return most;
  }

  rowsOf(subject: number, within: string): readonly Row[] {
    const groups = this.groups[subject];
    return groups.length === 1
      ? (groups[0].get(within) ?? [])
      : groups.flatMap((group) => group.get(within) ?? []);
  }

  /** The rows that belong to some subject as a whole, and not to a page or an object of it. */
  wholeRows(): Set<Row> {
    return new Set([...new Set(this.groups.flat())].flatMap((group) => group.get('') ?? []));
  }

  /** Each row that belongs to several subjects, with those. */
  shared(): { row: Row; subjects: number[] }[] {
    const claims = this.groups.flatMap((groups, subject) => groups.map((group) => ({ group, subject })));
    return [...groupBy(claims, ({ group }) => group)]
      .filter(([, own]) => own.length > 1)
      .map(([group, own]) => ({
        row: [...group.values()][0][0],
        subjects: own.map(({ subject }) => subject),
      }));
  }

  /** One for each subject that has any in `columns`. Default: every column with a heading that is not a key. */
  clashes(columns: readonly number[] = this.valueColumns()): Clash[] {
    const known = new Map<Group, Omit<Clash, 'subject'> | undefined>();
    return this.groups.flatMap((groups, subject) => {
      if (groups.length === 1 && !known.has(groups[0])) known.set(groups[0], clashIn(groups, columns));
      const clash = groups.length === 1 ? known.get(groups[0]) : clashIn(groups, columns);
      return clash ? { ...clash, subject } : [];
    });
  }

  private valueColumns(): number[] {
    const { table, keyColumns } = this;
    return columnsIn(table.rows).filter(
      (column) => !keyColumns.includes(column) && (table.heading.length === 0 || table.heading[column]),
    );
  }
}

function clashIn(groups: readonly Group[], columns: readonly number[]): Omit<Clash, 'subject'> | undefined {
  for (const within of new Set(groups.flatMap((group) => [...group.keys()]))) {
    const rows = groups.flatMap((group) => group.get(within) ?? []);
    for (const column of rows.length > 1 ? columns : []) {
      const first = rows.find(({ cells }) => cells[column]);
      const other = rows.find(({ cells }) => cells[column] && cells[column] !== first?.cells[column]);
      if (first && other)
        return { within, rows: first.line < other.line ? [first, other] : [other, first], column };
    }
  }
  return undefined;
}
