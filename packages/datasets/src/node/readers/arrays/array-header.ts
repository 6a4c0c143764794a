import { sizeOf } from '@gsub/support/internal';
import { gatherStrided, stridesOf } from '../../../arrays/strided.js';
import { DataError, type Values } from '../../../source.js';
import type { ByteReader } from '../../containers/byte-reader.js';
import { decodeNumbers, NUMBER_TYPES, type NumberType } from '../number-types.js';

/** What comes before the values of an .npy or IDX file. */
export interface ArrayHeader {
  readonly shape: readonly number[];
  readonly fortran: boolean;
  readonly bigEndian: boolean;
  /** NumPy's code without the byte order: "u1", "f4", "U12", "O". */
  readonly code: string;
}

export const isNpy = (start: Buffer): boolean => start.toString('latin1', 0, 6) === '\x93NUMPY';

export async function readNpyHeader(reader: ByteReader): Promise<ArrayHeader> {
  const start = await reader.read(8);
  if (!isNpy(start) || start[6] < 1 || start[6] > 3)
    throw new DataError(reader.file, 'it is not an .npy array of version 1 to 3');
  const width = start[6] === 1 ? 2 : 4;
  const length = (await reader.read(width)).readUIntLE(0, width);
  if (length > 2 ** 20) throw new DataError(reader.file, 'its .npy header is damaged');
  const text = (await reader.read(length)).toString('latin1');
  const descr = /['"]descr['"]\s*:\s*(?:['"]([<>|=]?)([^'"]*)['"]|\[)/.exec(text);
  const order = /['"]fortran_order['"]\s*:\s*(True|False)/.exec(text);
  const sizes = /['"]shape['"]\s*:\s*\(([\d\s,L]*)\)/.exec(text);
  if (!descr || !order || !sizes) throw new DataError(reader.file, 'its .npy header is damaged');
  const shape = (sizes[1].match(/\d+/g) ?? []).map(Number);
  return { shape, fortran: order[1] === 'True', bigEndian: descr[1] === '>', code: descr[2] ?? 'records' };
}

const IDX_CODES: Record<number, string> = { 8: 'u1', 9: 'i1', 11: 'i2', 12: 'i4', 13: 'f4', 14: 'f8' };

export const isIdx = (start: Buffer): boolean =>
  start[0] === 0 && start[1] === 0 && start[2] in IDX_CODES && start[3] >= 1 && start[3] <= 4;

export async function readIdxHeader(reader: ByteReader): Promise<ArrayHeader> {
  const start = await reader.read(4);
  if (!isIdx(start)) throw new DataError(reader.file, 'it is not an IDX file');
  const sizes = await reader.read(4 * start[3]);
  const shape = Array.from({ length: start[3] }, (_, axis) => sizes.readUInt32BE(4 * axis));
  return { shape, fortran: false, bigEndian: true, code: IDX_CODES[start[2]] };
}

export function numberTypeOf(file: string, { code }: Pick<ArrayHeader, 'code'>): NumberType {
  if (Object.hasOwn(NUMBER_TYPES, code)) return NUMBER_TYPES[code];
  if (code === 'O')
    throw new DataError(
      file,
      'it holds pickled Python objects, which are never opened. Save one numeric array instead',
    );
  if (code[0] === 'c')
    throw new DataError(
      file,
      'it holds complex numbers. Save their magnitude, or their parts as two channels',
    );
  throw new DataError(file, `it holds values of type ${JSON.stringify(code)}, not numbers`);
}

/** A whole array, in row-major order. */
export async function readNumbers(reader: ByteReader, header: ArrayHeader): Promise<Values> {
  const type = numberTypeOf(reader.file, header);
  const values = decodeNumbers(await reader.read(sizeOf(header.shape) * type.bytes), type, header.bigEndian);
  await reader.finish();
  return header.fortran && header.shape.length > 1
    ? gatherStrided(values, 0, header.shape, stridesOf(header))
    : values;
}

/** A whole array of numbers or strings, as text. */
export async function readTexts(reader: ByteReader, header: ArrayHeader): Promise<string[]> {
  const [, kind, length] = /^([US])([1-9]\d*)$/.exec(header.code) ?? [];
  if (!kind) return Array.from(await readNumbers(reader, header), String);
  const width = Number(length) * (kind === 'U' ? 4 : 1);
  const bytes = await reader.read(sizeOf(header.shape) * width);
  await reader.finish();
  return Array.from({ length: sizeOf(header.shape) }, (_, i) => {
    const entry = bytes.subarray(i * width, (i + 1) * width);
    const points =
      kind === 'U' &&
      Array.from(decodeNumbers(entry, NUMBER_TYPES.u4, header.bigEndian), (point) =>
        String.fromCodePoint(point),
      );
    return (points ? points.join('') : entry.toString()).replace(/\0+$/, '');
  });
}
