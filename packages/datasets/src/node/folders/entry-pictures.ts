import { stackChannels } from '../../arrays/pictures.js';
import { DataError, named, type Picture, type Reading } from '../../source.js';
import { openInput } from '../containers/input.js';
import type { Entry } from '../containers/zip.js';
import { openReader } from '../readers/catalogue.js';
import type { Item } from './selection.js';

/** The images of one file, which errors call `file`. Each page of a stack gets its number after the entry's name. */
export async function* entryPictures(file: string, entry: Entry, reading: Reading): AsyncGenerator<Picture> {
  try {
    const input = await openInput(file, entry);
    const { holds, read } = await openReader(input);
    const isNamed = reading.inFolder || holds !== 'arrays';
    const nameOf = ({ name }: Picture, page?: number): string | undefined =>
      !isNamed
        ? name
        : name && holds !== 'arrays'
          ? `${entry.name}/${name}`
          : (name ?? (page ? `${entry.name}#${page}` : entry.name));
    // The first waits for the second, which tells whether it is a page.
    let first: Picture | undefined;
    let page = 0;
    for await (const picture of read(input, reading)) {
      if (++page === 1) first = picture;
      else {
        if (first) yield { ...first, name: nameOf(first, 1), file: entry.name };
        first = undefined;
        yield { ...picture, name: nameOf(picture, page), file: entry.name };
      }
    }
    if (first) yield { ...first, name: nameOf(first), file: entry.name };
  } catch (error) {
    throw named(file, error);
  }
}

/** An item's images, with its files' pages joined as channels. */
export async function* joinedPictures({ name, entries }: Item, reading: Reading): AsyncGenerator<Picture> {
  const streams = entries.map((entry) => entryPictures(entry.name, entry, reading));
  try {
    for (;;) {
      const parts: Picture[] = [];
      for (const stream of streams) parts.push((await stream.next()).value);
      if (!parts.some(Boolean)) return;
      if (!parts.every(Boolean)) throw new DataError(name, 'its channels have different numbers of pages');
      yield {
        ...stackChannels(name, parts.map(asStain)),
        name: name + (/#\d+$/.exec(parts[0].name ?? '')?.[0] ?? ''),
        file: name,
      };
    }
  } finally {
    for (const stream of streams) await stream.return(undefined);
  }
}

/** Microscopes often export one stain as a picture in one colour. */
function asStain(picture: Picture): Picture {
  const [height, width, channels] = picture.shape;
  if (channels - Number(picture.alpha ?? false) !== 3) return picture;
  const values = picture.values.slice(0, height * width);
  for (let i = 0, at = 0; i < values.length; i++, at += channels)
    values[i] = Math.max(picture.values[at], picture.values[at + 1], picture.values[at + 2]);
  return { ...picture, shape: [height, width, 1], values, alpha: false };
}
