import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { DataError } from '../../source.js';
import { BEST_COMPRESSION, ByteReader } from './byte-reader.js';

/** Images that another program holds. */
export interface HeldImages {
  /** The bytes of one .npy file with all the images, or a list with an .npy file's bytes or a path for each. */
  readonly arrays: Buffer | readonly (Buffer | string)[];
  readonly names?: readonly string[];
  /** Null is for no label. */
  readonly labels?: readonly (string | null)[];
}

/** A file in a folder or a zip. `name` is relative, with forward slashes. */
export interface Entry {
  readonly name: string;
  readonly size: number;
  /** Where it lies on disk. */
  readonly path?: string | Buffer;
  /** The files of a folder that is one store. */
  readonly members?: ReadonlyMap<string, Entry>;
  /** The files that are being read with it, by name. An OME-TIFF may have planes in them. */
  readonly beside?: ReadonlyMap<string, Entry>;
  readonly held?: HeldImages;
  open(): Promise<ByteReader>;
}

const MOST_ENTRIES = 4e6;

export const isZip = (start: Buffer): boolean =>
  ['504b0304', '504b0506'].includes(start.toString('hex', 0, 4));

/** Many tools write UTF-8 names without the flag that says so. */
function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(fileNameRaw).replaceAll('\\', '/');
  } catch {
    return yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
  }
}

async function* verified(stream: AsyncIterable<Buffer>, expected: number): AsyncGenerator<Buffer> {
  let sum = 0;
  for await (const chunk of stream) {
    sum = crc32(chunk, sum);
    yield chunk;
  }
  if (sum !== expected) throw new Error('it is damaged: its checksum does not match');
}

/** Lists a zip, whose entries can be read until `close`. Nothing is ever written out of it. */
export async function openZip(
  path: string,
  source: string | Buffer = path,
): Promise<{ entries: Entry[]; close(): void }> {
  const damaged = (cause: unknown): DataError =>
    new DataError(path, `the zip is cut off or damaged (${(cause as Error).message.split('. ')[0]})`, {
      cause,
    });
  const settings = { autoClose: false, decodeStrings: false };
  const zip = await (typeof source === 'string'
    ? yauzl.openPromise(source, settings)
    : yauzl.fromBufferPromise(source, settings)
  ).catch((cause) => Promise.reject(damaged(cause)));
  if (zip.entryCount > MOST_ENTRIES) {
    zip.close();
    throw new DataError(path, 'it has more than the limit of 4 million files for a zip. Unpack it first');
  }
  const entries: Entry[] = [];
  try {
    for await (const entry of zip.eachEntry()) {
      const name = nameOf(entry);
      const open = async (): Promise<ByteReader> => {
        const file = `${path}:${name}`;
        if (entry.isEncrypted()) throw new DataError(file, 'it is encrypted. Unpack the zip first');
        if (!entry.canDecodeFileData())
          throw new DataError(
            file,
            `it uses compression method ${entry.compressionMethod}. Unpack the zip first`,
          );
        const most = Math.min(entry.uncompressedSize, entry.compressedSize * BEST_COMPRESSION);
        return new ByteReader(file, verified(await zip.openReadStreamPromise(entry), entry.crc32), most);
      };
      if (!name.endsWith('/')) entries.push({ name, size: entry.uncompressedSize, open });
    }
  } catch (cause) {
    zip.close();
    throw damaged(cause);
  }
  return { entries, close: () => zip.close() };
}

export async function withReader<T>(
  open: () => Promise<ByteReader>,
  use: (reader: ByteReader) => Promise<T>,
): Promise<T> {
  const reader = await open();
  try {
    return await use(reader);
  } finally {
    await reader.close();
  }
}

export const readEntry = ({ open, size }: Entry): Promise<Buffer> =>
  withReader(open, async (reader) => {
    const bytes = await reader.read(size);
    await reader.finish();
    return bytes;
  });
