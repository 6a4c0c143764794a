// Which of a folder's files are read, and as what.
import { plural } from '@gsub/support/internal';
import picomatch from 'picomatch';
import { DataError, isFormat1, type Reading, SPLITS, type Split, splitChoice } from '../../source.js';
import type { Entry } from '../containers/zip.js';

/** One image or stack: a file, or a file for each channel. */
export interface Item {
  readonly name: string;
  readonly entries: readonly Entry[];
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

/** What comes before and after the last `suffix` in a name, where no letter or digit runs on from it. */
function around(name: string, suffix: string): [string, string] | undefined {
  const text = suffix.replace(/[^\w]/g, '\\$&');
  const found = new RegExp(
    `^(.*)${text}(${/\d$/.test(suffix) ? '(?!\\d)' : /[a-z]$/i.test(suffix) ? '(?![a-z\\d])' : ''}.*)$`,
    's',
  ).exec(name);
  return found ? [found[1], found[2]] : undefined;
}

function grouped(
  entries: readonly Entry[],
  suffixes: readonly string[],
  keyOf: (before: string, after: string) => string,
): Map<string, Entry[][]> {
  const groups = new Map<string, Entry[][]>();
  const longestFirst = [...suffixes.keys()].sort((a, b) => suffixes[b].length - suffixes[a].length);
  for (const entry of entries) {
    const channel = longestFirst.find((i) => around(entry.name, suffixes[i]));
    if (channel === undefined) continue;
    const key = keyOf(...(around(entry.name, suffixes[channel]) as [string, string]));
    const group = groups.get(key) ?? suffixes.map(() => []);
    group[channel].push(entry);
    groups.set(key, group);
  }
  return groups;
}

const isWhole = (group: readonly Entry[][]): boolean => group.every(({ length }) => length === 1);

/** Says where files look like the channels of fewer images: the same names, each with a few endings. */
function suggestSuffixes(entries: readonly Entry[], { notes }: Reading): void {
  const ENDING =
    /[_-](w\d|ch?\d\d?|[a-z]|dapi|gfp|rfp|fitc|tritc|cy[357]|dna|red|green|blue)(?=(_[\da-f-]{36})?\.\w+$)/i;
  const endings = entries.slice(0, 600).map(({ name }) => ENDING.exec(name)?.[0]);
  const suffixes = [...new Set(endings)] as string[];
  if (endings.includes(undefined) || suffixes.length < 2 || suffixes.length > 8) return;
  if ([...grouped(entries.slice(0, 600), suffixes, (before) => before).values()].slice(0, 50).every(isWhole))
    notes.push(
      `Read each file as an image. If they are channels, join them with \`channelSuffixes: ['${suffixes.join("', '")}']\`.`,
    );
}

export function joinChannels(path: string, entries: readonly Entry[], reading: Reading): Item[] {
  const suffixes = reading.channelSuffixes ?? reading.remembered?.channelSuffixes ?? [];
  // Some instruments put a new serial number after each suffix.
  const [groups] = [
    (before: string, after: string) => before + after.replace(/\.\w+$/, ''),
    (before: string) => before,
  ]
    .map((keyOf) => grouped(entries, suffixes, keyOf))
    .sort((a, b) => [...b.values()].filter(isWhole).length - [...a.values()].filter(isWhole).length);
  if (![...groups.values()].some(isWhole)) {
    if (reading.channelSuffixes)
      throw new DataError(
        path,
        `no image has one file for each of ${suffixes.join(', ')} in \`channelSuffixes\`. Its files have names such as ${entries[0].name}`,
      );
    suggestSuffixes(entries, reading);
    return entries.map((entry) => ({ name: entry.name, entries: [entry] }));
  }
  reading.joinedBy = suffixes;
  const used = new Set([...groups.values()].flat(2));
  for (const { name } of entries.filter((entry) => !used.has(entry)))
    reading.skipped.push({ name, reason: 'it has none of the suffixes' });
  return [...groups].flatMap(([key, group]) => {
    const name = key.replace(/^[/_-]+|[_-]+$/g, '').replaceAll('//', '/') || group.flat()[0].name;
    const odd = group.findIndex(({ length }) => length !== 1);
    if (odd >= 0)
      reading.skipped.push({
        name,
        reason: `it has ${plural(group[odd].length, 'file')} for ${suffixes[odd]}`,
      });
    return odd < 0 ? { name, entries: group.flat() } : [];
  });
}
