import { sizeOf } from '@gsub/support/internal';
import sharp from 'sharp';
import { MOST_PIXELS, type Picture } from '../../../source.js';
import { channelsFor, pickChannels } from '../../../steps/channels.js';
import type { Input } from '../../containers/input.js';
import { NUMBER_TYPES } from '../number-types.js';
import { undecodable } from './failure.js';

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
async function pagesOf(bytes: Buffer, failOn: 'warning' | 'error'): Promise<Picture[]> {
  const pictures: Picture[] = [];
  const open = (page: number) =>
    sharp(bytes, { page, failOn, autoOrient: true, ignoreIcc: true, limitInputPixels: MOST_PIXELS });
  const first = await open(0).metadata();
  const { format, pages = 1 } = first;
  for (let page = 0; page < (format === 'tiff' ? pages : 1); page++) {
    const {
      depth,
      channels: stored,
      hasAlpha: alpha,
      space,
    } = page === 0 ? first : await open(page).metadata();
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
    pictures.push({
      shape,
      values: sizeOf(shape) === values.length ? values : pickChannels(values, given, channels),
      white,
      type: type.name,
      alpha: alpha && !!white,
      isLossy: format === 'jpeg',
    });
  }
  return pictures;
}

/** What libjpeg warns of in files that have lost nothing. */
const HARMLESS = /extraneous bytes|Invalid SOS parameters|unknown JFIF|bad ICC/i;

export async function decodeWithSharp(bytes: Buffer, file: string): Promise<Picture[]> {
  return pagesOf(bytes, 'warning')
    .catch((error: Error) => (HARMLESS.test(error.message) ? pagesOf(bytes, 'error') : Promise.reject(error)))
    .catch((cause) => Promise.reject(undecodable(file, cause)));
}

export async function* read(input: Input): AsyncGenerator<Picture> {
  yield* await decodeWithSharp(await input.whole(), input.file);
}
