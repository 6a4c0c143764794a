import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { DataError, MOST_BYTES, named } from '../../source.js';

/** Deflate cannot do better than this. */
export const BEST_COMPRESSION = 1032;

/** Reads exact lengths from a stream. It allocates only for bytes that have arrived, whatever a header claims. */
export class ByteReader {
  private readonly chunks: AsyncIterator<Buffer>;
  private buffer: Buffer = Buffer.alloc(0);
  /** How many bytes have been read. */
  position = 0;

  /** `most` is the stream's length, or a bound on it. */
  constructor(
    readonly file: string,
    stream: AsyncIterable<Buffer>,
    private readonly most: number,
  ) {
    this.chunks = stream[Symbol.asyncIterator]();
  }

  /** Opens a file, and inflates it if it is gzipped, whatever its name says. */
  static async open(path: string): Promise<ByteReader> {
    const handle = await open(path);
    const [{ size }, { buffer }] = await Promise.all([
      handle.stat(),
      handle.read(Buffer.alloc(3), 0, 3, 0),
    ]).finally(() => handle.close());
    const stream = createReadStream(path, { highWaterMark: 2 ** 20 });
    if (buffer.toString('hex') !== '1f8b08') return new ByteReader(path, stream, size);
    // Errors reach the reader through the inflating stream.
    return new ByteReader(
      path,
      pipeline(stream, createGunzip({ chunkSize: 2 ** 20 }), () => {}),
      size * BEST_COMPRESSION,
    );
  }

  /** Refuses at once a length that the file cannot hold. */
  expect(length: number): void {
    if (this.position + length <= this.most) return;
    throw new DataError(
      this.file,
      `it is cut off, or its header is wrong: it claims ${length} bytes of data, more than it holds`,
    );
  }

  /** Up to `length` bytes, fewer at the end, without moving on. */
  async peek(length: number): Promise<Buffer> {
    if (this.buffer.length < length) {
      const parts = [this.buffer];
      for (let size = this.buffer.length; size < length; ) {
        const { done, value } = await this.chunks
          .next()
          .catch((error) => Promise.reject(named(this.file, error)));
        if (done) break;
        parts.push(value);
        size += value.length;
      }
      this.buffer = Buffer.concat(parts);
    }
    return this.buffer.subarray(0, length);
  }

  async read(length: number): Promise<Buffer> {
    this.expect(length);
    if (length > MOST_BYTES)
      throw new DataError(this.file, `it needs ${length} bytes in one piece, and the limit is 2 GB`);
    const bytes = await this.peek(length);
    if (bytes.length < length) throw new DataError(this.file, 'it is cut off');
    this.buffer = this.buffer.subarray(length);
    this.position += length;
    return bytes;
  }

  /** Reads on to the end, where gzip and zip keep their checksums. Returns whether any bytes were left. */
  async finish(): Promise<boolean> {
    let left = false;
    while ((await this.peek(1)).length > 0) {
      left = true;
      this.buffer = Buffer.alloc(0);
    }
    return left;
  }

  /** What is left, as it arrives. */
  async *remaining(): AsyncGenerator<Buffer> {
    try {
      while ((await this.peek(1)).length > 0) yield await this.read(this.buffer.length);
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }
}
