import crc32c from 'crc-32/crc32c.js';
import { PbfReader } from 'pbf';
import { DataError } from '../../../source.js';
import type { ByteReader } from '../../containers/byte-reader.js';

function maskedChecksum(bytes: Uint8Array): number {
  const sum = crc32c.buf(bytes);
  return (((sum >>> 15) | (sum << 17)) + 0xa282ead8) >>> 0;
}

/** A record starts with its length and that length's checksum. */
export const isTfRecord = (start: Buffer): boolean =>
  start.length >= 12 && maskedChecksum(start.subarray(0, 8)) === start.readUInt32LE(8);

export async function* records(reader: ByteReader): AsyncGenerator<Buffer> {
  for (let number = 1; (await reader.peek(1)).length > 0; number++) {
    const damaged = (): DataError =>
      new DataError(reader.file, `record ${number} is damaged: its checksum does not match`);
    const header = await reader.read(12);
    if (!isTfRecord(header)) throw damaged();
    const record = await reader.read(Number(header.readBigUInt64LE()));
    if (maskedChecksum(record) !== (await reader.read(4)).readUInt32LE()) throw damaged();
    yield record;
  }
}

const LENGTH_DELIMITED = 2;

/** The length-delimited fields of a message, with their numbers. */
function parts(message: Uint8Array): [number, Uint8Array][] {
  const pbf = new PbfReader(message);
  const found = pbf.readFields<[number, Uint8Array][]>((field, list) => {
    if (pbf.type === LENGTH_DELIMITED) list.push([field, pbf.readBytes()]);
  }, []);
  if (pbf.pos !== message.length) throw new RangeError('a field runs past its message');
  return found;
}

/** One feature of a tf.train.Example: a list of byte strings, floats or integers, decoded on demand. */
export class Feature {
  private readonly kind: number;
  private readonly list: Uint8Array;

  constructor(message: Uint8Array) {
    [this.kind, this.list] = parts(message)[0] ?? [0, new Uint8Array()];
  }

  /** The one byte string, where there is exactly one. */
  string(): Buffer | undefined {
    if (this.kind !== 1 || this.list.length === 0) return undefined;
    const pbf = new PbfReader(this.list);
    pbf.readVarint();
    const bytes = pbf.readBytes();
    return pbf.pos === this.list.length
      ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
      : undefined;
  }

  /** The values of a list of one-byte strings, each stored as a tag, a length of 1 and the byte. */
  singleBytes(): Uint8Array | undefined {
    const { kind, list } = this;
    if (kind !== 1 || list.length % 3 !== 0) return undefined;
    const values = new Uint8Array(list.length / 3);
    for (let i = 0; i < values.length; i++) {
      if (list[3 * i + 1] !== 1) return undefined;
      values[i] = list[3 * i + 2];
    }
    return values;
  }

  get isFloats(): boolean {
    return this.kind === 2;
  }

  numbers(): number[] {
    const pbf = new PbfReader(this.list);
    if (this.kind === 2) return pbf.readFields<number[]>((_, values) => void pbf.readPackedFloat(values), []);
    return this.kind === 3
      ? pbf.readFields<number[]>((_, values) => void pbf.readPackedVarint(values, true), [])
      : [];
  }
}

export function parseExample(record: Uint8Array): Map<string, Feature> {
  const entries = parts(record).flatMap(([field, features]) => (field === 1 ? parts(features) : []));
  return new Map(
    entries.map(([, entry]) => {
      const fields = new Map(parts(entry));
      return [new TextDecoder().decode(fields.get(1)), new Feature(fields.get(2) ?? new Uint8Array())];
    }),
  );
}
