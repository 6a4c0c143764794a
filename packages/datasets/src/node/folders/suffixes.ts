// Files that are joined as channels by the suffixes that the user names.
import { GUID } from '@gsub/fields/internal';
import { plural } from '@gsub/support/internal';
import { DataError, type Reading } from '../../source.js';
import type { Entry } from '../containers/zip.js';
import type { Item } from './selection.js';

const ANY_GUID = GUID.source.replaceAll('a-f', 'a-fA-F');

/** What comes before and after the last `suffix` in a name, where nothing but a GUID runs on from it. */
function around(name: string, suffix: string): [string, string] | undefined {
  const text = suffix.replace(/[^\w]/g, '\\$&');
  const found = new RegExp(
    `^(.*)${text}(${/\d$/.test(suffix) ? `(?=${ANY_GUID}|(?!\\d))` : /[a-z]$/i.test(suffix) ? '(?![a-z\\d])' : ''}.*)$`,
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
export function suggestSuffixes(entries: readonly Entry[], { notes }: Reading): void {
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

/** Undefined where there are no suffixes, or the run's do not fit these files. */
export function joinBySuffixes(
  path: string,
  entries: readonly Entry[],
  reading: Reading,
): Item[] | undefined {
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
    return undefined;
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
