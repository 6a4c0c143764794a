import { channelsOf, gridOf, isVolume, shapeOn, sizeOf } from '@gsub/support/internal';
import { stackChannels, stackSlices } from '../../arrays/pictures.js';
import { DataError, named, type Picture, type Pictures, type Reading, wantsVolumes } from '../../source.js';
import { openInput } from '../containers/input.js';
import type { Entry } from '../containers/zip.js';
import { openReader } from '../readers/catalogue.js';
import type { Reader } from '../readers/reader.js';
import type { Item } from './selection.js';

/** A reader that knows no depth gives slices, and all of a file's are then one volume. */
async function* asVolumes(file: string, pictures: Pictures): AsyncGenerator<Picture> {
  const all = (async function* () {
    yield* pictures;
  })();
  const { value: first } = await all.next();
  if (!first) return;
  const whole = (async function* () {
    try {
      yield first;
      yield* all;
    } finally {
      await all.return(undefined);
    }
  })();
  if (isVolume(first.shape)) yield* whole;
  else yield await stackSlices(file, whole);
}

async function open(
  file: string,
  entry: Entry,
  reading: Reading,
): Promise<{ holds: Reader['holds']; pictures: Pictures }> {
  if (entry.held) {
    const { heldPictures } = await import('./held-pictures.js');
    return { holds: 'arrays', pictures: heldPictures(file, entry.held, reading, entryPictures) };
  }
  const input = await openInput(file, entry);
  const { holds, read } = await openReader(input);
  return { holds, pictures: read(input, reading) };
}

/** The images of one file, which errors call `file`. Each page of a stack gets its number after the entry's name. */
export async function* entryPictures(file: string, entry: Entry, reading: Reading): AsyncGenerator<Picture> {
  try {
    const { holds, pictures } = await open(file, entry, reading);
    const isNamed = reading.inFolder || holds !== 'arrays';
    const nameOf = ({ name }: Picture, page?: number): string | undefined =>
      !isNamed
        ? name
        : name && holds !== 'arrays'
          ? `${entry.name}/${name}`
          : (name ?? (page ? `${entry.name}#${page}` : entry.name));
    // An image with a name of its own, such as a plate's site, is not a page of its file.
    const placed = (picture: Picture, page?: number): Picture => ({
      ...picture,
      name: nameOf(picture, page),
      file: entry.name,
      page:
        picture.name && holds !== 'arrays' ? Number(/#(\d+)$/.exec(picture.name)?.[1]) || undefined : page,
    });
    // The first waits for the second, which tells whether it is a page.
    let first: Picture | undefined;
    let page = 0;
    for await (const picture of wantsVolumes(reading) ? asVolumes(file, pictures) : pictures) {
      if (++page === 1) first = picture;
      else {
        if (first) yield placed(first, 1);
        first = undefined;
        yield placed(picture, page);
      }
    }
    if (first) yield placed(first);
  } catch (error) {
    throw named(file, error);
  }
}

/** Some files' pages, joined as channels. */
async function* joinedPictures(
  name: string,
  entries: readonly Entry[],
  reading: Reading,
): AsyncGenerator<Picture> {
  const streams = entries.map((entry) => entryPictures(entry.name, entry, { ...reading, isJoining: true }));
  try {
    for (;;) {
      const parts: Picture[] = [];
      for (const stream of streams) parts.push((await stream.next()).value);
      if (!parts.some(Boolean)) return;
      if (!parts.every(Boolean)) throw new DataError(name, 'its channels have different numbers of pages');
      yield {
        ...(parts.length > 1 ? stackChannels(name, parts.map(asStain)) : parts[0]),
        page: parts[0].page,
        origin: parts[0].origin,
        name: name + (/#\d+$/.exec(parts[0].name ?? '')?.[0] ?? ''),
        file: name,
      };
    }
  } finally {
    for (const stream of streams) await stream.return(undefined);
  }
}

/** An item's images, whether it is one file, a file for each channel, or those for each slice too. */
export async function* itemPictures(
  { name, entries, depth }: Item,
  reading: Reading,
): AsyncGenerator<Picture> {
  if (!depth)
    return yield* entries.length > 1
      ? joinedPictures(name, entries, reading)
      : entryPictures(name, entries[0], reading);
  const channels = entries.length / depth;
  async function* slices(): AsyncGenerator<Picture> {
    for (let first = 0; first < entries.length; first += channels)
      yield* joinedPictures(name, entries.slice(first, first + channels), { ...reading, volumes: false });
  }
  yield { ...(await stackSlices(name, slices(), { depth })), name, file: name };
}

/** Microscopes often export one stain as a picture in one colour. */
function asStain(picture: Picture): Picture {
  const [grid, channels] = [gridOf(picture.shape), channelsOf(picture.shape)];
  if (channels - Number(picture.alpha ?? false) !== 3) return picture;
  const values = picture.values.slice(0, sizeOf(grid));
  for (let i = 0, at = 0; i < values.length; i++, at += channels)
    values[i] = Math.max(picture.values[at], picture.values[at + 1], picture.values[at + 2]);
  return { ...picture, shape: shapeOn(grid, 1), values, alpha: false };
}
