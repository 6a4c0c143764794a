// A folder whose files are not on disk, such as one that was dropped on a page. The site runs this with stand-ins for Node's modules.
import type { Picture, Reading } from '../source.js';
import { ByteReader } from './containers/byte-reader.js';
import type { Entry } from './containers/zip.js';
import { folderPictures } from './folders/folder.js';
import { isLitter, withoutRuns, withStores } from './folders/listing.js';

export interface GivenFile {
  /** From the folder, with forward slashes. */
  readonly name: string;
  readonly size: number;
  bytes(): Promise<Uint8Array>;
}

/** As the command would read them from a folder of this name. */
export function picturesOfFiles(
  folder: string,
  files: readonly GivenFile[],
  reading: Reading,
): AsyncGenerator<Picture> {
  const entries = files
    .filter(({ name }) => !isLitter(name))
    .map(({ name, size, bytes }): Entry => {
      async function* whole(): AsyncGenerator<Buffer> {
        const { buffer, byteOffset, length } = await bytes();
        yield Buffer.from(buffer, byteOffset, length);
      }
      return { name, size, open: async () => new ByteReader(name, whole(), size) };
    });
  return folderPictures(folder, withStores(withoutRuns(entries)), reading);
}
