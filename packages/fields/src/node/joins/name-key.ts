// A column of file names, which may have a longer path than the images, a shorter one, or no extension.
import { groupBy } from '@gsub/support/internal';
import { areOfOneSeries, plainForm, stemOf } from '../../origins/words.js';
import { columnsCalled, columnsIn, type Row } from '../tables/table.js';
import { type Images, type Key, WITHIN } from './key.js';

const partsOf = (path: string): string[] =>
  path
    .normalize('NFC')
    .split(/[\\/]/)
    .filter((part) => part && part !== '.');

/** A file's own name in the ways that it may be written, from the most exact. */
function spellingsOf(file: string): string[] {
  const stems = [file.replace(/\.[^./#:]+(?=(#\d+)?$)/, ''), stemOf(file)];
  return [...new Set([file, ...stems, stems[0].replace(/^0+(?=\d+$)/, '')])];
}

interface Match {
  readonly id: string;
  readonly subjects: readonly number[];
  readonly within: string;
  /** How many of the first folders of the image's path the cell does not have. */
  readonly unmatched: number;
  /** Whether it has another folder in place of one. */
  readonly isElsewhere: boolean;
}

interface File {
  readonly subject: number;
  /** The parts of its name, and one spelling of the last. */
  readonly own: readonly string[];
  readonly spelling: string;
}

/** By each end of a path, the files that have it. Ends in lower case begin with a null. */
type Ends = Map<string, { subject: number; path: readonly string[]; own: number }[]>;

export class NameIndex {
  /** Both are by a file's spelling in lower case. Ends are worked out only for those that a cell has. */
  private readonly files: Map<string, File[]>;
  private readonly ends = new Map<string, Ends>();
  private readonly known = new Map<string, Omit<Match, 'within'> | undefined>();

  constructor(private readonly images: Images) {
    const files = images.subjects.flatMap(({ name, aliases = [] }, subject) =>
      [name, ...aliases]
        .map(partsOf)
        .flatMap((own) => spellingsOf(own.at(-1) ?? '').map((spelling) => ({ subject, own, spelling }))),
    );
    this.files = groupBy(files, ({ spelling }) => spelling.toLowerCase());
  }

  /** Undefined where the cell names no image. */
  match(cell: string): Match | undefined {
    const [, page = '', object = ''] = (/[#:]/.test(cell) && WITHIN.exec(cell)) || [];
    for (const within of object && !this.images.areCut ? [''] : new Set(['', object, page + object])) {
      const path = cell.slice(0, cell.length - within.length);
      if (
        !this.files.has(path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).toLowerCase())
      )
        continue;
      if (!this.known.has(path)) this.known.set(path, this.matchPath(partsOf(path)));
      const found = this.known.get(path);
      if (found) return { ...found, within };
    }
    return undefined;
  }

  private endsOf(file: string): Ends {
    const known = this.ends.get(file);
    if (known) return known;
    const entries = (this.files.get(file) ?? []).flatMap(({ subject, own, spelling }) => {
      const path = [...this.images.home, ...own];
      return path
        .map((_, i) => [...path.slice(i, -1), spelling].join('/'))
        .flatMap((end) => [end, `\0${end.toLowerCase()}`])
        .map((end) => ({ end, subject, path, own: own.length }));
    });
    const ends = groupBy(entries, ({ end }) => end);
    this.ends.set(file, ends);
    return ends;
  }

  private matchPath(parts: readonly string[]): Omit<Match, 'within'> | undefined {
    const ends = this.endsOf((parts.at(-1) ?? '').toLowerCase());
    for (let first = 0; first < parts.length; first++) {
      const end = parts.slice(first).join('/');
      const id = ends.has(end) ? end : `\0${end.toLowerCase()}`;
      const all = ends.get(id);
      if (!all) continue;
      const depth = parts.length - first;
      const exact = all.filter(({ own }) => own === depth);
      const found = exact.length > 0 ? exact : all;
      const { path } = found[0];
      const [theirs, ours] = [parts[first - 1], path[path.length - depth - 1]];
      if (theirs && ours && areOfOneSeries(plainForm(theirs), plainForm(ours))) return undefined;
      const subjects = [...new Set(found.map(({ subject }) => subject))];
      return { id, subjects, unmatched: path.length - depth, isElsewhere: Boolean(theirs && ours) };
    }
    return undefined;
  }
}

/** By cell, what a column's cells name. Where some paths agree further than others, those others are of other folders. */
function matchesIn(rows: readonly Row[], column: number, index: NameIndex): Map<string, Match> {
  const matches = new Map<string, Match>();
  for (const { cells } of rows) {
    const match = cells[column] ? index.match(cells[column]) : undefined;
    if (match) matches.set(cells[column], match);
  }
  const least = [...matches.values()].reduce(
    (fewest, { unmatched }) => Math.min(fewest, unmatched),
    Infinity,
  );
  return new Map(
    [...matches].filter(([, { isElsewhere, unmatched }]) => !isElsewhere || unmatched === least),
  );
}

const isBare = (cell: string): boolean => /^\d+(:\d+)?$/.test(cell);

/** The column that names the most images, the first row in which it does, and whether only by bare numbers. */
export function nameColumnIn(
  rows: readonly Row[],
  index: NameIndex,
): { column: number; first: number; isBare: boolean } | undefined {
  const heading = rows[0]?.cells ?? [];
  const found = columnsIn(rows).map((column) => {
    const matches = matchesIn(rows, column, index);
    // A whole file name outweighs a bare number, which a column of row numbers or labels could match too.
    const weight = [...matches.keys()].reduce((sum, cell) => sum + (isBare(cell) ? 1 : 2), 0);
    return { column, matches, weight };
  });
  const isUnique = (column: number): boolean => {
    const cells = rows.slice(1).flatMap((row) => row.cells[column] || []);
    return new Set(cells).size === cells.length;
  };
  // pandas and R number the rows in a first column with no heading. It names the images only if no other can.
  const isIndex =
    /^(|index|unnamed: 0)$/i.test(heading[0] ?? '') &&
    rows.slice(1).every(({ cells }) => /^\d*$/.test(cells[0] ?? ''));
  const labels = columnsCalled(heading, 'label');
  const hasOtherKey =
    isIndex &&
    found.length > 2 &&
    found.some(
      ({ column, weight }) => column > 0 && weight > 0 && !labels.includes(column) && isUnique(column),
    );
  // In a table of objects, their numbers may match more of the files' than the files' own column does.
  const objects = columnsCalled(heading, 'object');
  const named = columnsCalled(heading, 'name').filter(
    (column) => heading[column] && found[column].weight > 0,
  );
  const isBeside = ({ column }: { column: number }): boolean =>
    named.length > 0 && [...objects, ...labels].includes(column);
  const [best] = found
    .slice(Number(hasOtherKey))
    .filter((one) => one.weight > 0 && !isBeside(one))
    .sort((a, b) => b.weight - a.weight);
  if (!best || found.length < 2) return undefined;
  const onlyBare = [...best.matches.keys()].every(isBare);
  const column = onlyBare && named.length > 0 && !named.includes(best.column) ? named[0] : best.column;
  return {
    column,
    first: rows.findIndex(({ cells }) => found[column].matches.has(cells[column])),
    isBare: onlyBare,
  };
}

export function nameKey(rows: readonly Row[], column: number, index: NameIndex): Key {
  const matches = matchesIn(rows, column, index);
  const byId = new Map([...matches.values()].map(({ id, subjects }) => [id, subjects]));
  const bySubject = groupBy(
    [...byId].flatMap(([id, subjects]) => subjects.map((subject) => ({ id, subject }))),
    ({ subject }) => subject,
  );
  return {
    kind: 'name',
    columns: [column],
    ofRow: (cells) => matches.get(cells[column])?.id,
    ofSubject: (subject) => bySubject.get(subject)?.map(({ id }) => id) ?? [],
    withinOf: (cells) => matches.get(cells[column])?.within ?? '',
  };
}
