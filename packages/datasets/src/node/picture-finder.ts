// Reads single images of a set again, by their names, as the whole reading gave them.
import { statSync } from 'node:fs';
import { pauser, range } from '@gsub/support/internal';
import type { LoadOptions } from '../load-options.js';
import { DataError, type Picture, type Reading } from '../source.js';
import { withPagesAsChannels } from '../steps/pages.js';
import { channelsFor, selected } from '../steps/select-channels.js';
import { entryPictures, itemPictures } from './folders/entry-pictures.js';
import { planFolder } from './folders/folder.js';
import type { Item } from './folders/selection.js';
import { openMasks } from './masks/open-masks.js';
import { openPath } from './open-pictures.js';

/** Most stacks can only be read from their start. */
const LONGEST_SEARCH = 15_000;

export interface PictureFinder {
  /** At its own size and in its own units, with the selected channels. `modified` is its files' latest change, in ms. */
  find(name: string): Promise<{ picture: Picture; modified: number }>;
  close(): Promise<void>;
}

/** The names of the files that may hold an image: its own, its stack's, or its store's. */
function holdersOf(name: string): string[] {
  const parts = name.replace(/#\d+$/, '').split('/');
  return [name, ...range(parts.length).map((cut) => parts.slice(0, parts.length - cut).join('/'))];
}

async function pictureCalled(name: string, pictures: AsyncIterable<Picture>): Promise<Picture> {
  const [started, pause] = [Date.now(), pauser()];
  let place = 0;
  for await (const picture of pictures) {
    if ((picture.name ?? String(picture.order ?? place++)) === name) return picture;
    if (Date.now() - started > LONGEST_SEARCH) throw new DataError(name, 'it lies too deep in its stack');
    await pause();
  }
  throw new DataError(name, 'it is no longer there');
}

export async function openPictureFinder(path: string, options: LoadOptions): Promise<PictureFinder> {
  const { like, masks } = options;
  const reading: Reading = {
    ...options,
    remembered: like,
    isForOldRun: like && like.reading === undefined,
    cutsObjects: like?.objects !== undefined,
    notes: [],
    skipped: [],
  };
  if (masks !== undefined) reading.masksOf = await openMasks(masks, path, reading);
  const { entries, isSingle, close } = await openPath(path, reading);
  const items: readonly Item[] = isSingle
    ? [{ name: entries[0].name, entries }]
    : (await planFolder(path, entries, reading)).items;
  const byName = new Map(items.map((item) => [item.name, item]));
  return {
    async find(name) {
      const item = isSingle ? items[0] : holdersOf(name).flatMap((holder) => byName.get(holder) ?? [])[0];
      if (!item) throw new DataError(name, 'it is no longer there');
      const pictures = isSingle
        ? entryPictures(path, entries[0], {
            ...reading,
            seeks: /^\d+$/.test(name) ? Number(name) : undefined,
          })
        : itemPictures(item, { ...reading, inFolder: true, isOneOfMany: items.length > 1 });
      const picture = await pictureCalled(
        name,
        reading.masksOf ? withPagesAsChannels(pictures, reading) : pictures,
      );
      const times = item.entries.map(
        (entry) => statSync(entry.path ?? path, { throwIfNoEntry: false })?.mtimeMs ?? 0,
      );
      return {
        picture: selected(picture, channelsFor(path, picture, options)),
        modified: Math.max(...times),
      };
    },
    async close() {
      close();
      await reading.masksOf?.close();
    },
  };
}
