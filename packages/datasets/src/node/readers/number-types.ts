import type { Values } from '../../source.js';

export interface NumberType {
  readonly name: string;
  readonly bytes: number;
  /** `buffer` is a little-endian copy. */
  decode(buffer: ArrayBuffer): Values;
}

function half(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const finite = exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
  return (bits >> 15 ? -1 : 1) * (exponent < 31 ? finite : fraction ? Number.NaN : Infinity);
}

/** NumPy's longdouble on x86: 80 bits in 16 bytes. The leading bit is stored, and other layouts read as NaN by lacking it. */
function extended(buffer: ArrayBuffer): Float64Array {
  const view = new DataView(buffer);
  return Float64Array.from({ length: buffer.byteLength / 16 }, (_, i) => {
    const [mantissa, top] = [
      Number(view.getBigUint64(16 * i, true)) / 2 ** 63,
      view.getUint16(16 * i + 8, true),
    ];
    if ((top & 0x7fff) === 0) return 0;
    return mantissa < 1 ? Number.NaN : (top >> 15 ? -1 : 1) * mantissa * 2 ** ((top & 0x7fff) - 16383);
  });
}

const type = (name: string, bytes: number, decode: NumberType['decode']): NumberType => ({
  name,
  bytes,
  decode,
});

/** By NumPy's type codes. */
export const NUMBER_TYPES: Readonly<Record<string, NumberType>> = {
  b1: type('bool', 1, (buffer) => new Uint8Array(buffer)),
  u1: type('uint8', 1, (buffer) => new Uint8Array(buffer)),
  i1: type('int8', 1, (buffer) => new Int8Array(buffer)),
  u2: type('uint16', 2, (buffer) => new Uint16Array(buffer)),
  i2: type('int16', 2, (buffer) => new Int16Array(buffer)),
  u4: type('uint32', 4, (buffer) => new Uint32Array(buffer)),
  i4: type('int32', 4, (buffer) => new Int32Array(buffer)),
  u8: type('uint64', 8, (buffer) => Float64Array.from(new BigUint64Array(buffer), Number)),
  i8: type('int64', 8, (buffer) => Float64Array.from(new BigInt64Array(buffer), Number)),
  f2: type('float16', 2, (buffer) => Float32Array.from(new Uint16Array(buffer), half)),
  f4: type('float32', 4, (buffer) => new Float32Array(buffer)),
  f8: type('float64', 8, (buffer) => new Float64Array(buffer)),
  f16: type('longdouble', 16, extended),
};

const VIEWS: Record<string, new (buffer: ArrayBuffer, offset: number, length: number) => Values> = {
  bool: Uint8Array,
  uint8: Uint8Array,
  int8: Int8Array,
  uint16: Uint16Array,
  int16: Int16Array,
  uint32: Uint32Array,
  int32: Int32Array,
  float32: Float32Array,
  float64: Float64Array,
};

/** The result is a view of `bytes` where their order and alignment allow. */
export function decodeNumbers(
  bytes: Uint8Array,
  { bytes: width, name, decode }: NumberType,
  bigEndian: boolean,
): Values {
  const length = Math.floor(bytes.length / width);
  const isSwapped = bigEndian && width > 1;
  if (VIEWS[name] && !isSwapped && bytes.byteOffset % width === 0)
    return new VIEWS[name](bytes.buffer as ArrayBuffer, bytes.byteOffset, length);
  const { buffer } = new Uint8Array(bytes.subarray(0, length * width));
  const copy = Buffer.from(buffer);
  if (isSwapped && width <= 8) copy[`swap${(8 * width) as 16 | 32 | 64}`]();
  else for (let at = 0; isSwapped && at < copy.length; at += width) copy.subarray(at, at + width).reverse();
  return decode(buffer);
}
