import { createReadStream } from 'node:fs';
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { naturalOrder } from '../natural-order.js';
import { DataError, named, type Picture, type Reading } from '../source.js';
import { ByteReader } from './containers/byte-reader.js';
import { type Entry, readEntry, withReader } from './containers/zip.js';
import { readLabelTable } from './label-table.js';
import { decodeImage, IMAGE_EXTENSIONS, isImage } from './readers/image-file.js';

/** What operating systems leave beside people's files. */
export const isLitter = (name: string): boolean =>
  /(^|\/)(\.(?!\.?\/)|(__MACOSX|@eaDir|\$RECYCLE\.BIN)(\/|$)|(thumbs\.db|desktop\.ini)$)/i.test(name);

/** Follows links, but not back into a folder that it is inside. Paths stay bytes, since a name need not be UTF-8. */
export async function listFolder(root: string, { skipped }: Reading): Promise<Entry[]> {
  const entries: Entry[] = [];
  const walk = async (folder: Buffer, prefix: string, inside: readonly string[]): Promise<void> => {
    const real = await realpath(folder, 'latin1');
    if (inside.includes(real)) return;
    for (const part of await readdir(folder, 'buffer')) {
      const [path, name] = [Buffer.concat([folder, Buffer.from('/'), part]), prefix + part.toString()];
      if (isLitter(name)) continue;
      try {
        const info = await stat(path);
        const open = async (): Promise<ByteReader> =>
          new ByteReader(join(root, name), createReadStream(path), info.size);
        if (info.isDirectory()) await walk(path, `${name}/`, [...inside, real]);
        else if (info.isFile()) entries.push({ name, size: info.size, open });
      } catch (error) {
        skipped.push({ name, reason: named(name, error).reason });
      }
    }
  };
  await walk(Buffer.from(root), '', []);
  return entries;
}

/** Each image's folder, below the folders that all share. */
function folderLabels(names: readonly string[]): (string | undefined)[] {
  const folders = names.map((name) => name.normalize('NFC').split('/').slice(0, -1));
  let shared = 0;
  while (folders.every((parts) => parts.length > shared && parts[shared] === folders[0][shared])) shared++;
  return folders.map((parts) => parts.slice(shared).join('/') || undefined);
}

async function labelsFor(
  path: string,
  names: string[],
  others: Entry[],
  reading: Reading,
): Promise<(string | undefined)[]> {
  const { labels: given, notes } = reading;
  if (given !== undefined)
    return readLabelTable(
      await readFile(given).catch((error) => Promise.reject(named(given, error))),
      given,
      names,
      reading,
    );
  const tables = others.filter(({ name }) => /(^|\/)labels\.[ct]sv$/i.test(name));
  if (tables.length !== 1) {
    const [table] = others.filter(({ name }) => /\.[ct]sv$/i.test(name));
    if (table) notes.push(`To take labels from ${table.name}, pass it with \`labels\`.`);
    return folderLabels(names);
  }
  others.splice(others.indexOf(tables[0]), 1);
  return readLabelTable(await readEntry(tables[0]), join(path, tables[0].name), names, reading);
}

/** Decoding runs on libuv's threads, so a few files are kept in flight. */
const AHEAD = 4;

/** The images of a folder or a zip, in natural order. One that cannot be read is skipped, with its reason. */
export async function* folderPictures(
  path: string,
  entries: readonly Entry[],
  reading: Reading,
): AsyncGenerator<Picture> {
  const order = naturalOrder();
  const [images, others]: Entry[][] = [[], []];
  for (const entry of entries.toSorted((a, b) => order(a.name, b.name))) {
    const sniff = (): Promise<boolean> =>
      withReader(entry.open, async (reader) => isImage(await reader.peek(12))).catch(() => false);
    (IMAGE_EXTENSIONS.test(entry.name) || (await sniff()) ? images : others).push(entry);
  }
  if (images.length === 0) {
    const hint = others.length > 0 ? `, only other files such as ${others[0].name}` : '';
    throw new DataError(path, `it holds no PNG, JPEG, WebP, TIFF, GIF or BMP images${hint}`);
  }
  const labels = await labelsFor(
    path,
    images.map(({ name }) => name),
    others,
    reading,
  );
  const start = (entry: Entry): Promise<Picture[] | DataError> =>
    readEntry(entry)
      .then((bytes) => decodeImage(bytes, entry.name))
      .catch((error) => named(entry.name, error));
  const pending = images.slice(0, AHEAD).map(start);
  try {
    for (const [index, { name }] of images.entries()) {
      const pages = await (pending.shift() as Promise<Picture[] | DataError>);
      if (index + AHEAD < images.length) pending.push(start(images[index + AHEAD]));
      if (pages instanceof DataError) reading.skipped.push({ name, reason: pages.reason });
      else yield* namePages(pages, name, labels[index]);
    }
    for (const { name } of others) reading.skipped.push({ name, reason: 'it is not an image' });
  } finally {
    await Promise.all(pending);
  }
}

export const namePages = (pages: readonly Picture[], name: string, label?: string): Picture[] =>
  pages.map((picture, page) => ({
    ...picture,
    name: pages.length > 1 ? `${name}#${page + 1}` : name,
    label,
  }));
