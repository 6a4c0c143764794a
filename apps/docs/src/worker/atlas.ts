import { contentOf, pageOf } from '@gsub/atlas/internal';
import type { ImageSet } from '@gsub/datasets';
import { type Picture, prepareCells, preparePictures, type Reading } from '@gsub/datasets/internal';
import type { GivenFile } from '@gsub/datasets/node/files/internal';
import { explore, type Progress } from '@gsub/runs';
import { Buffer } from 'buffer';
import { unzipSync } from 'fflate';

/** Its path begins with the folder that was chosen, where there is one. */
export interface Dropped {
  readonly path: string;
  readonly file: File;
}

export interface AtlasJob {
  /** With no files it explores generated cells. */
  explore(
    files: readonly Dropped[],
    features: 'default' | 'dinov2',
    onProgress: (progress: Progress) => void,
  ): Promise<{ html: string; title: string; notes: string[]; skipped: Reading['skipped'] }>;
  stop(): void;
}

const STEPS = 400;

/** One zip stands for its files. Several folders or files are those of one set. */
async function folderOf(dropped: readonly Dropped[]): Promise<{ title: string; files: GivenFile[] }> {
  const tops = [...new Set(dropped.map(({ path }) => path.split('/')[0]))];
  const title = tops.length > 2 ? `${tops[0]} and ${tops.length - 1} more` : tops.join(' and ');
  if (dropped.length === 1 && /^[^/]*\.zip$/i.test(dropped[0].path)) {
    const entries = Object.entries(unzipSync(new Uint8Array(await dropped[0].file.arrayBuffer())));
    const files = entries.map(([name, bytes]) => ({ name, size: bytes.length, bytes: async () => bytes }));
    return { title, files: files.filter(({ name }) => !name.endsWith('/')) };
  }
  const files = dropped.map(({ path, file }) => ({
    name: tops.length === 1 ? path.slice(path.indexOf('/') + 1) : path,
    size: file.size,
    bytes: async () => new Uint8Array(await file.arrayBuffer()),
  }));
  return { title, files };
}

/** These are the command's own readers, which expect Node's Buffer. */
async function* picturesOf(
  title: string,
  files: readonly GivenFile[],
  reading: Reading,
): AsyncGenerator<Picture> {
  Object.assign(globalThis, { Buffer });
  yield* (await import('@gsub/datasets/node/files/internal')).picturesOfFiles(title, files, reading);
}

export function atlas(): AtlasJob {
  let controller = new AbortController();
  return {
    stop: () => controller.abort(),
    async explore(dropped, features, report) {
      controller = new AbortController();
      const { signal } = controller;
      let reported = 0;
      const onProgress = (progress: Progress): void => {
        if (Date.now() - reported < 100) return;
        reported = Date.now();
        report(progress);
      };
      const options = {
        signal,
        size: 'auto',
        onImage: (done: number) => onProgress({ stage: 'reading images', done }),
      } as const;
      const reading: Reading = {
        notes: [],
        skipped: [],
        extra: features === 'dinov2' ? 'detail' : 'detail if ragged',
      };
      const { title, files } = dropped.length > 0 ? await folderOf(dropped) : { title: 'generated cells' };
      const { images } = await (files
        ? preparePictures(title, picturesOf(title, files, reading), options, reading)
        : prepareCells(0, { ...options, count: features === 'dinov2' ? 100 : 500 }, reading));
      const steps = Math.min(STEPS, 4 * images.count);
      const content = contentOf(
        (await explore(images as ImageSet, { steps, features, signal, onProgress })).html,
      );
      const notes = files ? reading.notes.map((note) => note.replaceAll('`', '')) : [];
      const html = pageOf(title, { ...content, title, notes: [...content.notes, ...notes] });
      return { html, title, notes, skipped: reading.skipped };
    },
  };
}
