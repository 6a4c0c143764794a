// The parts of node:zlib that the readers use.
import { Buffer } from 'buffer';
import CRC32 from 'crc-32';
import { Decompress } from 'fflate';

/** Of gzip or of zlib's own format, which their first bytes tell apart. */
export function unzipSync(bytes: Uint8Array, { maxOutputLength = Infinity } = {}): Buffer {
  const parts: Uint8Array[] = [];
  let length = 0;
  const stream = new Decompress((part) => {
    length += part.length;
    if (length > maxOutputLength) throw new RangeError('it inflates to more than its header says');
    parts.push(part);
  });
  // In pieces, so that the limit is met before the memory is.
  for (let at = 0; at < bytes.length; at += 2 ** 16)
    stream.push(bytes.subarray(at, at + 2 ** 16), at + 2 ** 16 >= bytes.length);
  return Buffer.concat(parts);
}

export { unzipSync as gunzipSync, unzipSync as inflateSync };

export const crc32 = (bytes: Uint8Array, earlier = 0): number => CRC32.buf(bytes, earlier) >>> 0;

/** For the stand-in of `pipeline`. */
export const createGunzip = () =>
  async function* (source: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
    const parts: Buffer[] = [];
    const stream = new Decompress((part) => parts.push(Buffer.from(part)));
    for await (const chunk of source) {
      stream.push(chunk);
      yield* parts.splice(0);
    }
    stream.push(new Uint8Array(), true);
    yield* parts;
  };

export { createGunzip as createInflate };
