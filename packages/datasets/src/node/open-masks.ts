import { existsSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { mergeMasks } from '../objects/masks.js';
import { isNamedMask, maskMatcher } from '../objects/pair-masks.js';
import {
  DataError,
  type Masks,
  named,
  noteOnce,
  type Picture,
  type Reading,
  wantsVolumes,
} from '../source.js';
import type { Entry } from './containers/zip.js';
import { entryPictures } from './folders/entry-pictures.js';
import { sortOut } from './folders/folder.js';
import { masksAmong } from './folders/stray-masks.js';
import { openPath } from './open-pictures.js';

const STACK_NOTE = 'Took each page of the stack for a field of its own. If they are slices, pass `volumes`.';

const real = (path: unknown): string =>
  typeof path === 'string' && existsSync(path) ? realpathSync.native(path) : '';

/** A folder of masks may hold their images too. */
async function masksIn(entries: readonly Entry[], data: string, reading: Reading): Promise<readonly Entry[]> {
  const { images } = await sortOut(
    entries.filter(({ path }) => !path || real(path) !== real(data)),
    reading,
  );
  const found = await masksAmong(images);
  const called = images.filter(({ name }) => isNamedMask(name));
  return found.size > 0 ? [...found] : called.length > 0 ? called : images;
}

/** The masks at a path or a pattern, for the fields that `reading` will read from `data`. */
export async function openMasks(path: string, data: string, reading: Reading): Promise<Masks> {
  const own: Reading = {
    notes: [],
    skipped: [],
    wantsIndices: true,
    isForOldRun: reading.isForOldRun,
    volumes: wantsVolumes(reading),
    split: reading.split,
    defaultSplit: reading.defaultSplit,
  };
  const opened = await openPath(path, own).catch((error) => Promise.reject(named(path, error)));
  const entries = opened.isSingle ? opened.entries : await masksIn(opened.entries, data, own);
  if (entries.length === 0) {
    opened.close();
    throw new DataError(path, 'it holds no masks');
  }
  const paths = new Set(entries.map((entry) => real(entry.path)).filter(Boolean));
  const match = maskMatcher(entries.map(({ name }) => name));
  const read = (entry: Entry): AsyncGenerator<Picture> => entryPictures(entry.name, entry, own);

  /** Several masks are a field's where each has one object, in a folder for that field alone. */
  async function* masksFor(file: string): AsyncGenerator<Picture> {
    const home = `${dirname(dirname(file))}/`;
    const beside = home === './' ? [] : entries.filter(({ name }) => name.startsWith(home));
    const isAlone = beside.length > 1 && reading.files?.filter((name) => name.startsWith(home)).length === 1;
    const isOnly = entries.length === 1 && (reading.files?.length ?? 1) === 1;
    const found = isOnly ? entries : isAlone ? beside : match(file).map((i) => entries[i]);
    if (found.length === 1) return yield* read(found[0]);
    if (found.length === 0)
      throw new DataError(file, `no mask is named like it, among such as ${entries[0].name}`);
    if (!isAlone)
      throw new DataError(
        file,
        `${found[0].name} and ${found[1].name} could both be its mask. Give \`masks\` a pattern`,
      );
    const parts: Picture[] = [];
    for (const entry of found) for await (const part of read(entry)) parts.push(part);
    yield mergeMasks(parts);
  }

  let current:
    | { file?: string; pages: AsyncGenerator<Picture>; count: number; last?: Picture; failure?: DataError }
    | undefined;
  return {
    has: (file) => paths.has(real(file)),
    async next({ file = '', name = file }) {
      if (current?.file !== file) {
        await current?.pages.return(undefined);
        current = { file, pages: masksFor(file), count: 0 };
      }
      const state = current;
      const step = await state.pages.next().catch((error) => {
        state.failure = named(path, error);
      });
      if (state.failure) throw state.failure;
      if (step && !step.done) {
        state.last = step.value;
        if (++state.count === 2 && !own.volumes && !/\.np[yz]$/.test(file)) noteOnce(reading, STACK_NOTE);
      } else if (state.count !== 1) throw new DataError(name, `its mask has only ${state.count} pages`);
      // One mask serves every page of a stack.
      return state.last as Picture;
    },
    async close() {
      await current?.pages.return(undefined);
      opened.close();
    },
  };
}
