import { join } from 'node:path';
import type { AnySet } from '@gsub/datasets/internal';
import { encodeNpz } from '@gsub/datasets/node';
import { columnArrays, labelArrays, writeImages } from '@gsub/datasets/node/internal';
import { channelsOf, gridOf, isVolume, shapeOn } from '@gsub/support/internal';
import { writeChunks } from '@gsub/support/node/internal';
import type { Stream } from '../host.js';
import { colourSegments } from '../jobs/palette.js';

export function writeImageStream(
  out: string,
  format: '.npy' | '.npz' | 'folder',
  { set, items, shapeOf, alpha, withLabels }: Stream<Float32Array>,
): Promise<void> {
  const { count, names, columns } = set;
  return writeImages(out, format, {
    count,
    names,
    columns,
    images: items,
    shapeOf,
    alpha,
    extra: withLabels ? labelArrays(set) : {},
  });
}

async function* coloured(items: AsyncIterable<Uint8Array>): AsyncGenerator<Float32Array> {
  for await (const segments of items) yield colourSegments(segments);
}

export function writeSegments(
  out: string,
  format: '.npz' | 'folder',
  { set, items, shapeOf }: Stream<Uint8Array>,
): Promise<void> {
  const sizeOf = (index: number): number[] => gridOf(shapeOf(index));
  if (format === 'folder')
    return writeImageStream(out, format, {
      set,
      items: coloured(items),
      shapeOf: (index) => shapeOn(sizeOf(index), 3),
      alpha: false,
    });
  const segments = { shape: [set.count, ...sizeOf(0)], type: 'uint8', chunks: items } as const;
  return writeChunks(out, encodeNpz({ segments, names: set.names, ...columnArrays(set.columns) }));
}

export async function writeAverages(out: string, set: AnySet, alpha: boolean): Promise<void> {
  async function* items(): AsyncGenerator<Float32Array> {
    for (let index = 0; index < set.count; index++) yield set.image(index);
  }
  const stream = (): Stream<Float32Array> => ({ set, items: items(), shapeOf: () => set.shape, alpha });
  await writeImageStream(out, 'folder', stream());
  if (isVolume(set.shape) && channelsOf(set.shape) === 1)
    await writeImages(out, 'folder', {
      ...stream(),
      count: set.count,
      names: set.names,
      images: items(),
      asMrc: true,
    });
  await writeImageStream(join(out, 'averages.npz'), '.npz', stream());
}
