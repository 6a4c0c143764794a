import { channelsOf, gridOf, range, shapeOn } from '@gsub/support/internal';
import { assertPlausible } from '../../arrays/limits.js';
import { stackSlices } from '../../arrays/pictures.js';
import { gatherStrided, stridesOf } from '../../arrays/strided.js';
import {
  DataError,
  expectImages,
  keepsOldReading,
  noteOnce,
  type Picture,
  type Reading,
  wantsVolumes,
} from '../../source.js';
import type { Input } from '../containers/input.js';
import { type MrcHeader, mrcHeaderOf, sectionBytes } from './mrc-header.js';
import { decodeNumbers, NUMBER_TYPES } from './number-types.js';
import { validSpacing } from './spacing.js';

const CODES: Record<number, string> = { 0: 'i1', 1: 'i2', 2: 'f4', 6: 'u2', 12: 'f2', 16: 'u1', 101: 'u1' };

/** Two pixels to a byte, the low half first. Each row starts on a byte. */
function nibbles(bytes: Buffer, { width, height }: MrcHeader): Uint8Array {
  const stride = bytes.length / height;
  return new Uint8Array(width * height).map((_, i) => {
    const column = i % width;
    return (bytes[Math.floor(i / width) * stride + (column >> 1)] >> (4 * (column & 1))) & 15;
  });
}

/** Each section is an image, with its rows in stored order. */
async function* sectionsOf(input: Input, header: MrcHeader): AsyncGenerator<Picture> {
  const { width, height, sections, mode, offset } = header;
  if (!(mode in CODES))
    throw new DataError(
      input.file,
      `it holds complex numbers (mode ${mode}), as a Fourier transform does. Save the real image`,
    );
  const type = NUMBER_TYPES[mode === 0 && header.isUnsigned ? 'u1' : CODES[mode]];
  const shape = [height, width, mode === 16 ? 3 : 1] as const;
  assertPlausible(input.file, shape, type.bytes);
  const bytes = sectionBytes(header);
  const pictureOf = (stored: Buffer): Picture => ({
    shape,
    type: type.name,
    values: mode === 101 ? nibbles(stored, header) : decodeNumbers(stored, type, header.bigEndian),
  });

  if (input.path) {
    const access = await input.random();
    try {
      access.read(offset + sections * bytes - 1, 1);
      for (let section = 0; section < sections; section++)
        yield pictureOf(access.read(offset + section * bytes, bytes));
    } finally {
      access.close();
    }
    return;
  }
  const reader = await input.stream();
  try {
    reader.expect(offset + sections * bytes);
    await reader.read(offset);
    for (let section = 0; section < sections; section++) yield pictureOf(await reader.read(bytes));
    await reader.finish();
  } finally {
    await reader.close();
  }
}

/** A volume as z, y, x, or a section with its later axis first. As stored, it might be its own mirror image. */
function inAxisOrder(picture: Picture, stored: readonly number[], reading: Reading): Picture {
  const grid = gridOf(picture.shape);
  const axes = stored.slice(-grid.length);
  const order = range(grid.length).sort((a, b) => axes[b] - axes[a]);
  if (order.every((from, to) => from === to) || keepsOldReading(reading, "an MRC file's order of axes"))
    return picture;
  const strides = stridesOf(picture);
  const shape = shapeOn(
    order.map((from) => grid[from]),
    channelsOf(picture.shape),
  );
  const values = gatherStrided(picture.values, 0, shape, [...order.map((from) => strides[from]), 1]);
  const { spacing } = picture;
  return { ...picture, shape, values, spacing: spacing && order.map((from) => spacing[from]) };
}

async function* storedPictures(input: Input, header: MrcHeader, reading: Reading): AsyncGenerator<Picture> {
  const { depth, isVolume } = header;
  const sections = sectionsOf(input, header);
  if (!wantsVolumes(reading)) {
    if (isVolume)
      noteOnce(reading, 'Read each section of an MRC volume as an image. To keep it whole, pass `volumes`.');
    return yield* sections;
  }
  async function* next(): AsyncGenerator<Picture> {
    for (let section = 0; section < depth; section++) yield (await sections.next()).value;
  }
  try {
    for (let first = 0; first < header.sections; first += depth)
      yield await stackSlices(input.file, next(), { depth, spacing: validSpacing(header.spacing) });
    await sections.next();
  } finally {
    await sections.return(undefined);
  }
}

export async function* read(input: Input, reading: Reading): AsyncGenerator<Picture> {
  const header = mrcHeaderOf(input.start) as MrcHeader;
  expectImages(reading, header.sections / (wantsVolumes(reading) ? header.depth : 1));
  for await (const picture of storedPictures(input, header, reading))
    yield inAxisOrder(picture, header.axes, reading);
}
