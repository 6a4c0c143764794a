// Small PNGs come by the ten thousand, and a call of sharp costs far more than decoding one. So the plain kinds are
// decoded here. Any other, and any that is damaged, goes to sharp, which tests hold this equal to.
import { crc32, inflateSync } from 'node:zlib';
import { MOST_PIXELS, type Picture, type Reading } from '../../../source.js';
import type { Input } from '../../containers/input.js';
import { unpackBits } from '../bits.js';
import { decodeNumbers, NUMBER_TYPES } from '../number-types.js';

/** By colour type: the samples of a pixel, and the depths that it may have. */
const KINDS: Record<number, [number, number[]]> = {
  0: [1, [1, 2, 4, 8, 16]],
  2: [3, [8, 16]],
  3: [1, [1, 2, 4, 8]],
  4: [2, [8, 16]],
  6: [4, [8, 16]],
};

/** Transparency keys, orientation and animation. */
const SPECIAL = ['tRNS', 'eXIf', 'acTL'];

function chunksOf(bytes: Buffer): Map<string, Buffer[]> | undefined {
  const chunks = new Map<string, Buffer[]>();
  for (let at = 8; !chunks.has('IEND'); ) {
    const end = at + 12 <= bytes.length ? at + 8 + bytes.readUInt32BE(at) : Infinity;
    if (end + 4 > bytes.length || crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end))
      return undefined;
    const type = bytes.toString('latin1', at + 4, at + 8);
    const data = bytes.subarray(at + 8, end);
    chunks.get(type)?.push(data) ?? chunks.set(type, [data]);
    at = end + 4;
  }
  return chunks;
}

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
}

/** Undoes each row's filter, which looks `step` bytes to the left. */
function unfilter(rows: Buffer, height: number, stride: number, step: number): Uint8Array | undefined {
  // A row of zeros lies above the first.
  const out = new Uint8Array((height + 1) * stride);
  for (let from = 0, at = stride; at < out.length; ) {
    const filter = rows[from++];
    const end = at + stride;
    if (filter > 4) return undefined;
    for (const first = at + step; at < first; at++)
      out[at] = rows[from++] + (filter < 2 ? 0 : out[at - stride] >> Number(filter === 3));
    if (filter === 0) for (; at < end; at++) out[at] = rows[from++];
    else if (filter === 1) for (; at < end; at++) out[at] = rows[from++] + out[at - step];
    else if (filter === 2) for (; at < end; at++) out[at] = rows[from++] + out[at - stride];
    else if (filter === 3)
      for (; at < end; at++) out[at] = rows[from++] + ((out[at - step] + out[at - stride]) >> 1);
    else
      for (; at < end; at++)
        out[at] = rows[from++] + paeth(out[at - step], out[at - stride], out[at - stride - step]);
  }
  return out.subarray(stride);
}

function inflated(parts: readonly Buffer[], length: number): Buffer | undefined {
  const data = parts.length === 1 ? parts[0] : Buffer.concat(parts);
  try {
    return inflateSync(data, { maxOutputLength: length, chunkSize: Math.min(length + 64, 2 ** 20) });
  } catch {
    return undefined;
  }
}

export function decodePlainPng(bytes: Buffer, wantsIndices = false): Picture | undefined {
  const chunks = bytes.toString('latin1', 0, 8) === '\x89PNG\r\n\x1a\n' ? chunksOf(bytes) : undefined;
  const [header] = chunks?.get('IHDR') ?? [];
  if (!chunks || header?.length !== 13 || header[10] || header[11] || header[12]) return undefined;
  const [depth, colourType] = [header[8], header[9]];
  const isIndexed = colourType === 3;
  if (!(isIndexed && wantsIndices) && SPECIAL.some((type) => chunks.has(type))) return undefined;
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const [samples, depths] = KINDS[colourType] ?? [0, []];
  if (!depths.includes(depth) || width * height === 0 || width * height > MOST_PIXELS) return undefined;
  const stride = Math.ceil((width * samples * depth) / 8);
  const rows = inflated(chunks.get('IDAT') ?? [], height * (stride + 1));
  const plain =
    rows?.length === height * (stride + 1) &&
    unfilter(rows, height, stride, Math.ceil((samples * depth) / 8));
  if (!plain) return undefined;
  const type = depth === 16 ? NUMBER_TYPES.u2 : NUMBER_TYPES.u1;
  const values = depth < 8 ? unpackBits(plain, depth, height, width) : decodeNumbers(plain, type, true);
  const picture = {
    shape: [height, width, samples] as const,
    values,
    type: type.name,
    white: depth === 16 ? 65535 : 255,
    alpha: colourType >= 4,
  };
  if (!isIndexed && depth < 8) for (let i = 0; i < values.length; i++) values[i] *= 255 / (2 ** depth - 1);
  if (!isIndexed || wantsIndices) return picture;
  const [palette] = chunks.get('PLTE') ?? [];
  if (!palette || values.some((index) => 3 * index + 2 >= palette.length)) return undefined;
  const colours = new Uint8Array(3 * values.length).map(
    (_, i) => palette[3 * values[Math.floor(i / 3)] + (i % 3)],
  );
  return { ...picture, shape: [height, width, 3], values: colours };
}

export async function* read(input: Input, reading: Reading): AsyncGenerator<Picture> {
  const plain = decodePlainPng(await input.whole(), reading.wantsIndices);
  if (plain) yield plain;
  else yield* (await import('./sharp.js')).read(input);
}
