// Pages to images and volumes.
import { sizeOf } from '@gsub/support/internal';
import { indicesOf, stackChannels, stackSlices } from '../../../arrays/pictures.js';
import { stridesOf } from '../../../arrays/strided.js';
import type { Picture } from '../../../source.js';
import type { Planes } from './descriptions.js';
import type { TiffFile } from './directories.js';
import { type PageOptions, pageOf } from './page.js';
import { shapeOf } from './pixels.js';

export type PageReader = (index: number) => Promise<Picture>;

/** Without `inDepth`, each slice is an image. */
export async function* planePictures(
  file: string,
  { shape, axes, spacing }: Planes,
  page: PageReader,
  inDepth: boolean,
): AsyncGenerator<Picture> {
  const strides = stridesOf({ shape });
  const along = axes.indexOf('c');
  const deep = !inDepth ? -1 : axes.includes('d') ? axes.indexOf('d') : axes.lastIndexOf('n');
  const depth = shape[deep] ?? 1;
  const imageAt = async (first: number): Promise<Picture> => {
    const parts: Picture[] = [];
    for (let k = 0; k < (shape[along] ?? 1); k++) {
      const place = first + k * (strides[along] ?? 0);
      parts.push(await page(place));
    }
    return stackChannels(file, parts);
  };
  async function* slicesFrom(first: number): AsyncGenerator<Picture> {
    for (let slice = 0; slice < depth; slice++) yield await imageAt(first + slice * (strides[deep] ?? 0));
  }
  for (const index of indicesOf(shape.map((size, axis) => (axis === along || axis === deep ? 1 : size)))) {
    const first = index.reduce((sum, i, axis) => sum + i * strides[axis], 0);
    yield await (inDepth ? stackSlices(file, slicesFrom(first), { depth, spacing }) : imageAt(first));
  }
}

/** Reads `count` planes from directory `first` on. ImageJ above 4 GB, and tifffile if asked, describe only the first. */
export function pageReader(
  tiff: TiffFile,
  first: number,
  count: number,
  given: PageOptions,
): { page: PageReader; used: number } {
  const options = { ...given, isScientific: true };
  const head = tiff.directory(first);
  const { compression: [compression] = [1], bits: [bits] = [1] } = head.tags;
  if (first + count <= tiff.offsets.length || compression !== 1 || first + 1 < tiff.offsets.length)
    return {
      page: (index) => pageOf(tiff, index === 0 ? head : tiff.directory(first + index), options),
      used: count,
    };
  const bytes = (sizeOf(shapeOf(head.tags)) * bits) / 8;
  tiff.access.read((head.tags.offsets?.[0] ?? 0) + count * bytes - 1, 1);
  return { page: (index) => pageOf(tiff, head, { ...options, shift: index * bytes }), used: 1 };
}
