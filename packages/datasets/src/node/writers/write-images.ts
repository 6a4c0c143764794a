import { join } from 'node:path';
import type { Shape } from '@gsub/support/internal';
import { isVolume, range } from '@gsub/support/internal';
import { writeChunks } from '@gsub/support/node/internal';
import type { Columns } from '../../image-set.js';
import { type ArrayStream, encodeNpy, encodeNpz, encodePng } from './encode.js';
import { columnArrays, writeObjectTable } from './item-arrays.js';
import { encodeMrc, encodeTiff } from './volume-files.js';

/** A path inside the output folder for each name, whatever a zip claimed, and no two alike in any letter case. */
export function fileNamer(extension = '.png'): (given: string) => string {
  const taken = new Set<string>();
  return (given) => {
    const parts = given.replace(/\.\w{3,4}(?=(#\d+)?(:[\d.]+)?$)/, '').split(/[\\/]/);
    const stem = join(...parts.map((part) => part.replace(/^\.*$|[\p{Cc}:]/gu, '_')));
    let name = stem;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem}-${copy}`;
    taken.add(name.toLowerCase());
    return name + extension;
  };
}

export interface ImageOutput {
  readonly count: number;
  readonly images: Iterable<Float32Array> | AsyncIterable<Float32Array>;
  /** All the same, unless the output is a folder. */
  shapeOf(index: number): Shape;
  readonly alpha: boolean;
  /** In a folder, volumes are TIFFs unless this is set. */
  readonly asMrc?: boolean;
  readonly names?: readonly string[];
  readonly columns?: Columns;
  /** More arrays for an .npz file. */
  readonly extra?: Record<string, ArrayStream | readonly string[] | undefined>;
}

export const IMAGE_FORMATS = ['.npy', '.npz', 'folder'] as const;

export async function writeImages(
  out: string,
  format: (typeof IMAGE_FORMATS)[number],
  output: ImageOutput,
): Promise<void> {
  const { count, images, shapeOf, alpha, names, columns, extra } = output;
  if (format !== 'folder') {
    const array: ArrayStream = { shape: [count, ...shapeOf(0)], type: 'float32', chunks: images };
    return writeChunks(
      out,
      format === '.npy'
        ? encodeNpy(array)
        : encodeNpz({ images: array, ...extra, names, ...columnArrays(columns) }),
    );
  }
  const nameOf = fileNamer(isVolume(shapeOf(0)) ? (output.asMrc ? '.mrc' : '.tif') : '.png');
  const files = range(count).map((index) =>
    nameOf(names?.[index] ?? String(index).padStart(String(count - 1).length, '0')),
  );
  await writeObjectTable(out, files, columns);
  let index = 0;
  for await (const image of images) {
    const shape = shapeOf(index);
    const chunks = isVolume(shape)
      ? (output.asMrc ? encodeMrc : encodeTiff)(image, shape)
      : [await encodePng(image, shape.length === 2 ? [1, ...shape] : shape, alpha)];
    await writeChunks(join(out, files[index++]), chunks);
  }
}
