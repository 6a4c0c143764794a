// An image that is compressed tile by tile into a binary table (standard 4.0, section 10).
import { unzipSync } from 'node:zlib';
import { range, sizeOf } from '@gsub/support/internal';
import { assertPlausible } from '../../../arrays/limits.js';
import { indicesOf } from '../../../arrays/pictures.js';
import { stridesOf } from '../../../arrays/strided.js';
import { DataError, type Values } from '../../../source.js';
import type { RandomAccess } from '../../containers/input.js';
import { decodeNumbers, NUMBER_TYPES, type NumberType } from '../number-types.js';
import { decodeRice } from './rice.js';
import type { Unit } from './units.js';

const FIELD_BYTES: Record<string, number> = {
  L: 1,
  X: 1 / 8,
  B: 1,
  I: 2,
  J: 4,
  K: 8,
  A: 1,
  E: 4,
  D: 8,
  C: 8,
  M: 16,
  P: 8,
  Q: 16,
};
const METHODS = ['RICE_1', 'RICE_ONE', 'GZIP_1', 'GZIP_2', 'NOCOMPRESS'];
/** With SUBTRACTIVE_DITHER_2, this stands for exactly 0. */
const ZERO = -2147483646;
const DITHERS = 10_000;

/** The standard's sequence: Park and Miller's generator from a seed of 1. */
function ditherTable(): Float32Array {
  let seed = 1;
  return new Float32Array(DITHERS).map(() => {
    seed = (16807 * seed) % 2147483647;
    return seed / 2147483647;
  });
}

class Table {
  private readonly columns = new Map<string, { at: number; kind: string }>();

  constructor(
    private readonly unit: Unit,
    private readonly access: RandomAccess,
  ) {
    let at = 0;
    for (const field of range(unit.count('TFIELDS', undefined, 999), 1)) {
      const [, repeat, kind] = /^(\d*)([A-Z])/.exec(unit.cards.get(`TFORM${field}`) ?? '') ?? [];
      if (!(kind in FIELD_BYTES)) throw new DataError(unit.file, `its header is damaged at TFORM${field}`);
      this.columns.set(unit.cards.get(`TTYPE${field}`)?.toUpperCase() ?? '', { at, kind });
      at += Math.ceil(Number(repeat || 1) * FIELD_BYTES[kind]);
    }
  }

  /** A tile's own value, or the header's. */
  number(row: number, name: string): number | undefined {
    const [numbers] = this.cell(row, name);
    return numbers?.[0] ?? (this.unit.cards.has(name) ? this.unit.number(name) : undefined);
  }

  /** What a descriptor points at in the heap, if it is not empty. */
  heap(row: number, name: string, width = 1): Buffer | undefined {
    const { unit } = this;
    const [count, offset] = this.cell(row, name)[0] ?? [];
    return count
      ? this.access.read(unit.offset + unit.count('THEAP', sizeOf(unit.sizes())) + offset, count * width)
      : undefined;
  }

  private cell(row: number, name: string): Values[] {
    const { at = 0, kind = '' } = this.columns.get(name) ?? {};
    const type = NUMBER_TYPES[{ P: 'u4', Q: 'u8', D: 'f8', E: 'f4', J: 'i4', I: 'i2', K: 'i8' }[kind] ?? ''];
    if (!type) return [];
    return [
      decodeNumbers(
        this.access.read(this.unit.offset + row * this.unit.count('NAXIS1') + at, FIELD_BYTES[kind]),
        type,
        true,
      ),
    ];
  }
}

function gunzipped(bytes: Buffer, count: number, type: NumberType, isShuffled: boolean): Values {
  const plain = unzipSync(bytes, { maxOutputLength: 8 * count });
  const width = plain.length / count;
  // Some writers widen whole numbers to four bytes.
  const stored = width === type.bytes ? type : NUMBER_TYPES[`i${width}`];
  if (!stored) throw new Error('a tile is cut off or damaged');
  return decodeNumbers(
    isShuffled ? plain.map((_, i) => plain[(i % width) * count + Math.floor(i / width)]) : plain,
    stored,
    true,
  );
}

function tileReader(
  unit: Unit,
  access: RandomAccess,
  type: NumberType,
): (row: number, count: number) => ArrayLike<number> {
  const table = new Table(unit, access);
  const method = unit.cards.get('ZCMPTYPE') ?? '';
  if (!METHODS.includes(method))
    throw new DataError(
      unit.file,
      `it is compressed with ${method}, which gsub does not read. Unpack it with "funpack FILE"`,
    );
  const setting = (name: string, otherwise: number): number => {
    const index = range(9, 1).find((i) => unit.cards.get(`ZNAME${i}`) === name);
    return index ? unit.count(`ZVAL${index}`) : otherwise;
  };
  const quantising = unit.cards.get('ZQUANTIZ') ?? '';
  const dithers = quantising.startsWith('SUBTRACTIVE') ? ditherTable() : undefined;
  return (row, count) => {
    const bytes = table.heap(row, 'COMPRESSED_DATA');
    if (!bytes) {
      const [gzipped, plain] = [
        table.heap(row, 'GZIP_COMPRESSED_DATA'),
        table.heap(row, 'UNCOMPRESSED_DATA', type.bytes),
      ];
      return gzipped
        ? gunzipped(gzipped, count, type, false)
        : decodeNumbers(plain ?? Buffer.alloc(0), type, true);
    }
    const scale = quantising === 'NONE' ? undefined : table.number(row, 'ZSCALE');
    const stored = scale === undefined ? type : NUMBER_TYPES.i4;
    const whole = method.startsWith('RICE')
      ? decodeRice(bytes, count, setting('BLOCKSIZE', 32), setting('BYTEPIX', 4))
      : method === 'NOCOMPRESS'
        ? decodeNumbers(bytes, stored, true)
        : gunzipped(bytes, count, stored, method === 'GZIP_2');
    const blank = table.number(row, 'ZBLANK');
    if (scale === undefined)
      return blank === undefined || type.name.startsWith('float')
        ? whole
        : Float64Array.from(whole, (value) => (value === blank ? Number.NaN : value));
    const zero = table.number(row, 'ZZERO') ?? 0;
    let seed = (row + unit.count('ZDITHER0', 1) - 1 + DITHERS) % DITHERS;
    let next = Math.floor((dithers?.[seed] ?? 0) * 500);
    return Float64Array.from(whole, (value) => {
      const dither = dithers ? dithers[next] - 0.5 : 0;
      if (dithers && ++next === DITHERS) {
        seed = (seed + 1) % DITHERS;
        next = Math.floor(dithers[seed] * 500);
      }
      if (value === blank) return Number.NaN;
      return value === ZERO && quantising.endsWith('2') ? 0 : (value - dither) * scale + zero;
    });
  };
}

/** All of the image's stored values, before BSCALE and BZERO. */
export function decompress(unit: Unit, access: RandomAccess, type: NumberType): Values {
  const shape = unit.shape as number[];
  const width = shape[shape.length - 1];
  const Type = type.bytes > 2 && type.name !== 'float32' ? Float64Array : Float32Array;
  assertPlausible(unit.file, [1, width, sizeOf(shape) / width], Type.BYTES_PER_ELEMENT);
  const tile = shape.map((size, axis) =>
    Math.min(size, unit.count(`ZTILE${shape.length - axis}`, axis === shape.length - 1 ? size : 1) || 1),
  );
  const counts = shape.map((size, axis) => Math.ceil(size / tile[axis]));
  if (sizeOf(counts) > unit.count('NAXIS2') || sizeOf(shape) > 1032 * access.size)
    throw new DataError(
      unit.file,
      `it is cut off, or its header is wrong: it claims [${shape.join(', ')}] values, more than it holds`,
    );
  const readTile = tileReader(unit, access, type);
  const values = new Type(sizeOf(shape));
  const strides = stridesOf({ shape });
  let row = 0;
  for (const index of indicesOf(counts)) {
    const sizes = tile.map((size, axis) => Math.min(size, shape[axis] - index[axis] * size));
    const part = readTile(row++, sizeOf(sizes));
    if (part.length !== sizeOf(sizes)) throw new DataError(unit.file, `tile ${row} is cut off or damaged`);
    let from = 0;
    for (const line of indicesOf(sizes.with(-1, 1))) {
      const to = line.reduce((sum, i, axis) => sum + (index[axis] * tile[axis] + i) * strides[axis], 0);
      for (let i = 0; i < sizes[sizes.length - 1]; i++) values[to + i] = part[from++];
    }
  }
  return values;
}
