// The masks at a path: pictures, arrays, an OME-Zarr's labels, or outlines.
import { realpathSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { byProductsAmong, isNamedMask, type Subject } from '@gsub/fields/internal';
import { groupBy } from '@gsub/support/internal';
import { DataError, named, type Reading } from '../../source.js';
import type { Entry } from '../containers/zip.js';
import { sortOut } from '../folders/folder.js';
import { homeOf } from '../folders/plan.js';
import { openPath } from '../open-pictures.js';
import { type OutlineFile, outlineFilesAmong } from './outline-files.js';
import { masksAmong } from './stray-masks.js';

/** It has pages in its one entry, unless it can be drawn. */
export type MaskFile = Subject & Pick<OutlineFile, 'entries'> & Partial<OutlineFile>;

export interface MaskFiles {
  readonly files: readonly MaskFile[];
  readonly home: readonly string[];
  /** Whether the data is these same files, and nothing else. */
  readonly areFields: boolean;
  close(): void;
}

/** Empty where there is no such file. */
export function realPath(path: unknown): string {
  try {
    return typeof path === 'string' ? realpathSync.native(path) : '';
  } catch {
    return '';
  }
}

const IN_LABELS = /^((?:.*\/)?labels\/[^/]+)\/./;

/** A store that has images stands for their labels. */
function labelStores(entry: Entry): Entry[] {
  const groups = groupBy(entry.members ?? [], ([name]) => IN_LABELS.exec(name)?.[1]);
  if (groups.size === 0) return [entry];
  return [...groups].map(([folder, own]) => ({
    ...entry,
    name: `${entry.name}/${folder}`,
    members: new Map(own.map(([name, member]) => [name.slice(folder.length + 1), member])),
  }));
}

/** Labels lie inside their image, and so go by its name, such as plate.zarr/B/2/0. */
function fileOf(entry: Entry): MaskFile {
  const [[inner = '', member] = []] = entry.members ?? [];
  const whole =
    typeof member?.path === 'string'
      ? resolve(member.path)
          .replaceAll('\\', '/')
          .slice(0, -inner.length - 1)
      : entry.name;
  const parts = whole.split('/');
  if (!entry.members || parts.at(-2) !== 'labels') return { name: entry.name, entries: [entry] };
  const image = parts.slice(0, -2);
  const top = image.findLastIndex((part) => /\.zarr$/i.test(part));
  const depth = top >= 0 ? image.length - top : /\/[a-z]{1,2}\/\d+\/[^/]+$/i.test(image.join('/')) ? 4 : 1;
  const name = image.slice(-Math.max(depth, entry.name.split('/').length - 2)).join('/');
  // bioformats2raw keeps a store's only image in its folder 0.
  return {
    name,
    aliases: depth === 2 && name.endsWith('/0') ? [name.slice(0, -2)] : undefined,
    entries: [entry],
  };
}

/** A folder of masks may hold their images too. `areAll` says that it shows no difference between the two. */
async function picturesAmong(
  entries: readonly Entry[],
  reading: Reading,
): Promise<{ masks: readonly Entry[]; areAll: boolean }> {
  const { images: all } = await sortOut(entries.flatMap(labelStores), reading);
  const others = byProductsAmong(all.map(({ name }) => name));
  const images = all.filter(({ name }) => !others.has(name));
  const found = images.some(({ members }) => members) ? [] : [...(await masksAmong(images))];
  const called = images.filter(({ name }) => isNamedMask(name));
  const masks = found.length > 0 ? found : called.length > 0 ? called : images;
  return { masks, areAll: masks.length === images.length };
}

export async function listMasks(path: string, data: string, reading: Reading): Promise<MaskFiles> {
  const opened = await openPath(path, reading).catch((error) => Promise.reject(named(path, error)));
  try {
    const { isSingle, close } = opened;
    const isData = path === data || (realPath(path) !== '' && realPath(path) === realPath(data));
    const ownPath = realPath(data);
    const isOtherFile = (entry: Entry): boolean =>
      isSingle ||
      entry.size === 0 ||
      basename(entry.name) !== basename(data) ||
      realPath(entry.path) !== ownPath;
    const entries = opened.entries.filter(isOtherFile);
    const { masks, areAll } = isSingle
      ? { masks: entries.flatMap(labelStores), areAll: true }
      : await picturesAmong(entries, reading);
    const areCalled =
      !isSingle && masks.length > 0 && (!areAll || masks.every(({ name }) => isNamedMask(name)));
    const outlines = areCalled ? [] : await outlineFilesAmong(entries, basename(resolve(path)), isSingle);
    const files = outlines.length > 0 ? outlines : masks.map(fileOf);
    if (files.length === 0) throw new DataError(path, 'it holds no masks');
    const areLabels = masks.some(({ name, members }) => members && /(^|\/)labels\//.test(name));
    return {
      files,
      home: homeOf(path, isSingle),
      areFields: isData && areAll && outlines.length === 0 && !areLabels,
      close,
    };
  } catch (error) {
    opened.close();
    throw named(path, error);
  }
}
