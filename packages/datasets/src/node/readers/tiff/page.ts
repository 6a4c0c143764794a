// What a page's samples mean: white, palette, opacity and orientation.
import { gatherStrided } from '../../../arrays/strided.js';
import { DataError, type Image } from '../../../source.js';
import { CODECS } from './codecs.js';
import type { Calibration } from './descriptions.js';
import type { Directory, TiffFile } from './directories.js';
import { samplesOf } from './pixels.js';

export const MIN_IS_WHITE = 0;
const RGB = 2;
export const PALETTE = 3;
const JPEG_2000 = [33003, 33004, 33005, 34712];
/** Photometric interpretations that are not plain samples: CMYK, YCbCr, the Labs and the LogLuvs. */
const CONVERTED = [5, 6, 8, 9, 10, 32844, 32845];

export interface PageOptions {
  /** Whether a scientific program wrote the file. Its fourth sample is then a channel, whatever its tags say. */
  readonly isScientific: boolean;
  /** Given where ImageJ wrote the file. Its palette and its MinIsWhite are then only how it was shown. */
  readonly calibration?: Calibration;
  readonly wantsIndices?: boolean;
  readonly shift?: number;
}

/** A lookup table that only brightens is how one channel is shown, and not its content. */
function coloured(picture: Image, map: readonly number[], isScientific: boolean): Image {
  const entries = map.length / 3;
  const shift = map.some((value) => value > 255) ? 8 : 0;
  const table = Uint8Array.from(map, (value) => value >> shift);
  const rises = table.every((value, i) => i % entries === 0 || value >= table[i - 1]);
  if (isScientific && rises) return picture;
  const channels = table.every((value, i) => value === table[i % entries]) ? 1 : 3;
  const [height, width, samples] = picture.shape;
  const values = new Uint8Array(height * width * channels);
  for (let pixel = 0, at = 0; pixel < height * width; pixel++)
    for (let k = 0; k < channels; k++) values[at++] = table[k * entries + picture.values[pixel * samples]];
  return { shape: [height, width, channels], values, type: 'uint8', white: 255 };
}

function calibrated(picture: Image, { offset, slope }: { offset: number; slope: number }): Image {
  const isSigned = picture.type === 'uint16' && slope === 1 && offset === -(2 ** 15);
  const values = new (isSigned ? Int16Array : Float32Array)(picture.values.length);
  for (let i = 0; i < values.length; i++) values[i] = offset + slope * picture.values[i];
  return { ...picture, values, type: isSigned ? 'int16' : 'float32', white: undefined };
}

/** Orientations 5 to 8 swap the axes. Then each may run backwards. */
function upright(picture: Image, orientation: number): Image {
  if (!(orientation > 1 && orientation <= 8)) return picture;
  const [height, width, channels] = picture.shape;
  const down = [3, 4, 6, 7].includes(orientation) ? -1 : 1;
  const right = [2, 3, 7, 8].includes(orientation) ? -1 : 1;
  const offset = ((down < 0 ? height - 1 : 0) * width + (right < 0 ? width - 1 : 0)) * channels;
  const steps = [down * width * channels, right * channels];
  const shape = orientation > 4 ? ([width, height, channels] as const) : picture.shape;
  return {
    ...picture,
    shape,
    values: gatherStrided(picture.values, offset, shape, [...(orientation > 4 ? steps.reverse() : steps), 1]),
  };
}

const copies = new WeakMap<TiffFile, Buffer>();

/** JPEG, fax and the like go to libtiff, in a copy whose only page is this one, so that it need not walk the others. */
async function byLibtiff(tiff: TiffFile, { offset, link }: Directory): Promise<Image> {
  const bytes = copies.get(tiff) ?? Buffer.from(tiff.access.read(0, tiff.access.size));
  copies.set(tiff, bytes);
  bytes.fill(0, tiff.word, 2 * tiff.word).fill(0, link, Math.min(bytes.length, link + tiff.word));
  if (tiff.bigEndian) bytes.writeUInt32BE(offset, 2 * tiff.word - 4);
  else bytes.writeUInt32LE(offset, tiff.word);
  const [picture] = await (await import('../pictures/sharp.js')).decodeWithSharp(bytes, tiff.file);
  return picture as Image;
}

export async function pageOf(tiff: TiffFile, directory: Directory, options: PageOptions): Promise<Image> {
  const { tags } = directory;
  const { compression: [compression] = [1], photometric: [photometric] = [1], bits: [bits] = [1] } = tags;
  if (JPEG_2000.includes(compression))
    throw new DataError(
      tiff.file,
      'its pages are JPEG 2000, which gsub does not read. Convert it with Bio-Formats ("bfconvert -compression LZW FILE out.ome.tif")',
    );
  if (!CODECS[compression] || CONVERTED.includes(photometric)) {
    return byLibtiff(tiff, directory).catch((cause: DataError) => {
      if (CODECS[compression] || compression <= 7) throw cause;
      throw new DataError(
        tiff.file,
        `it uses compression ${compression}, which gsub does not read. Convert it with "tiffcp -c zip FILE out.tif"`,
        { cause },
      );
    });
  }
  let picture = await samplesOf(tiff, tags, options.shift);
  const { shape, type } = picture;
  const isColoured =
    photometric === PALETTE && tags.colourMap && !options.wantsIndices && !options.calibration;
  const top = /^uint/.test(type) ? 2 ** bits - 1 : /^int/.test(type) ? -1 : 0;
  if (photometric === MIN_IS_WHITE && !options.calibration)
    picture = { ...picture, values: picture.values.map((value) => top - value) };
  if (bits === 1 && !isColoured) picture = { ...picture, values: picture.values.map((value) => 255 * value) };
  const white = top > 0 && bits <= 16 ? (bits === 1 ? 255 : top) : undefined;
  const isOpacity =
    [1, 2].includes(tags.extraSamples?.[0] ?? 0) && shape[2] === (photometric === RGB ? 4 : 2);
  const alpha =
    isOpacity &&
    !options.isScientific &&
    (white === 255 || picture.values.some((value, i) => value === white && i % shape[2] === shape[2] - 1));
  picture = {
    ...picture,
    white,
    alpha,
    areStains: shape[2] > 1 && !alpha && (photometric !== RGB || shape[2] > 3),
  };
  if (isColoured) picture = coloured(picture, tags.colourMap as number[], options.isScientific);
  if (typeof options.calibration === 'object' && top > 0) picture = calibrated(picture, options.calibration);
  return upright(picture, tags.orientation?.[0] ?? 1);
}
