import { inflateSync } from 'node:zlib';

export interface Codec {
  /** No stream of it expands by more. */
  readonly ratio: number;
  /** At most `length` bytes, in memory of their own unless nothing was compressed. */
  decode(bytes: Buffer, length: number): Uint8Array | Promise<Uint8Array>;
}

const CLEAR = 256;
const END = 257;
const starts = new Int32Array(4096);
const lengths = new Int32Array(4096);

/** Each code's string is a stretch of what has been written already, so the table holds only where. */
function lzw(bytes: Buffer, length: number): Uint8Array {
  const out = new Uint8Array(length);
  // Files from before 1991 pack the lowest bit first, and widen their codes one later.
  const isOld = bytes[0] === 0 && (bytes[1] & 1) === 1;
  let done = 0;
  for (let bit = 0, width = 9, next = END + 1; done < length && bit + width <= 8 * bytes.length; ) {
    const at = Math.floor(bit / 8);
    const window = isOld
      ? (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16)) >> (bit & 7)
      : ((bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2]) >> (24 - width - (bit & 7));
    const code = window & ((1 << width) - 1);
    bit += width;
    if (code === END) break;
    if (code === CLEAR) {
      next = END + 1;
      width = 9;
      continue;
    }
    if (code >= next) throw new Error('its LZW data is damaged');
    const start = done;
    if (code < CLEAR) out[done++] = code;
    else
      for (let from = starts[code], end = Math.min(length, done + lengths[code]); done < end; )
        out[done++] = out[from++];
    if (next === 4096) continue;
    // This string and the first byte of the next, which has yet to be written.
    starts[next] = start;
    lengths[next++] = done - start + 1;
    if (width < 12 && next - Number(isOld) >= 1 << width) width++;
  }
  return out.subarray(0, done);
}

function packBits(bytes: Buffer, length: number): Uint8Array {
  const out = new Uint8Array(length);
  let done = 0;
  for (let at = 0; at < bytes.length && done < length; ) {
    const code = bytes[at++];
    if (code < 128)
      for (const end = Math.min(bytes.length, at + code + 1); at < end; ) out[done++] = bytes[at++];
    else if (code > 128) {
      out.fill(bytes[at++], done, done + 257 - code);
      done += 257 - code;
    }
  }
  return out.subarray(0, done);
}

const deflate: Codec = {
  ratio: 1032,
  decode: (bytes, length) =>
    inflateSync(bytes, { maxOutputLength: length, chunkSize: Math.min(length + 64, 2 ** 20) }),
};

const zstd: Codec = {
  ratio: 2 ** 15,
  async decode(bytes, length) {
    const out = new Uint8Array(length);
    let done = 0;
    const { Decompress } = await import('fzstd');
    new Decompress((part) => {
      out.set(part, done);
      done += part.length;
    }).push(bytes, true);
    return out.subarray(0, done);
  },
};

/** By the Compression tag. */
export const CODECS: Readonly<Record<number, Codec>> = {
  1: { ratio: 1, decode: (bytes) => bytes },
  5: { ratio: 2800, decode: lzw },
  8: deflate,
  32946: deflate,
  32773: { ratio: 64, decode: packBits },
  34926: zstd,
  50000: zstd,
};
