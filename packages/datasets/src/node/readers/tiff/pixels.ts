// One page's samples, from its strips or tiles.
import { assertPlausible } from '../../../arrays/limits.js';

import { DataError, type Image, type Values } from '../../../source.js';
import { unpackBits } from '../bits.js';
import { decodeNumbers, NUMBER_TYPES, type NumberType } from '../number-types.js';
import { CODECS } from './codecs.js';
import type { Directory, TiffFile } from './directories.js';

type Tags = Directory['tags'];

export const shapeOf = ({ height, width, samples }: Tags): [number, number, number] => [
  height?.[0] ?? 0,
  width?.[0] ?? 0,
  samples?.[0] ?? 1,
];

function typeOf(file: string, { bits = [1], sampleFormat: [format] = [1] }: Tags): NumberType {
  const [depth] = bits;
  if (format === 5 || format === 6)
    throw new DataError(
      file,
      'it holds complex numbers. Save their magnitude, or their parts as two channels',
    );
  const kind = format === 3 ? 'f' : format === 2 ? 'i' : 'u';
  const bytes = kind === 'u' && depth < 32 ? (depth <= 8 ? 1 : depth <= 16 ? 2 : 4) : depth / 8;
  const type = depth > 0 && depth <= 64 && bits.every((each) => each === depth) && NUMBER_TYPES[kind + bytes];
  if (type) return type;
  throw new DataError(
    file,
    `its samples have ${bits.slice(0, 8).join(', ')} bits in format ${format}, which gsub does not read`,
  );
}

/** Predictor 2: each sample is stored less the one to its left, modulo its width. */
function accumulate(
  bytes: Uint8Array,
  width: number,
  rowLength: number,
  step: number,
  bigEndian: boolean,
): void {
  const rowBytes = rowLength * width;
  for (let row = 0; row < bytes.length; row += rowBytes) {
    for (let at = row + step * width; at < row + rowBytes; at += width) {
      for (let i = 0, carry = 0; i < width; i++) {
        const place = at + (bigEndian ? width - 1 - i : i);
        carry = (carry >> 8) + bytes[place] + bytes[place - step * width];
        bytes[place] = carry;
      }
    }
  }
}

/** Predictor 3: a row has all its highest bytes first, and is then differenced byte by byte. The result is little-endian. */
function unshuffle(bytes: Uint8Array, width: number, rowLength: number, step: number): Uint8Array {
  accumulate(bytes, 1, rowLength * width, step, false);
  const out = new Uint8Array(bytes.length);
  for (let row = 0; row < bytes.length; row += rowLength * width)
    for (let byte = 0, from = row; byte < width; byte++)
      for (let i = 0; i < rowLength; i++) out[row + (i + 1) * width - 1 - byte] = bytes[from++];
  return out;
}

const reversed = (byte: number): number =>
  [0, 1, 2, 3, 4, 5, 6, 7].reduce((sum, bit) => 2 * sum + ((byte >> bit) & 1), 0);

/** `shift` moves every offset, for the planes that follow a stack's only directory. */
export async function samplesOf(
  { file, access, bigEndian }: TiffFile,
  tags: Tags,
  shift = 0,
): Promise<Image> {
  const shape = shapeOf(tags);
  const [height, width, channels] = shape;
  const type = typeOf(file, tags);
  const { bits: [bits] = [1], predictor: [predictor] = [1], offsets = [], byteCounts } = tags;
  const codec = CODECS[tags.compression?.[0] ?? 1];
  const isTiled = tags.tileWidth !== undefined;
  const blockWidth = tags.tileWidth?.[0] ?? width;
  const blockHeight = tags.tileHeight?.[0] ?? Math.min(height, tags.rowsPerStrip?.[0] || height);
  const step = tags.planar?.[0] === 2 ? 1 : channels;
  for (const size of [shape, [blockHeight, blockWidth, step]]) assertPlausible(file, size, type.bytes);
  const [across, down] = [Math.ceil(width / blockWidth), Math.ceil(height / blockHeight)];
  const count = (across * down * channels) / step;
  const rowBytes = Math.ceil((blockWidth * step * bits) / 8);
  if (
    offsets.length < count ||
    count * (isTiled ? blockHeight : height / down) * rowBytes > access.size * codec.ratio * 1.001
  )
    throw new DataError(
      file,
      `it is cut off, or its header is wrong: it claims ${shape.join('×')} samples, more than it holds`,
    );
  if (predictor > 3 || (predictor > 1 && bits !== 8 * type.bytes))
    throw new DataError(file, `it uses predictor ${predictor} on ${bits} bits, which gsub does not read`);

  const block = async (index: number, rows: number): Promise<Values> => {
    const length = rows * rowBytes;
    const stored = access.read(
      offsets[index] + shift,
      codec.ratio === 1 ? length : (byteCounts?.[index] ?? access.size - offsets[index]),
    );
    const decoded = await codec.decode(
      tags.fillOrder?.[0] === 2 ? Buffer.from(stored.map(reversed)) : stored,
      blockHeight * rowBytes,
    );
    if (decoded.length < length)
      throw new DataError(file, 'it is cut off, or its compressed data is damaged');
    if (bits !== 8 * type.bytes) return unpackBits(decoded, bits, rows, blockWidth * step);
    if (predictor < 2) return decodeNumbers(decoded.subarray(0, length), type, bigEndian);
    const bytes = new Uint8Array(decoded.subarray(0, length));
    if (predictor === 3)
      return decodeNumbers(unshuffle(bytes, type.bytes, blockWidth * step, step), type, false);
    accumulate(bytes, type.bytes, blockWidth * step, step, bigEndian);
    return decodeNumbers(bytes, type, bigEndian);
  };

  if (count === 1 && !isTiled) return { shape, type: type.name, values: await block(0, height) };
  const values = new (type.decode(new ArrayBuffer(0)).constructor as new (length: number) => Values)(
    height * width * channels,
  );
  for (let index = 0; index < count; index++) {
    // A sparse file leaves out the blocks that are all 0.
    if (offsets[index] === 0 && byteCounts?.[index] === 0) continue;
    const plane = Math.floor(index / (across * down));
    const top = (Math.floor(index / across) % down) * blockHeight;
    const left = (index % across) * blockWidth;
    const rows = Math.min(blockHeight, height - top);
    const length = Math.min(blockWidth, width - left) * step;
    const part = await block(index, rows);
    for (let row = 0; row < rows; row++) {
      const [from, to] = [row * blockWidth * step, ((top + row) * width + left) * channels + plane];
      if (step === channels) values.set(part.subarray(from, from + length), to);
      else for (let i = 0; i < length; i++) values[to + i * channels] = part[from + i];
    }
  }
  return { shape, type: type.name, values };
}
