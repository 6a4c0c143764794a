import { sizeOf } from '@gsub/support/internal';
import { DataError, MOST_PIXELS, named, type Picture, type Values } from '../../source.js';
import { NUMBER_TYPES } from './number-types.js';

export const IMAGE_EXTENSIONS: RegExp = /\.(png|jpe?g|jpe|jfif|webp|tiff?|gif|bmp)$/i;

/** PNG, JPEG, GIF, WebP, BMP, and TIFF and BigTIFF in both byte orders. No other decoder ever sees a user's file. */
const SIGNATURES = /^(89504e470d0a1a0a|ffd8ff|47494638|52494646.{8}57454250|424d|49492[ab]00|4d4d002[ab])/;

export const isImage = (start: Buffer): boolean => SIGNATURES.test(start.toString('hex', 0, 12));

/** The listed channels of interleaved pixels. */
export function pickChannels<T extends Values>(values: T, from: number, channels: readonly number[]): T {
  if (channels.length === from && channels.every((channel, i) => channel === i)) return values;
  const picked = new (values.constructor as new (length: number) => T)(
    (values.length / from) * channels.length,
  );
  for (let at = 0, next = 0; at < values.length; at += from)
    for (let k = 0; k < channels.length; k++) picked[next++] = values[at + channels[k]];
  return picked;
}

const channelsFor = (grey: boolean, alpha: boolean): number[] => [
  ...(grey ? [0] : [0, 1, 2]),
  ...(alpha ? [3] : []),
];

async function decodeBmp(bytes: Buffer): Promise<Picture> {
  const { decode } = await import('bmp-ts');
  const { width, height, data, palette, bitPP } = decode(bytes, {
    toRGBA: true,
    maxResolutionInMP: MOST_PIXELS / 1e6,
  });
  const grey = bitPP <= 8 && palette.every(({ red, green, blue }) => red === green && green === blue);
  // Most 32-bit files leave the fourth byte at 0, and mean no transparency by it.
  const alpha = bitPP === 32 && data.some((value, i) => i % 4 === 3 && value !== 0);
  const channels = channelsFor(grey, alpha);
  return {
    shape: [height, width, channels.length],
    values: pickChannels(new Uint8Array(data), 4, channels),
    white: 255,
    type: 'uint8',
    alpha,
  };
}

const DEPTHS: Record<string, string> = {
  uchar: 'u1',
  ushort: 'u2',
  char: 'i1',
  short: 'i2',
  uint: 'u4',
  int: 'i4',
  float: 'f4',
  double: 'f8',
};

/** Every page of a TIFF, and the one image or first frame of anything else. Colour profiles are not applied. */
async function* decodeWithSharp(bytes: Buffer): AsyncGenerator<Picture> {
  const { default: sharp } = await import('sharp');
  const open = (page: number) =>
    sharp(bytes, { page, autoOrient: true, ignoreIcc: true, limitInputPixels: MOST_PIXELS });
  const { format, pages = 1 } = await open(0).metadata();
  for (let page = 0; page < (format === 'tiff' ? pages : 1); page++) {
    const { depth, channels: stored, hasAlpha: alpha, space } = await open(page).metadata();
    const type = NUMBER_TYPES[DEPTHS[depth]];
    if (!type || stored > 4)
      throw new Error(`it has ${stored} channels of type ${depth}. Save it as an .npy array`);
    const white = { uchar: 255, ushort: 65535 }[depth as string];
    // Any change of colour space would clip signed and floating-point values, so those stay in the file's own.
    const image = white
      ? open(page).toColourspace(white > 255 ? 'rgb16' : 'srgb')
      : open(page).pipelineColourspace(space).toColourspace(space);
    // sharp ends by casting 16-bit grey to unsigned, so signed values travel with an offset.
    const offset = depth === 'short' && space === 'grey16' ? 2 ** 15 : 0;
    const raw = offset ? image.linear(1, offset).raw({ depth: 'ushort' }) : image.raw({ depth });
    const { data, info } = await raw.toBuffer({ resolveWithObject: true });
    const values = type.decode(new Uint8Array(data).buffer);
    for (let i = 0; offset && i < values.length; i++) values[i] -= offset;
    const given = values.length / (info.height * info.width);
    const channels = white ? channelsFor(stored <= 2, alpha) : [...Array(given).keys()];
    const shape = [info.height, info.width, channels.length] as const;
    yield {
      shape,
      values: sizeOf(shape) === values.length ? values : pickChannels(values, given, channels),
      white,
      type: type.name,
      alpha: alpha && !!white,
    };
  }
}

export async function decodeImage(bytes: Buffer, file: string): Promise<Picture[]> {
  if (!isImage(bytes))
    throw new DataError(
      file,
      bytes.length === 0
        ? 'it is empty'
        : 'it is damaged, or is not a PNG, JPEG, WebP, TIFF, GIF or BMP image',
    );
  try {
    if (bytes.toString('latin1', 0, 2) === 'BM') return [await decodeBmp(bytes)];
    const pictures: Picture[] = [];
    for await (const picture of decodeWithSharp(bytes)) pictures.push(picture);
    return pictures;
  } catch (cause) {
    const { reason } = named(file, cause);
    if (/pixel limit|maximum resolution/.test(reason))
      throw new DataError(file, `it claims more than the limit of ${MOST_PIXELS} pixels`, { cause });
    throw new DataError(file, `it cannot be decoded (${reason.replace(/[:.\s]+$/, '')})`, { cause });
  }
}
