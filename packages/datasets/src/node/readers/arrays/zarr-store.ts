// A folder's or a zip's files as zarrita reads them.
import { range } from '@gsub/support/internal';
import type { AsyncReadable } from 'zarrita';
import { inMemory, onDisk, type RandomAccess } from '../../containers/input.js';
import { type Entry, readEntry } from '../../containers/zip.js';
import { NUMBER_TYPES } from '../number-types.js';

/** Codecs that work on the numbers, and not on their bytes. */
const ARITHMETIC = /delta|bitround|quantize|scale_?offset|astype|cast_value/;

/** The bits of a half float, which Zarr gives as a number, a name such as "NaN", or the bits in hexadecimal. */
function halfBitsOf(fill: unknown): number {
  if (String(fill).startsWith('0x')) return Number(fill);
  const wanted = Number(fill ?? 0);
  const all = NUMBER_TYPES.f2.decode(Uint16Array.from(range(2 ** 16)).buffer);
  const errorOf = (bits: number): number =>
    Object.is(all[bits], wanted) ? -1 : Math.abs(all[bits] - wanted) || Infinity;
  return range(2 ** 16).reduce((best, bits) => (errorOf(bits) < errorOf(best) ? bits : best));
}

export class ZarrStore implements AsyncReadable {
  /** Set once it has described an array of half floats as one of their bits, since Node 20 has no such array. */
  givesHalfBits = false;
  private shard?: { entry: Entry; bytes: Promise<Buffer> };

  constructor(private readonly members: ReadonlyMap<string, Entry>) {}

  async get(key: string): Promise<Uint8Array | undefined> {
    const entry = this.members.get(key.slice(1));
    if (!entry) return undefined;
    const bytes = await readEntry(entry);
    return new Uint8Array(/\/(\.zarray|zarr\.json)$/.test(key) ? this.withoutHalves(bytes) : bytes);
  }

  /** A part of a shard. */
  async getRange(
    key: string,
    part: { offset: number; length: number } | { suffixLength: number },
  ): Promise<Uint8Array | undefined> {
    const entry = this.members.get(key.slice(1));
    if (!entry) return undefined;
    const { offset, length } =
      'offset' in part ? part : { offset: entry.size - part.suffixLength, length: part.suffixLength };
    const access = await this.accessTo(entry);
    try {
      return new Uint8Array(access.read(offset, length));
    } finally {
      access.close();
    }
  }

  /** A shard in a zip is held while its chunks are read. */
  private async accessTo(entry: Entry): Promise<RandomAccess> {
    if (entry.path !== undefined) return onDisk(entry.name, entry.path, entry.size);
    if (this.shard?.entry !== entry) this.shard = { entry, bytes: readEntry(entry) };
    return inMemory(entry.name, await this.shard.bytes);
  }

  private withoutHalves(bytes: Buffer): Buffer {
    const text = bytes.toString();
    const { dtype, data_type: type, attributes, ...rest } = JSON.parse(text) ?? {};
    if ((type !== 'float16' && !/^[<>]f2$/.test(dtype)) || ARITHMETIC.test(JSON.stringify(rest)))
      return bytes;
    this.givesHalfBits = true;
    const whole = type ? { data_type: 'uint16' } : { dtype: dtype.replace('f', 'u') };
    return Buffer.from(
      JSON.stringify({ ...rest, attributes, ...whole, fill_value: halfBitsOf(rest.fill_value) }),
    );
  }
}
