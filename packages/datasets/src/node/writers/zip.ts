import type { PassThrough } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { writeChunks } from '@gsub/support/node/internal';

/** A zip of any size, of the files that `fill` puts in it. It appears only when `fill` has ended well. */
export async function writeZip(
  path: string,
  fill: (put: (name: string, bytes: Buffer) => Promise<void>) => Promise<void>,
): Promise<void> {
  const zip = new (await import('yazl')).ZipFile();
  const stream = zip.outputStream as PassThrough;
  let failure: unknown;
  const written = writeChunks(path, stream).catch((error) => {
    failure ??= error;
  });
  try {
    await fill(async (name, bytes) => {
      if (failure) throw failure;
      // A fixed date, so that equal contents give equal files.
      zip.addBuffer(bytes, name, { compress: false, mtime: new Date(2000, 0), forceDosTimestamp: true });
      await nextTurn();
    });
    zip.end();
  } catch (error) {
    failure = error;
    stream.destroy();
  }
  await written;
  if (failure) throw failure;
}
