import type { ImageShape } from '@gsub/support/internal';
import { checkSettings, displayBytes } from '@gsub/support/internal';
import { Zip, ZipPassThrough } from 'fflate';

type Chunk = Float32Array | Float64Array | Int32Array | Uint8Array;

/** An array to write, whose values come in row-major chunks so that it need not fit in memory. */
export interface ArrayStream {
  readonly shape: readonly number[];
  readonly type: 'float32' | 'float64' | 'int32' | 'uint8';
  readonly chunks: Iterable<Chunk> | AsyncIterable<Chunk>;
}

const CODES = { float32: '<f4', float64: '<f8', int32: '<i4', uint8: '|u1' };

function npyHeader(code: string, shape: readonly number[]): Uint8Array {
  const text = `{'descr': '${code}', 'fortran_order': False, 'shape': (${shape.map((size) => `${size},`).join(' ')}), }`;
  const length = Math.ceil((text.length + 11) / 64) * 64 - 10;
  return Buffer.from(
    `\x93NUMPY\x01\x00${String.fromCharCode(length & 255, length >> 8)}${text.padEnd(length - 1)}\n`,
    'latin1',
  );
}

/**
 * The bytes of an .npy file. Strings become NumPy's fixed-width Unicode, which loads without pickle.
 * @example
 * await writeFile('a.npy', encodeNpy({ shape: [2], type: 'float32', chunks: [Float32Array.of(1, 2)] }));
 */
export async function* encodeNpy(array: ArrayStream | readonly string[]): AsyncGenerator<Uint8Array> {
  if ('chunks' in array) {
    checkSettings('encodeNpy', { type: array.type ?? null }, { type: Object.keys(CODES) });
    yield npyHeader(CODES[array.type], array.shape);
    for await (const chunk of array.chunks)
      yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    return;
  }
  const points = array.map((text) => Array.from(text, (character) => character.codePointAt(0) as number));
  const width = points.reduce((widest, { length }) => Math.max(widest, length), 1);
  const values = new Uint32Array(array.length * width);
  for (const [row, text] of points.entries()) values.set(text, row * width);
  yield npyHeader(`<U${width}`, [array.length]);
  yield new Uint8Array(values.buffer);
}

/**
 * The bytes of an .npz file, uncompressed as `numpy.savez` writes it. A `Map` keeps its order even for names that are numbers.
 * @example
 * await writeFile('a.npz', encodeNpz({ names: ['left', 'right'] }));
 */
export async function* encodeNpz(
  arrays:
    | Record<string, ArrayStream | readonly string[] | undefined>
    | Map<string, ArrayStream | readonly string[]>,
): AsyncGenerator<Uint8Array> {
  const entries = arrays instanceof Map ? [...arrays] : Object.entries(arrays);
  const bytes = entries.map(([, array]) =>
    array && 'chunks' in array ? array.shape.reduce((a, b) => a * b, Number(CODES[array.type][2])) : 0,
  );
  if (bytes.reduce((a, b) => a + b, 0) > 4e9)
    throw new RangeError('An .npz file is limited to 4 GB. Write an .npy file, or fewer images.');
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, data) => {
    if (error) throw error;
    ready.push(data);
  });
  for (const [name, array] of entries) {
    if (!array) continue;
    // A fixed date, so that equal arrays give equal files.
    const entry = Object.assign(new ZipPassThrough(`${name}.npy`), { mtime: new Date(2000, 0) });
    zip.add(entry);
    for await (const chunk of encodeNpy(array)) {
      entry.push(chunk);
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}

/**
 * An 8-bit PNG of values from 0 to 1, clipped. Without `alpha`, channels are red, green and blue, and any more are mixed in.
 * @example
 * await writeFile('a.png', await encodePng(sprites().image(0), [64, 64, 3]));
 */
export async function encodePng(
  values: ArrayLike<number>,
  [height, width, channels]: ImageShape,
  alpha = false,
): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  const { bytes, shown } = displayBytes(values, channels, alpha);
  return sharp(bytes, { raw: { height, width, channels: shown as 1 | 2 | 3 | 4 } })
    .toColourspace(shown > 2 ? 'srgb' : 'b-w')
    .png()
    .toBuffer();
}

export async function decodeGreyJpeg(jpeg: Uint8Array): Promise<{ bytes: Uint8Array; width: number }> {
  const { default: sharp } = await import('sharp');
  const { data, info } = await sharp(jpeg).toColourspace('b-w').raw().toBuffer({ resolveWithObject: true });
  return { bytes: data, width: info.width };
}

export async function encodeGreyJpeg(
  grey: Uint8ClampedArray,
  height: number,
  width: number,
  quality: number,
): Promise<Uint8Array> {
  const { default: sharp } = await import('sharp');
  return sharp(grey, { raw: { height, width, channels: 1 } })
    .toColourspace('b-w')
    .jpeg({ quality })
    .toBuffer();
}
