// For the reader that needs sharp: JPEG, GIF, WebP and the rarer kinds of PNG.
import type { Picture } from '@gsub/datasets/internal';
import { decode } from 'fast-png';

/** A canvas would cut these to 8 bits. */
const isDeepPng = (bytes: Uint8Array): boolean => bytes[1] === 0x50 && bytes[24] === 16;

/** A JPEG's frame header has its number of channels, and a PNG's header its kind of colour. */
function isStoredGrey(bytes: Uint8Array): boolean {
  if (bytes[1] === 0x50) return (bytes[25] & 2) === 0;
  for (let at = 2; bytes[1] === 0xd8 && bytes[at] === 0xff; at += 2 + 256 * bytes[at + 2] + bytes[at + 3])
    if (bytes[at + 1] >= 0xc0 && bytes[at + 1] <= 0xc2) return bytes[at + 9] === 1;
  return false;
}

async function byCanvas(bytes: Uint8Array<ArrayBuffer>): Promise<Picture> {
  const bitmap = await createImageBitmap(new Blob([bytes]), { colorSpaceConversion: 'none' }).catch(() => {
    throw new Error('it is damaged, or is of a kind that only the command reads');
  });
  const { height, width } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0);
  const all = new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);
  const alpha = all.some((value, i) => i % 4 === 3 && value < 255);
  const kept = [...(isStoredGrey(bytes) ? [0] : [0, 1, 2]), ...(alpha ? [3] : [])];
  const values = all.filter((_, i) => kept.includes(i % 4));
  return {
    shape: [height, width, kept.length],
    values,
    white: 255,
    alpha,
    type: 'uint8',
    isLossy: bytes[1] === 0xd8,
  };
}

export async function decodeWithSharp(bytes: Uint8Array<ArrayBuffer>): Promise<Picture[]> {
  if (!isDeepPng(bytes)) return [await byCanvas(bytes)];
  const { height, width, channels, data } = decode(bytes);
  return [
    {
      shape: [height, width, channels],
      values: data as Uint16Array,
      white: 65535,
      alpha: channels % 2 === 0,
      type: 'uint16',
    },
  ];
}

export async function* read(input: { whole(): Promise<Uint8Array<ArrayBuffer>> }): AsyncGenerator<Picture> {
  yield* await decodeWithSharp(await input.whole());
}
