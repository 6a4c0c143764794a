import { sizeOf } from '@gsub/support/internal';
import { layoutOfShape, sizeAlong } from '../../arrays/layout.js';
import { gatherStrided, stridesOf } from '../../arrays/strided.js';
import type { ImageShape } from '../../image-set.js';
import { DataError, MOST_PIXELS, type Picture, type Reading } from '../../source.js';
import type { ByteReader } from '../containers/byte-reader.js';
import { type ArrayHeader, numberTypeOf } from './array-header.js';
import { decodeNumbers } from './number-types.js';

export function layoutOf(file: string, header: ArrayHeader, reading: Reading): string {
  // An array that holds no numbers should say that, not that its shape is wrong.
  numberTypeOf(file, header);
  return layoutOfShape(file, header.shape, reading);
}

/** Streams where the images follow one another in the file. Otherwise it must hold the whole array. */
export async function* arrayPictures(
  reader: ByteReader,
  header: ArrayHeader,
  layout: string,
): AsyncGenerator<Picture> {
  const type = numberTypeOf(reader.file, header);
  const [count, height, width, channels] = [...'nhwc'].map((axis) => sizeAlong(header.shape, layout, axis));
  const [itemStride, ...strides] = [...'nhwc'].map((axis) => stridesOf(header)[layout.indexOf(axis)] ?? 0);
  const shape: ImageShape = [height, width, channels];
  reader.expect(sizeOf(header.shape) * type.bytes);
  if (height * width > MOST_PIXELS)
    throw new DataError(
      reader.file,
      `its ${height}×${width} images are over the limit of ${MOST_PIXELS} pixels`,
    );
  const take = async (size: number) =>
    decodeNumbers(await reader.read(size * type.bytes), type, header.bigEndian);
  const whole = itemStride === sizeOf(shape) ? undefined : await take(sizeOf(header.shape));
  const inOrder = !header.fortran && /^n?hwc?$/.test(layout);
  for (let index = 0; index < count; index++) {
    const stored = whole ?? (await take(itemStride));
    yield {
      shape,
      type: type.name,
      values: inOrder ? stored : gatherStrided(stored, whole ? index * itemStride : 0, shape, strides),
    };
  }
  if (await reader.finish())
    throw new DataError(
      reader.file,
      'it holds more data than its header says. If several arrays were saved to it, use numpy.savez',
    );
}
