// Columns whose cells are words of the images' paths, such as a mouse, a day or a plate.
import { range } from '@gsub/support/internal';
import { numberIn } from '../../origins/namings.js';
import { joined, plainForm, plateForm, stemOf, wordsOf } from '../../origins/words.js';
import { plainHeading, type Table } from '../tables/table.js';
import type { Images, Key } from './key.js';

/** A cell may stand for this many words in a row. */
const LONGEST_RUN = 6;

/** The runs of words in a path, as plain forms, by their number of words from the most. */
function runsIn(path: string): string[][] {
  const parts = stemOf(path).split('/').map(wordsOf);
  return range(LONGEST_RUN).map((fewer) => {
    const length = LONGEST_RUN - fewer;
    return parts.flatMap((words) =>
      range(Math.max(0, words.length - length + 1)).map((i) => joined(words.slice(i, i + length))),
    );
  });
}

/** The longest runs that `read` makes a known value of. */
function longestIn(
  path: string,
  known: ReadonlySet<string>,
  read: (run: string) => string | undefined,
): string[] {
  for (const runs of runsIn(path)) {
    const found = runs.map(read).filter((value) => value !== undefined && known.has(value));
    if (found.length > 0) return [...new Set(found as string[])];
  }
  return [];
}

const hasLetter = (text: string): boolean => /\p{L}/u.test(text);

/** Every run of words with a letter in any subject's name. */
export const wordsAmong = ({ subjects }: Images): Set<string> =>
  new Set(subjects.flatMap(({ name }) => runsIn(name).flat().filter(hasLetter)));

function cached(read: (index: number) => readonly string[]): Key['ofSubject'] {
  const known: (readonly string[])[] = [];
  return (index) => {
    known[index] ??= read(index);
    return known[index];
  };
}

/** A bare number counts only after the start of its heading: 3 under "day" is day3 or d3. */
export function wordKey({ heading, rows }: Table, column: number, { subjects }: Images): Key {
  const known = new Set([...new Set(rows.map(({ cells }) => cells[column] ?? ''))].map(plainForm));
  const title = plainHeading(heading[column]);
  const read = (run: string): string | undefined => {
    const [, letters, number] = /^(\p{L}+)(\d+)$/u.exec(run) ?? [];
    if (!known.has(run) && letters && title.startsWith(letters)) return number;
    return hasLetter(run) || run.length > 3 ? run : undefined;
  };
  return {
    kind: 'other',
    columns: [column],
    ofRow: (cells) => plainForm(cells[column] ?? '') || undefined,
    ofSubject: cached((index) => longestIn(subjects[index].name, known, read)),
  };
}

/** An image's plate is the one that its origin says, or else a word of its path. */
export function plateKey({ rows }: Table, column: number, { subjects, home }: Images): Key {
  const forms = new Map(
    [...new Set(rows.map(({ cells }) => cells[column] ?? ''))].map((cell) => [cell, plateForm(cell)]),
  );
  const known = new Set(forms.values());
  const read = (run: string): string | undefined =>
    hasLetter(run) || run.length > 3 ? plateForm(run) : undefined;
  const isOnePlate = new Set(subjects.map(({ origin }) => origin?.plate)).size === 1;
  const atHome = isOnePlate ? longestIn(`${home.join('/')}/`, known, read) : [];
  const ofSubject = (index: number): readonly string[] => {
    const { name, origin } = subjects[index];
    const own = plateForm(origin?.plate ?? '');
    if (own && known.has(own)) return [own];
    // P02 may be the image's own well.
    const isWell = (run: string): boolean => run === plainForm(origin?.well ?? '');
    const found = longestIn(name, known, (run) => (isWell(run) ? undefined : read(run)));
    // A plate that has a number of its own is not the one that a folder above it names.
    return found.length > 0 || /^\d+$/.test(own) ? found : atHome;
  };
  return {
    kind: 'plate',
    columns: [column],
    ofRow: (cells) => forms.get(cells[column]) || undefined,
    ofSubject: cached(ofSubject),
  };
}

export function placeKey(column: number, part: 'site' | 'plane' | 'time', { subjects }: Images): Key {
  const formOf = (text = ''): string =>
    plainForm(numberIn(text.replace(/\.0$/, '')) ?? '').replace(/^(site|field|fov)/, '');
  return {
    kind: 'other',
    columns: [column],
    ofRow: (cells) => formOf(cells[column]) || undefined,
    ofSubject: (index) => [formOf(subjects[index].origin?.[part])],
  };
}
