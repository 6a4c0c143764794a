// Files as images, by what their names say: where each is from, and which are the channels and the planes of one.
import { type ParsedName, type ParsedNames, parseNames } from '@gsub/fields/internal';
import { channelsOf, groupBy, listed, naturalOrder, plural } from '@gsub/support/internal';
import { DataError, keepsOldReading, noteOnce, type Reading, report, wantsVolumes } from '../../source.js';
import type { Entry } from '../containers/zip.js';
import { SLICES_NOTE } from '../readers/spacing.js';
import type { Item } from './selection.js';
import { joinBySuffixes, suggestSuffixes } from './suffixes.js';

export interface NameContext {
  readonly home: readonly string[];
  readonly expectsWells: boolean;
}

interface File extends ParsedName {
  readonly entry: Entry;
}

function parse(path: string, entries: readonly Entry[], context: NameContext, reading: Reading): ParsedNames {
  const names = entries.map(({ name }) => name);
  const namePattern = reading.namePattern ?? reading.remembered?.namePattern;
  const parsed = parseNames(names, { ...context, namePattern });
  if (parsed.misfits.length < names.length) return parsed;
  if (reading.namePattern)
    throw new DataError(path, `\`namePattern\` matches none of its files, such as ${names[0]}`);
  noteOnce(reading, `The run's name pattern, ${namePattern}, matches none of these files.`);
  return parseNames(names, context);
}

const itemOf = ({ entry, origin, rivalWells }: File): Item => ({
  name: entry.name,
  entries: [entry],
  origin,
  rivalWells,
});

/** The channels to join, in order: those that the run joined, or else all. Empty where each file is to stay an image. */
function channelsToJoin(path: string, files: readonly File[], reading: Reading): readonly string[] {
  const present = [...new Set(files.flatMap(({ origin }) => origin.channel ?? []))].sort(naturalOrder());
  const { remembered } = reading;
  const wanted = remembered?.channelNames;
  if (wanted?.every((channel) => present.includes(channel))) return wanted;
  if (wanted && present.length > 0 && present.length !== wanted.length)
    throw new DataError(
      path,
      `the run joins the channels ${listed(wanted)}, and these files have ${listed(present)}. Name theirs with \`channelSuffixes\``,
    );
  if (present.length < 2 || keepsOldReading(reading, 'that the files are named as channels')) return [];
  if (!remembered || channelsOf(remembered.source.shape) === present.length) return present;
  throw new DataError(
    path,
    `its files are the channels ${listed(present)}, and the run has ${plural(channelsOf(remembered.source.shape), 'channel')}. Choose with \`include\`, or read each file alone with \`namePattern: 'none'\``,
  );
}

/** Why some files are not one for each channel of each plane, if they are not. */
function gapIn(
  planes: readonly (readonly File[])[],
  channels: readonly (string | undefined)[],
): string | undefined {
  for (const files of planes)
    for (const channel of channels) {
      const { length } = files.filter(({ origin }) => channel === undefined || origin.channel === channel);
      if (length !== 1)
        return `it has ${plural(length, 'file')} for ${channel ?? `plane ${files[0].origin.plane}`}`;
    }
  const numbers = planes.map(([{ origin }]) => Number(origin.plane));
  const lost = numbers.findIndex((number, i) => i > 0 && number > numbers[i - 1] + 1);
  return lost < 0 ? undefined : `it has no file for plane ${numbers[lost - 1] + 1}`;
}

function joinByNames(
  files: readonly File[],
  channels: readonly string[],
  inDepth: boolean,
  { skipped }: Reading,
): Item[] {
  const order = naturalOrder();
  const nameOf = ({ origin, entry, ofAllChannels, ofAllPlanes }: File): string =>
    (inDepth && origin.plane ? ofAllPlanes : origin.channel && ofAllChannels) || entry.name;
  const wanted = files.filter(
    ({ origin }) => channels.length === 0 || channels.includes(origin.channel ?? ''),
  );
  const isWanted = new Set(wanted);
  for (const { entry } of files.filter((file) => !isWanted.has(file)))
    skipped.push({ name: entry.name, reason: `it is none of the channels ${listed(channels)}` });
  return [...groupBy(wanted, nameOf)].flatMap(([name, own]) => {
    const planes = [...groupBy(own, ({ origin }) => origin.plane ?? '')]
      .sort(([a], [b]) => order(a, b))
      .map(([, same]) => same);
    const gap = gapIn(planes, channels.length > 0 ? channels : [undefined]);
    if (gap) {
      skipped.push({ name, reason: gap });
      return [];
    }
    const place = ({ origin }: File): number => channels.indexOf(origin.channel ?? '');
    const entries = planes
      .flatMap((same) => same.toSorted((a, b) => place(a) - place(b)))
      .map(({ entry }) => entry);
    const depth = planes.length > 1 ? planes.length : undefined;
    const origin = { ...own[0].origin, channel: undefined, ...(depth && { plane: undefined }) };
    return entries.length > 1
      ? { name, entries, depth, origin, aliases: entries.map((entry) => entry.name) }
      : itemOf(own[0]);
  });
}

export function itemsOf(path: string, all: readonly Entry[], context: NameContext, reading: Reading): Item[] {
  const { notes } = reading;
  const { names, namings, misfits } = parse(path, all, context, reading);
  report(reading, { namings });
  if (misfits.length > 0)
    notes.push(`The name pattern does not match ${plural(misfits.length, 'file')}: ${listed(misfits, 3)}.`);
  let files = all.map((entry, i): File => ({ ...names[i], entry }));
  const thumbnails = files.filter(({ isThumbnail }) => isThumbnail).length;
  if (
    thumbnails > 0 &&
    thumbnails < files.length &&
    !keepsOldReading(reading, 'which files are thumbnails')
  ) {
    files = files.filter(({ isThumbnail }) => !isThumbnail);
    notes.push(`Left out ${plural(thumbnails, 'thumbnail')}.`);
  }
  const entries = files.map(({ entry }) => entry);

  const bySuffixes = joinBySuffixes(path, entries, reading);
  if (bySuffixes) {
    // One channel's files alone, or a folder for each channel would pass for a plate.
    const firsts = parse(
      path,
      bySuffixes.map((item) => item.entries[0]),
      context,
      reading,
    ).names;
    return bySuffixes.map((item, i) => ({
      ...item,
      aliases: item.entries.length > 1 ? item.entries.map(({ name }) => name) : undefined,
      origin: { ...firsts[i].origin, channel: undefined },
      rivalWells: firsts[i].rivalWells,
    }));
  }

  const channels = channelsToJoin(path, files, reading);
  const hasPlanes =
    new Set(files.flatMap(({ origin, ofAllPlanes }) => (ofAllPlanes && origin.plane) || [])).size > 1;
  const inDepth = hasPlanes && wantsVolumes(reading);
  if (hasPlanes && !inDepth) noteOnce(reading, SLICES_NOTE);
  if (channels.length === 0 && !inDepth) {
    suggestSuffixes(entries, reading);
    return files.map(itemOf);
  }
  const items = joinByNames(files, channels, inDepth, reading);
  if (items.length === 0) {
    const { name, reason } = reading.skipped.at(-1) as Reading['skipped'][number];
    throw new DataError(
      path,
      `no image has all its files. ${name}: ${reason}. Choose channels with \`include\``,
    );
  }
  if (channels.length > 0) {
    reading.channelNames = channels;
    const by = namings.length > 0 ? `as ${listed(namings)} names them` : 'by the name pattern';
    notes.push(
      `Joined the channels ${listed(channels)}, ${by}. To read each file alone, pass \`namePattern: 'none'\`.`,
    );
  }
  return items;
}
