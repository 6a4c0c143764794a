import { deflateSync } from 'node:zlib';
import type { Labels } from '@gsub/fields/internal';
import { LONG, SHORT, tiffDirectory } from './tiff-directory.js';

const DEFLATE = 8;

/** Each pixel's object in 16 bits, or in 32 where there are more objects than that holds. */
export function encodeLabelTiff({ height, width, values }: Labels): Uint8Array[] {
  const pixels = values.some((label) => label > 0xffff) ? Uint32Array.from(values) : Uint16Array.from(values);
  const strip = deflateSync(pixels);
  // A directory begins at an even place.
  const padding = Buffer.alloc(strip.length % 2);
  const head = Buffer.alloc(8);
  head.write('II*');
  head.writeUInt32LE(head.length + strip.length + padding.length, 4);
  const entries = [
    [256, LONG, width],
    [257, LONG, height],
    [258, SHORT, 8 * pixels.BYTES_PER_ELEMENT],
    [259, SHORT, DEFLATE],
    [262, SHORT, 1],
    [273, LONG, head.length],
    [277, SHORT, 1],
    [278, LONG, height],
    [279, LONG, strip.length],
  ];
  return [head, strip, padding, tiffDirectory(entries, 0)];
}
