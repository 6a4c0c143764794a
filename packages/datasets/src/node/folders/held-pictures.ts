// The images that another program holds, in its order. None is ever skipped, since that program counts on a row for each.
import { statSync } from 'node:fs';
import { parseNames } from '@gsub/fields/internal';
import { DataError, expectImages, named, type Picture, type Reading } from '../../source.js';
import { entryOnDisk, inputOfBytes } from '../containers/input.js';
import type { Entry, HeldImages } from '../containers/zip.js';
import { read as readNpy } from '../readers/arrays/npy.js';

type ReadEntry = (file: string, entry: Entry, reading: Reading) => AsyncIterable<Picture>;

function picturesOfItem(
  item: Buffer | string,
  file: string,
  reading: Reading,
  readEntry: ReadEntry,
): AsyncIterable<Picture> {
  if (typeof item !== 'string') return readNpy(inputOfBytes(file, item), reading);
  try {
    return readEntry(item, entryOnDisk(item, item, item, statSync(item).size), reading);
  } catch (error) {
    throw named(item, error);
  }
}

async function* listedPictures(
  path: string,
  items: readonly (Buffer | string)[],
  reading: Reading,
  readEntry: ReadEntry,
): AsyncGenerator<Picture> {
  expectImages(reading, items.length);
  const inner = { ...reading, inFolder: true, isOneOfMany: true, layout: reading.layout?.replace(/n/i, '') };
  for (const [index, item] of items.entries()) {
    const file = typeof item === 'string' ? item : `${path}[${index}]`;
    let only: Picture | undefined;
    for await (const picture of picturesOfItem(item, file, inner, readEntry)) {
      if (only)
        throw new DataError(
          file,
          'it has several images, and an item of a list must be one. Name its axes with `layout`, or pass `volumes`',
        );
      only = picture;
    }
    if (!only) throw new DataError(file, 'it holds no images');
    yield { ...only, isPlainPage: undefined };
  }
}

/** @param readEntry Reads a file that a list names. */
export async function* heldPictures(
  path: string,
  { arrays, names, labels }: HeldImages,
  reading: Reading,
  readEntry: ReadEntry,
): AsyncGenerator<Picture> {
  const namePattern = reading.namePattern ?? reading.remembered?.namePattern;
  const parsed = names && parseNames(names, { namePattern, expectsWells: reading.expectsWells });
  if (reading.namePattern && parsed?.misfits.length === names?.length)
    throw new DataError(path, '`namePattern` matches none of its `names`');
  const pictures = Buffer.isBuffer(arrays)
    ? readNpy(inputOfBytes(path, arrays), reading)
    : listedPictures(path, arrays, reading, readEntry);
  let count = 0;
  for await (const picture of pictures) {
    const { channel: _, label, ...origin } = parsed?.names[count]?.origin ?? {};
    yield {
      ...picture,
      name: names?.[count],
      label: labels ? (labels[count] ?? undefined) : label,
      origin: Object.keys(origin).length > 0 ? origin : picture.origin,
    };
    count++;
  }
  for (const [what, list] of Object.entries({ names, labels }))
    if (list && list.length !== count)
      throw new DataError(path, `it has ${list.length} ${what} for ${count} images`);
}
