// geotiff was tried here: it is wrong, with no error, on big-endian files with a predictor, has no 64-bit integers,
// and takes six times as long for each page as tifffile.
import { sizeOf } from '@gsub/support/internal';
import { layoutOfShape } from '../../../arrays/layout.js';
import { assertPlausible } from '../../../arrays/limits.js';
import { picturesOfArray } from '../../../arrays/pictures.js';
import {
  DataError,
  expectImages,
  isFormat1,
  keepsOldReading,
  noteOnce,
  type Picture,
  type Reading,
  type Values,
  wantsVolumes,
} from '../../../source.js';
import { MOST_PAGES_AS_CHANNELS } from '../../../steps/pages.js';
import type { Input } from '../../containers/input.js';
import type { Description } from '../reader.js';
import { SLICES_NOTE } from '../spacing.js';
import {
  imageJCalibration,
  imageJPlanes,
  type Planes,
  shapedArray,
  taggedPixelSize,
} from './descriptions.js';
import { type Directory, TiffFile } from './directories.js';
import { isOme } from './ome.js';
import { OmeFile } from './ome-pictures.js';
import { MIN_IS_WHITE, PALETTE, type PageOptions, pageOf } from './page.js';
import { shapeOf } from './pixels.js';
import { type PageReader, pageReader, planePictures } from './planes.js';
import { VENDORS } from './vendors.js';

const MOST_CHANNELS = 8;

/** A thumbnail, a level of a pyramid or a transparency mask. */
const isAside = ({ tags }: Directory): boolean =>
  ((tags.newSubfileType?.[0] ?? 0) & 5) !== 0 || tags.subfileType?.[0] === 2;

function guessLayout(shape: readonly number[], reading: Reading): string {
  const last = shape.at(-1) as number;
  if (shape.length > 2 && last <= MOST_CHANNELS && Math.min(...shape.slice(-3, -1)) > last)
    return 'hwc'.padStart(shape.length, 'n');
  const few = shape.at(-3) ?? Infinity;
  if (few <= MOST_CHANNELS && shape.length > 3) {
    noteOnce(
      reading,
      `Took the axis of ${few} in [${shape.join(', ')}] for channels, since the TIFF names no axes.`,
    );
    return 'chw'.padStart(shape.length, 'n');
  }
  if (few <= MOST_PAGES_AS_CHANNELS)
    noteOnce(
      reading,
      `Read a TIFF's ${few} pages as images. For the channels of one, pass \`layout: 'chw'\`.`,
    );
  return 'hw'.padStart(shape.length, 'n');
}

/** An array that tifffile spread over pages. */
async function* arrayPictures(
  tiff: TiffFile,
  head: Directory,
  array: { shape: number[]; axes?: string },
  page: PageReader,
  reading: Reading,
): AsyncGenerator<Picture> {
  const [height, width, samples] = shapeOf(head.tags);
  const inDepth = wantsVolumes(reading);
  const kept = [...array.shape.keys()].filter((axis) => array.shape[axis] > 1);
  const shape = kept.map((axis) => array.shape[axis]);
  const count = sizeOf(shape) / (height * width * samples);
  const named =
    array.axes &&
    kept
      .map(
        (axis) =>
          ({ Z: inDepth ? 'd' : 'n', Y: 'h', X: 'w', C: 'c', S: 'c' })[array.axes?.[axis] as string] ?? 'n',
      )
      .join('');
  if (samples > 1 || shape.length < 3 || Math.min(height, width) === 1) {
    const outer = (named ?? '').slice(0, samples > 1 ? -3 : -2);
    const isNamed = outer.includes('c') && sizeOf(shape.slice(0, outer.length)) === count;
    return yield* planePictures(
      tiff.file,
      isNamed ? { shape: shape.slice(0, outer.length), axes: outer } : { shape: [count], axes: 'n' },
      page,
      inDepth,
    );
  }
  const isGiven = reading.layout !== undefined || reading.remembered?.layout?.length === shape.length;
  const isNamed = named && /^(?=.*h)(?=.*w)(?!.*c.*c)/.test(named);
  const guess = (): string => {
    if (!inDepth) return isNamed ? named : guessLayout(shape, reading);
    if (!isNamed) return layoutOfShape(tiff.file, shape, reading);
    return named.includes('d') ? named : named.replace(/n(?!.*n)/, 'd');
  };
  const layout =
    isGiven && shape.length <= (inDepth ? 5 : 4) ? layoutOfShape(tiff.file, shape, reading, guess) : guess();
  if (layout.endsWith('hw'))
    return yield* planePictures(
      tiff.file,
      { shape: shape.slice(0, -2), axes: layout.slice(0, -2) },
      page,
      inDepth,
    );
  // The pages cut across the images, so each image is gathered from its own.
  const outer = (/^n*/.exec(layout) as RegExpExecArray)[0].length;
  const each = sizeOf(shape.slice(outer, -2));
  assertPlausible(tiff.file, [each * height, width, 1], 8);
  for (let first = 0; first < count; first += each) {
    const parts: Picture[] = [];
    for (let i = 0; i < each; i++) parts.push(await page(first + i));
    const [{ values: sample, type, white }] = parts;
    const values = new (sample.constructor as new (length: number) => Values)(each * height * width);
    for (const [i, part] of parts.entries())
      values.set(part.values.subarray(0, height * width), i * height * width);
    for (const picture of picturesOfArray(values, { shape: shape.slice(outer) }, layout.slice(outer), type))
      yield { ...picture, white, areStains: true };
  }
}

/** ImageJ's calibration, where it wrote the file. */
function calibrationOf({ descriptions, tags }: Directory, reading: Reading): PageOptions['calibration'] {
  const calibration = descriptions.map(imageJCalibration).find(Boolean);
  const photometric = tags.photometric?.[0];
  if (!calibration || (calibration === 'none' && photometric !== MIN_IS_WHITE && photometric !== PALETTE))
    return undefined;
  if (keepsOldReading(reading, "what ImageJ's lookup tables and calibrations mean")) return undefined;
  if (calibration === 'curve')
    noteOnce(reading, "Read an ImageJ file's stored values, and did not apply its calibration curve.");
  if (photometric === PALETTE)
    noteOnce(
      reading,
      "Read an ImageJ file's stored values, and not the colours of its lookup table. For those, save it as RGB.",
    );
  return calibration;
}

/** The planes of a file that is one stack, where an instrument or ImageJ says so. */
function stackOf(
  tiff: TiffFile,
  head: Directory,
  imageJ: Planes | undefined,
  reading: Reading,
): Planes | undefined {
  for (const { says, planesOf } of VENDORS) {
    const planes = planesOf(tiff, head);
    if (planes && !keepsOldReading(reading, says)) return planes;
  }
  return imageJ && sizeOf(imageJ.shape) >= tiff.offsets.length ? imageJ : undefined;
}

async function* tiffPictures(
  input: Input,
  tiff: TiffFile,
  first: Directory,
  reading: Reading,
): AsyncGenerator<Picture> {
  const { file, offsets } = tiff;
  const inDepth = wantsVolumes(reading);
  const { descriptions, tags } = first;
  const xml = descriptions.find(isOme);
  const imageJ = descriptions.map((text) => imageJPlanes(text, tags)).find(Boolean);
  const options: PageOptions = {
    isScientific: Boolean(xml ?? imageJ ?? descriptions.find(shapedArray)),
    calibration: calibrationOf(first, reading),
    wantsIndices: reading.wantsIndices,
  };
  if (xml) {
    const ome = await OmeFile.open(input, tiff, xml, reading);
    if (ome.describesItsPages(reading)) {
      if (!reading.inFolder) expectImages(reading, ome.describe(reading).length);
      return yield* ome.pictures(options, reading);
    }
    noteOnce(reading, "An OME-TIFF's description does not fit its pages, so they are read as images.");
  }
  const stack = xml ? undefined : stackOf(tiff, first, imageJ, reading);
  if (stack) {
    const count = sizeOf(stack.shape);
    const isChannels = reading.layout?.toLowerCase() === 'chw' && shapeOf(tags)[2] === 1;
    if (!inDepth && !isChannels && stack.spacing) noteOnce(reading, SLICES_NOTE);
    const { page } = pageReader(tiff, 0, count, options);
    if (!inDepth && !isChannels) expectImages(reading, count / (stack.shape[stack.axes.indexOf('c')] ?? 1));
    return yield* planePictures(file, isChannels ? { shape: [count], axes: 'c' } : stack, page, inDepth);
  }
  if (tiff.isCutOff) throw new DataError(file, `it is cut off after ${offsets.length} of its pages`);
  if (inDepth && !descriptions.some(shapedArray))
    assertPlausible(file, [offsets.length, ...shapeOf(tags)], Math.ceil((tags.bits?.[0] ?? 1) / 8));
  if (!inDepth) expectImages(reading, offsets.length);
  for (let index = 0; index < offsets.length; ) {
    const head = tiff.directory(index);
    const size = sizeOf(shapeOf(head.tags));
    const isLaidOut =
      index === 0 && offsets.length > 1 && (reading.layout ?? reading.remembered?.layout)?.length === 3;
    const array =
      head.descriptions.map(shapedArray).find(Boolean) ??
      (isLaidOut ? { shape: [offsets.length, ...shapeOf(head.tags)] } : undefined);
    const planes = array ? sizeOf(array.shape) / size : 1;
    if (isAside(head) && (index > 0 || offsets.slice(1, 4).some((_, i) => !isAside(tiff.directory(i + 1)))))
      index++;
    else if (
      array &&
      Number.isInteger(planes) &&
      planes > 1 &&
      (index + planes <= offsets.length ||
        head.descriptions.some((text) => text.includes('"truncated": true')))
    ) {
      const { page, used } = pageReader(tiff, index, planes, options);
      const isPlainPage =
        !/[CZT]/.test(array.axes ?? '') && array.shape.filter((size) => size > 1).length === 3;
      for await (const picture of arrayPictures(tiff, head, array, page, reading))
        yield { ...picture, isPlainPage };
      index += used;
    } else {
      yield { ...(await pageOf(tiff, head, options)), isPlainPage: true };
      index++;
    }
  }
}

/** Pages as the first release read them, where it could. It gave zeros for half floats. */
async function asFormat1(input: Input, tiff: TiffFile): Promise<Picture[] | undefined> {
  const { bits, sampleFormat } = tiff.directory(0).tags;
  if (bits?.[0] === 16 && sampleFormat?.[0] === 3) return undefined;
  const { decodeWithSharp } = await import('../pictures/sharp.js');
  return decodeWithSharp(await input.whole(), input.file).catch(() => undefined);
}

export async function* read(input: Input, reading: Reading): AsyncGenerator<Picture> {
  const access = await input.random();
  try {
    const tiff = new TiffFile(input.file, access);
    const old = isFormat1(reading) && (await asFormat1(input, tiff));
    if (old) return yield* old;
    const first = tiff.directory(0, true);
    const tagged = taggedPixelSize(first);
    for await (const picture of tiffPictures(input, tiff, first, reading))
      yield tagged && !picture.pixelSize ? { ...picture, pixelSize: tagged } : picture;
  } finally {
    access.close();
  }
}

export async function describe(input: Input, reading: Reading): Promise<Description[]> {
  const access = await input.random();
  try {
    const tiff = new TiffFile(input.file, access);
    const first = tiff.directory(0, true);
    const xml = first.descriptions.find(isOme);
    const images = xml ? (await OmeFile.open(input, tiff, xml, reading)).describe(reading) : [{}];
    return images.map((image: Description) => ({
      ...image,
      pixelSize: image.pixelSize ?? taggedPixelSize(first),
    }));
  } finally {
    access.close();
  }
}
