// A picture of each object of a large run. The file has JPEG sheets in the objects' order, then JSON with their
// heading and their ends, and last that JSON's length as four bytes.
import { closeSync, copyFileSync, existsSync, fstatSync, linkSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import type { SheetSource } from '@gsub/atlas/internal';
import { writeChunks } from '@gsub/support/node/internal';
import type { Disk, ThumbnailsHeading } from '../host.js';

export const THUMBNAILS_FILE = 'thumbnails.bin';

interface Thumbnails extends SheetSource, ThumbnailsHeading {
  close(): void;
}

/** Undefined where the run has none, or they are damaged. */
export function openThumbnails(folder: string): Thumbnails | undefined {
  const path = join(folder, THUMBNAILS_FILE);
  if (!existsSync(path)) return undefined;
  const file = openSync(path, 'r');
  function bytesIn(from: number, to: number): Buffer {
    const bytes = Buffer.alloc(to - from);
    readSync(file, bytes, 0, bytes.length, from);
    return bytes;
  }
  try {
    const end = fstatSync(file).size - 4;
    const start = Math.max(0, end - bytesIn(end, end + 4).readUInt32LE());
    const { ends, ...heading }: ThumbnailsHeading & { ends: number[] } = JSON.parse(
      bytesIn(start, end).toString(),
    );
    return {
      ...heading,
      sheet: (number) => ({
        key: `sheet ${number}`,
        jpeg: () => bytesIn(ends[number - 1] ?? 0, ends[number]),
      }),
      close: () => closeSync(file),
    };
  } catch {
    closeSync(file);
    return undefined;
  }
}

function share(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch {
    // Some file systems have no links.
    copyFileSync(from, to);
  }
}

export const writeThumbnails: Disk['writeThumbnails'] = async (draft, folder, heading, sheets) => {
  const earlier = openThumbnails(folder);
  earlier?.close();
  if (earlier?.of === heading.of) return share(join(folder, THUMBNAILS_FILE), join(draft, THUMBNAILS_FILE));
  async function* chunks(): AsyncGenerator<Uint8Array> {
    const ends: number[] = [];
    for await (const sheet of sheets()) {
      ends.push((ends.at(-1) ?? 0) + sheet.length);
      yield sheet;
    }
    const [json, length] = [Buffer.from(JSON.stringify({ ...heading, ends })), Buffer.alloc(4)];
    length.writeUInt32LE(json.length);
    yield Buffer.concat([json, length]);
  }
  await writeChunks(join(draft, THUMBNAILS_FILE), chunks());
};
