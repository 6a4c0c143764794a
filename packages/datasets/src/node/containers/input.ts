import { closeSync, createReadStream, openSync, readFileSync, readSync } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip, createInflate } from 'node:zlib';
import { DataError, MOST_BYTES } from '../../source.js';
import { BEST_COMPRESSION, ByteReader } from './byte-reader.js';
import { type Entry, readEntry, withReader } from './zip.js';

/** A file to be read at any place. */
export interface RandomAccess {
  readonly size: number;
  /** The bytes are the caller's to keep, but not to change. */
  read(offset: number, length: number): Buffer;
  close(): void;
}

/** One file as a reader sees it, whether it is on disk, in a zip or gzipped. */
export interface Input {
  /** Its name in errors. */
  readonly file: string;
  /** Its first bytes, by which its format is told. */
  readonly start: Buffer;
  /** Undefined where it is compressed. */
  readonly size?: number;
  /** Where it lies on disk as it is. */
  readonly path?: string | Buffer;
  /** Where it lies on disk, compressed or not. */
  readonly origin?: string;
  /** The files of a folder that is one store, as Zarr's are. */
  readonly members?: ReadonlyMap<string, Entry>;
  readonly beside?: Entry['beside'];
  stream(): Promise<ByteReader>;
  whole(): Buffer | Promise<Buffer>;
  random(): RandomAccess | Promise<RandomAccess>;
}

const START = 4096;
/** A file up to this size is read in one call, and a larger one this much at a time. */
const BLOCK = 2 ** 20;

function assertInside(file: string, size: number, offset: number, length: number): void {
  if (!(offset >= 0 && length >= 0 && offset + length <= size))
    throw new DataError(
      file,
      `it is cut off, or its header is wrong: it claims ${length} bytes at ${offset}, and has ${size}`,
    );
  if (length > MOST_BYTES)
    throw new DataError(file, `it needs ${length} bytes in one piece, and the limit is 2 GB`);
}

export const inMemory = (file: string, bytes: Buffer): RandomAccess => ({
  size: bytes.length,
  read(offset, length) {
    assertInside(file, bytes.length, offset, length);
    return bytes.subarray(offset, offset + length);
  },
  close() {},
});

export function onDisk(file: string, path: string | Buffer, size: number): RandomAccess {
  const descriptor = openSync(path, 'r');
  // The two latest blocks, since a TIFF's directories may lie far from its pixels.
  let blocks: { offset: number; bytes: Buffer }[] = [];
  return {
    size,
    read(offset, length) {
      assertInside(file, size, offset, length);
      let block = blocks.find(
        (known) => offset >= known.offset && offset + length <= known.offset + known.bytes.length,
      );
      if (!block) {
        // A header is seldom followed by what is wanted next, unless the pages are small.
        const ahead = length < 512 ? 2 ** 14 : BLOCK;
        block = { offset, bytes: Buffer.allocUnsafeSlow(Math.min(size - offset, Math.max(length, ahead))) };
        for (let done = 0, got = 0; done < block.bytes.length; done += got) {
          got = readSync(descriptor, block.bytes, done, block.bytes.length - done, offset + done);
          if (got === 0) throw new DataError(file, 'it is cut off');
        }
      }
      if (block !== blocks[0]) blocks = [block, ...blocks.slice(0, 1)];
      return block.bytes.subarray(offset - block.offset, offset - block.offset + length);
    },
    close: () => closeSync(descriptor),
  };
}

export const inputOfBytes = (file: string, bytes: Buffer, path?: string | Buffer): Input => ({
  file,
  path,
  start: bytes.subarray(0, START),
  size: bytes.length,
  stream: async () => new ByteReader(file, Readable.from([bytes]), bytes.length),
  whole: () => bytes,
  random: () => inMemory(file, bytes),
});

const MOST_UNPACKED = 2e9;
const MOST_TEXT = 500e6;
/** A stream that is longer than this is measured before it is held. */
const HELD_UNMEASURED = 2 ** 26;

/** All of a stream. One that is past the limit is refused without being held. */
async function unpacked(
  file: string,
  stream: () => Promise<ByteReader>,
  size?: number,
  most = MOST_UNPACKED,
): Promise<Buffer> {
  const assertWithinLimit = (length: number): void => {
    if (length <= most) return;
    throw new DataError(
      file,
      most === MOST_TEXT
        ? 'it is over the limit of 500 MB for JSON'
        : 'it is over the limit of 2 GB for a packed file. Unpack it first',
    );
  };
  assertWithinLimit(size ?? 0);
  const parts: Buffer[] = [];
  let length = 0;
  for await (const part of (await stream()).remaining()) {
    length += part.length;
    assertWithinLimit(length);
    if (length <= HELD_UNMEASURED) parts.push(part);
  }
  if (length <= HELD_UNMEASURED) return Buffer.concat(parts);
  const bytes = Buffer.alloc(length);
  let filled = 0;
  for await (const part of (await stream()).remaining()) filled += part.copy(bytes, filled);
  return bytes;
}

async function streamed(file: string, stream: () => Promise<ByteReader>, size?: number): Promise<Input> {
  const whole = (): Promise<Buffer> => unpacked(file, stream, size);
  const start = await withReader(stream, (reader) => reader.peek(START));
  return { file, start, size, stream, whole, random: async () => inMemory(file, await whole()) };
}

export function entryOnDisk(name: string, file: string, path: string | Buffer, size: number): Entry {
  const open = async (): Promise<ByteReader> =>
    new ByteReader(file, createReadStream(path, { highWaterMark: BLOCK }), size);
  return { name, size, path, open };
}

function asStored(file: string, entry: Entry): Input | Promise<Input> {
  const { path, size, open, members } = entry;
  if (members) return { ...inputOfBytes(file, Buffer.alloc(0)), members };
  if (path === undefined)
    return size <= BLOCK
      ? readEntry(entry).then((bytes) => inputOfBytes(file, bytes))
      : streamed(file, open, size);
  if (size <= BLOCK) return inputOfBytes(file, readFileSync(path), path);
  const part = (length: number): Buffer => {
    const access = onDisk(file, path, size);
    try {
      return access.read(0, length);
    } finally {
      access.close();
    }
  };
  return {
    file,
    path,
    size,
    start: part(START),
    stream: open,
    whole: () => part(size),
    random: () => onDisk(file, path, size),
  };
}

const isGzip = (start: Buffer): boolean => start[0] === 0x1f && start[1] === 0x8b && start[2] === 8;

/** TensorFlow writes such streams. Two bytes say little, so the inflating must succeed too. */
const mayBeZlib = (start: Buffer): boolean =>
  start[0] === 0x78 && [0x01, 0x5e, 0x9c, 0xda].includes(start[1]);

/** Inflates a gzip or zlib stream, whatever its name says. */
export async function openInput(file: string, entry: Entry): Promise<Input> {
  const origin = typeof entry.path === 'string' ? entry.path : undefined;
  const stored = { ...(await asStored(file, entry)), origin, beside: entry.beside };
  if (!isGzip(stored.start) && !mayBeZlib(stored.start)) return stored;
  const inflated = async (): Promise<ByteReader> => {
    const inflater = (isGzip(stored.start) ? createGunzip : createInflate)({
      chunkSize: Math.min(BLOCK, 8 * entry.size + 64),
    });
    // Errors reach the reader through the inflating stream.
    return new ByteReader(
      file,
      pipeline(Readable.from((await stored.stream()).remaining()), inflater, () => {}),
      entry.size * BEST_COMPRESSION,
    );
  };
  return streamed(file, inflated).then(
    (input) => ({ ...input, origin, beside: entry.beside }),
    (error) => (isGzip(stored.start) ? Promise.reject(error) : stored),
  );
}

/** All of a file of text, such as JSON, gzipped or not. */
export async function readTextEntry(file: string, entry: Entry): Promise<Buffer> {
  const input = await openInput(file, entry);
  return unpacked(file, input.stream, input.size, MOST_TEXT);
}
