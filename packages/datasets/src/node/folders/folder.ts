import { resolve } from 'node:path';
import { byProductsAmong, isNamedMask } from '@gsub/fields/internal';
import { naturalOrder, plural } from '@gsub/support/internal';
import { DataError, isFormat1, keepsOldReading, named, type Picture, type Reading } from '../../source.js';
import { openInput } from '../containers/input.js';
import type { Entry } from '../containers/zip.js';
import { masksAmong } from '../masks/stray-masks.js';
import { readerByName, readerOf } from '../readers/catalogue.js';
import { foreignFormat } from '../readers/foreign.js';
import type { Reader } from '../readers/reader.js';
import { itemPictures } from './entry-pictures.js';
import { isCompanion, type Plan, planReading } from './plan.js';
import { type Item, included, ofOnePart, ownFolders } from './selection.js';
import { isTable } from './user-tables.js';

/** With this many pictures for each array file, the arrays are results that were saved beside them. */
const STRAY = 5;

/** A file's reader, by its name or else its first bytes, or why it has none. */
async function identify(entry: Entry): Promise<Reader | string> {
  const byName = readerByName(entry.members ? '.zarr' : entry.name);
  if (byName) return byName;
  const input = await openInput(entry.name, entry).catch(() => undefined);
  const reader = input && readerOf(input);
  if (reader && reader.format !== 'IDX') return reader;
  return (input && foreignFormat(input.start, entry.name)) ?? 'it is not an image';
}

/** The files that hold images, in natural order, and why each of the others does not. */
export async function sortOut(
  entries: readonly Entry[],
  reading: Reading,
): Promise<{ images: Entry[]; others: Map<Entry, string> }> {
  const order = naturalOrder();
  const readers = new Map<Entry, Reader | string>();
  for (const entry of entries.toSorted((a, b) => order(a.name, b.name)))
    readers.set(entry, await identify(entry));
  const holding = (kind: string): number =>
    [...readers.values()].filter((reader) => typeof reader !== 'string' && reader.holds === kind).length;
  const pictures = holding('pictures');
  const areArraysStray = pictures > STRAY * holding('arrays');
  const images: Entry[] = [];
  const others = new Map<Entry, string>();
  for (const [entry, reader] of readers) {
    if (typeof reader === 'string') others.set(entry, reader);
    else if (
      reader.holds !== 'pictures' &&
      pictures > 0 &&
      !(reading.wantsIndices && isNamedMask(entry.name)) &&
      (isFormat1(reading) || (areArraysStray && reader.holds === 'arrays'))
    )
      others.set(
        entry,
        `the folder is read for its pictures, and this is ${reader.format}. To read it, name it with \`include\``,
      );
    else images.push(entry);
  }
  return { images, others };
}

async function withoutMasks(entries: readonly Entry[], reading: Reading): Promise<readonly Entry[]> {
  const { masksOf, include, notes } = reading;
  if (isFormat1(reading) && !masksOf) return entries;
  if (masksOf?.areFields) return entries.filter(({ path }) => !path || masksOf.has(String(path)));
  const others = include ? new Set<string>() : byProductsAmong(entries.map(({ name }) => name));
  if (others.size > 0 && keepsOldReading(reading, "which files are a segmenter's other outputs"))
    others.clear();
  if (others.size > 0)
    notes.push(`Left out ${plural(others.size, 'file')} that a segmenter wrote, such as ${[...others][0]}.`);
  const rest = entries.filter(({ path, name }) => !others.has(name) && !masksOf?.has(String(path)));
  const masks = include ? new Set() : await masksAmong(rest);
  const [first] = rest.filter((entry) => masks.has(entry));
  if (first && !masksOf)
    notes.push(
      `Left out ${plural(masks.size, 'mask')}, such as ${first.name}. To cut out their objects, pass \`masks\`.`,
    );
  return rest.filter((entry) => !masks.has(entry));
}

/** sharp decodes on libuv's threads, so a few files are kept in flight. */
const AHEAD = 4;
/** Larger files are read one at a time, to spare memory. */
const SMALL = 2 ** 22;

async function* picturesInTurn(items: readonly Item[], reading: Reading): AsyncGenerator<[number, Picture]> {
  const start = (item: Item) => {
    const pictures = itemPictures(item, reading);
    return { pictures, first: pictures.next().catch((error) => named(item.name, error)) };
  };
  const pending: ReturnType<typeof start>[] = [];
  try {
    for (const [index, { name }] of items.entries()) {
      for (let next = index + pending.length; pending.length < AHEAD && next < items.length; next++) {
        if (
          pending.length > 0 &&
          !(items[next].entries[0].size < SMALL && /\.(jpe?g|webp|gif)$/i.test(items[next].name))
        )
          break;
        pending.push(start(items[next]));
      }
      const { pictures, first } = pending[0];
      let count = 0;
      let step = await first;
      for (; !(step instanceof DataError) && !step.done; count++) {
        yield [index, step.value];
        step = await pictures.next().catch((error) => named(name, error));
      }
      if (step instanceof DataError) {
        const where = step.file.startsWith(name) || step.file.endsWith(name) ? '' : `${step.file}: `;
        reading.skipped.push({
          name,
          reason: `${count > 0 ? `after ${plural(count, 'image')}, ` : ''}${where}${step.reason}`,
        });
      }
      pending.shift();
    }
  } finally {
    for (const { pictures } of pending) await pictures.return(undefined);
  }
}

/** What is to be read of a folder or a zip, and why each other file is not. */
export async function planFolder(
  path: string,
  entries: readonly Entry[],
  reading: Reading,
): Promise<Plan & { others: Map<Entry, string> }> {
  const chosen = included(
    path,
    entries.filter((entry) => !isTable(entry)),
    reading,
  );
  const { images, others } = await sortOut([...chosen, ...entries.filter(isTable)], reading);
  const fields = await withoutMasks(images, reading);
  if (fields.length === 0) {
    const [[other, reason] = []] = [...others].sort(([, a], [, b]) => b.length - a.length);
    const hint =
      images.length > 0 ? ', only masks' : other ? `, only other files such as ${other.name}: ${reason}` : '';
    throw new DataError(path, `it holds no images${hint}`);
  }
  const files = {
    images: ofOnePart(path, fields, reading),
    others: [...new Set([...others.keys(), ...entries.filter(isCompanion)])],
    isSingle: false,
  };
  return { ...(await planReading(path, files, reading)), others };
}

/** The images of a folder or a zip. A file that cannot be read is skipped, with its reason. */
export async function* folderPictures(
  path: string,
  entries: readonly Entry[],
  reading: Reading,
): AsyncGenerator<Picture> {
  const { items, table, originOf, others } = await planFolder(path, entries, reading);
  const folders = ownFolders(items.map(({ name }) => name)).map((parts) => parts.join('/') || undefined);
  const inner = { ...reading, inFolder: true, isOneOfMany: items.length > 1 };
  const shard = reading.shard && items.length >= reading.shard.count ? reading.shard : undefined;
  const own = [...items.keys()].filter((index) => !shard || index % shard.count === shard.index);
  for await (const [place, picture] of picturesInTurn(
    own.map((index) => items[index]),
    inner,
  )) {
    reading.splitRead ??= inner.splitRead;
    if (reading.progress) Object.assign(reading.progress, { done: place + 1, total: own.length });
    const index = own[place];
    const origin = originOf(items[index], picture.origin);
    yield { ...picture, origin, label: picture.label ?? folders[index], ...(shard && { order: index }) };
  }
  const tables = [reading.labels, reading.tablePath].flatMap((given) => (given ? resolve(given) : []));
  const isGiven = ({ path: own }: Entry): boolean =>
    typeof own === 'string' && (tables.includes(resolve(own)) || Boolean(reading.masksOf?.has(own)));
  for (const [entry, reason] of others)
    if (entry !== table && !isCompanion(entry) && !isGiven(entry) && !/labels[-.]idx1-ubyte/.test(entry.name))
      reading.skipped.push({ name: entry.name, reason });
}
