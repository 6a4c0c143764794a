import { sizeOf } from '@gsub/support/internal';
import { layoutOfNames, layoutOfShape, shapeIn, sizeAlong } from '../../../arrays/layout.js';
import { assertPlausible } from '../../../arrays/limits.js';
import { picturesOfArray } from '../../../arrays/pictures.js';
import { DataError, expectImages, keepsOldReading, type Picture, type Reading } from '../../../source.js';
import type { ByteReader } from '../../containers/byte-reader.js';
import type { RandomAccess } from '../../containers/input.js';
import { decodeNumbers } from '../number-types.js';
import { type ArrayHeader, numberTypeOf } from './array-header.js';

const SLAB_BYTES = 2 ** 18;

export function layoutOf(
  file: string,
  header: Pick<ArrayHeader, 'shape' | 'code'> & { axisNames?(): readonly unknown[] | undefined },
  reading: Reading,
): string {
  // An array that holds no numbers should say that, not that its shape is wrong.
  numberTypeOf(file, header);
  const names = header.axisNames?.();
  const named = names?.length === header.shape.length ? layoutOfNames(names, reading) : undefined;
  const isHeeded = named && !keepsOldReading(reading, "the names of an array's axes");
  const layout = layoutOfShape(file, header.shape, reading, isHeeded ? () => named : undefined);
  expectImages(reading, sizeAlong(header.shape, layout, 'n'));
  return layout;
}

/** One image of those that follow one another from the reader's position. It closes `access`. */
export function pictureAt(
  access: RandomAccess,
  reader: ByteReader,
  header: ArrayHeader,
  layout: string,
  order: number,
): Picture {
  try {
    const [type, shape] = [numberTypeOf(reader.file, header), header.shape.with(0, 1)];
    const bytes = sizeOf(shape) * type.bytes;
    const values = decodeNumbers(access.read(reader.position + order * bytes, bytes), type, header.bigEndian);
    const [picture] = picturesOfArray(values, { shape }, layout, type.name);
    return { ...picture, order };
  } finally {
    access.close();
  }
}

/** Streams where the images follow one another in the file. Otherwise it must hold the whole array. */
export async function* arrayPictures(
  reader: ByteReader,
  header: ArrayHeader,
  layout: string,
): AsyncGenerator<Picture> {
  const type = numberTypeOf(reader.file, header);
  reader.expect(sizeOf(header.shape) * type.bytes);
  assertPlausible(reader.file, shapeIn(header.shape, layout), type.bytes);
  const along = header.fortran ? layout.length - 1 : 0;
  const count = layout[along] === 'n' ? header.shape[along] : 1;
  const bytes = (sizeOf(header.shape) / count) * type.bytes;
  const batch = Math.ceil(SLAB_BYTES / bytes);
  for (let done = 0; done < count; done += batch) {
    const size = Math.min(batch, count - done);
    const values = decodeNumbers(await reader.read(size * bytes), type, header.bigEndian);
    const shape = layout[along] === 'n' ? header.shape.with(along, size) : header.shape;
    yield* picturesOfArray(values, { shape, fortran: header.fortran }, layout, type.name);
  }
  if (await reader.finish())
    throw new DataError(
      reader.file,
      'it holds more data than its header says. If several arrays were saved to it, use numpy.savez',
    );
}
