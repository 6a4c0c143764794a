import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { UsageError } from '@gsub/support/internal';
import picomatch from 'picomatch';
import { DataError, named, type Picture, type Reading } from '../source.js';
import { heldEntry } from './containers/held.js';
import { entryOnDisk, openInput } from './containers/input.js';
import { type Entry, isZip, openZip } from './containers/zip.js';
import { entryPictures } from './folders/entry-pictures.js';
import { folderPictures } from './folders/folder.js';
import { isLitter, listFolder, splitPattern, withoutRuns, withStores } from './folders/listing.js';
import { planReading } from './folders/plan.js';

/** What a path stands for: one file or store, or many. */
export interface Opened {
  readonly entries: readonly Entry[];
  readonly isSingle: boolean;
  close(): void;
}

/** numpy.savez writes arrays at the top of a zip. A zipped folder of them has many, named alike. */
function isNpz(path: string, entries: readonly Entry[]): boolean {
  if (entries.length === 0 || !entries.every(({ name }) => name.endsWith('.npy'))) return false;
  const stems = new Set(entries.map(({ name }) => name.replace(/\d+/g, '')));
  return (
    !/\.zip$/i.test(path) ||
    (stems.size === entries.length && entries.length < 12 && !entries[0].name.includes('/'))
  );
}

export async function openPath(path: string, reading: Reading): Promise<Opened> {
  const many = (found: readonly Entry[], close = (): void => {}): Opened => {
    const entries = withStores(found);
    const isSingle = entries.length === 1 && entries[0].name === '';
    return {
      entries: isSingle ? [{ ...entries[0], name: basename(resolve(path)) }] : entries,
      isSingle,
      close,
    };
  };
  const held = heldEntry(path);
  if (held) return { entries: [held], isSingle: true, close() {} };
  const { folder, pattern } = splitPattern(path) ?? {};
  if (folder && pattern) {
    const matches = picomatch([pattern, `${pattern}/**`], { dot: true });
    const entries = withoutRuns(listFolder(folder, reading)).filter(({ name }) => matches(name));
    if (entries.length === 0) throw new DataError(path, 'no file matches this pattern');
    return many(entries);
  }
  const info = statSync(path);
  if (info.isDirectory()) return many(withoutRuns(listFolder(path, reading)));
  const entry = entryOnDisk(basename(path), path, path, info.size);
  const single = { entries: [entry], isSingle: true, close() {} };
  if (!isZip((await openInput(path, entry)).start)) return single;
  const zip = await openZip(path);
  const entries = zip.entries.filter(({ name }) => !isLitter(name));
  if (!isNpz(path, entries)) return many(withoutRuns(entries), zip.close);
  zip.close();
  return single;
}

/** The images at a path or a pattern. A file's format is told from its first bytes, not its name. */
export async function* openPictures(path: string, reading: Reading): AsyncGenerator<Picture> {
  const { entries, isSingle, close } = await openPath(path, reading).catch((error) =>
    Promise.reject(named(path, error)),
  );
  try {
    if (!isSingle) return yield* folderPictures(path, entries, reading);
    const stray = (['include', 'exclude', 'channelSuffixes'] as const).find((option) => reading[option]);
    if (stray) throw new DataError(path, `\`${stray}\` is for folders and zips, and this is one file`);
    const { items, originOf } = await planReading(path, { images: entries, others: [], isSingle }, reading);
    for await (const picture of entryPictures(path, entries[0], reading))
      yield { ...picture, origin: originOf(items[0], picture.origin) };
  } catch (error) {
    throw error instanceof UsageError ? error : named(path, error);
  } finally {
    close();
  }
}
