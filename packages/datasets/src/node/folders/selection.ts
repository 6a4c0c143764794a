// Which of a folder's files are read, and as what.

import type { Subject } from '@gsub/fields/internal';
import { plural } from '@gsub/support/internal';
import picomatch from 'picomatch';
import { DataError, isFormat1, type Reading, SPLITS, type Split, splitChoice } from '../../source.js';
import type { Entry } from '../containers/zip.js';

/** One image or stack: a file, or a file for each channel. */
export interface Item extends Subject {
  readonly entries: readonly Entry[];
  /** Where each slice has files of its own, how many slices. Their files follow one another. */
  readonly depth?: number;
}

/** A pattern without a slash matches a file's name or any of its folders. */
export function matcher(patterns: readonly string[]): (name: string) => boolean {
  const globs = patterns.map((pattern) => pattern.replace(/^\.\/|\/$/g, ''));
  return picomatch(
    globs.flatMap((glob) => (glob.includes('/') ? [glob, `${glob}/**`] : [`**/${glob}`, `**/${glob}/**`])),
    { nocase: true, dot: true },
  );
}

export function included(
  path: string,
  entries: readonly Entry[],
  { include, exclude }: Reading,
): readonly Entry[] {
  if (!include && !exclude) return entries;
  const [isIn, isOut] = [include && matcher(include), exclude && matcher(exclude)];
  const kept = entries.filter(({ name }) => isIn?.(name) !== false && !isOut?.(name));
  if (kept.length > 0 || entries.length === 0) return kept;
  throw new DataError(
    path,
    `\`${include ? 'include' : 'exclude'}\` leaves none of its ${plural(entries.length, 'file')}, such as ${entries[0].name}`,
  );
}

/** The folders of each name, below those that all share. */
export function ownFolders(names: readonly string[]): string[][] {
  const folders = names.map((name) => name.normalize('NFC').split('/').slice(0, -1));
  let shared = 0;
  while (
    folders.length > 0 &&
    folders.every((parts) => parts.length > shared && parts[shared] === folders[0][shared])
  )
    shared++;
  return folders.map((parts) => parts.slice(shared));
}

const PARTS: Record<Split, RegExp> = {
  train: /^train(ing)?$/i,
  val: /^val(id(ation)?)?$/i,
  test: /^(test(ing)?|t10k)$/i,
};

/** Where every file lies in a folder such as train or test, or is a shard or an IDX file named so, those of one part. */
export function ofOnePart(path: string, entries: readonly Entry[], reading: Reading): readonly Entry[] {
  const folders = ownFolders(entries.map(({ name }) => name));
  const isSet = (name: string): boolean => /tfrec|idx3-ubyte/i.test(name);
  const parts = entries.map(({ name }, i) => {
    const words = isSet(name) ? name.split(/[^a-z\d]/i) : folders[i].slice(0, 1);
    return SPLITS.find((split) => words.some((word) => PARTS[split].test(word)));
  });
  const present = SPLITS.filter((split) => parts.includes(split));
  if (parts.includes(undefined) || (isFormat1(reading) && !reading.split && !isSet(entries[0].name)))
    return entries;
  const split = reading.split ?? present.find((name) => name === reading.defaultSplit) ?? present[0];
  if (!present.includes(split))
    throw new DataError(path, `it has no ${split} part. Choose ${splitChoice(present)}`);
  if (!reading.split && present.length > 1)
    reading.notes.push(
      `Read the ${split} part. For another, pass ${splitChoice(present.filter((other) => other !== split))}.`,
    );
  reading.splitRead = split;
  return entries.filter((_, i) => parts[i] === split);
}
