import type { ImageSet } from '@gsub/datasets';
import { encodeNpz } from '@gsub/datasets/node';
import { cellsOf, columnArrays, labelArrays, writeImages } from '@gsub/datasets/node/internal';
import { range, shortest } from '@gsub/support/internal';
import { writeChunks, writeCsv } from '@gsub/support/node/internal';
import type { Block, Stream } from '../host.js';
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
  const sizeOf = (index: number): [number, number] => [shapeOf(index)[0], shapeOf(index)[1]];
  if (format === 'folder')
    return writeImageStream(out, format, {
      set,
      items: coloured(items),
      shapeOf: (index) => [...sizeOf(index), 3],
      alpha: false,
    });
  const segments = { shape: [set.count, ...sizeOf(0)], type: 'uint8', chunks: items } as const;
  return writeChunks(out, encodeNpz({ segments, names: set.names, ...columnArrays(set.columns) }));
}

export function writeTable(
  out: string,
  format: '.npz' | '.csv',
  set: ImageSet,
  blocks: readonly Block[],
): Promise<void> {
  const { count, names, labels, classes } = set;
  if (format === '.npz') {
    const arrays = blocks.map(({ name, headings, values }) => [
      name,
      { shape: [count, headings.length], type: 'float32', chunks: [values] },
    ]);
    return writeChunks(
      out,
      encodeNpz({ ...Object.fromEntries(arrays), ...labelArrays(set), names, ...columnArrays(set.columns) }),
    );
  }
  // A table of whole images has kept its columns since the first release, and so has no scale.
  const columns = set.columns?.field ? set.columns : {};
  const rows = range(count).map((index) => [
    names?.[index] ?? String(index),
    ...(labels ? [classes?.[labels[index]] ?? ''] : []),
    ...cellsOf(columns, index),
    ...blocks.flatMap(({ headings: { length }, values }) =>
      Array.from(values.subarray(index * length, (index + 1) * length), shortest),
    ),
  ]);
  return writeCsv(out, [
    [
      'name',
      ...(labels ? ['label'] : []),
      ...Object.keys(columns),
      ...blocks.flatMap(({ headings }) => headings),
    ],
    ...rows,
  ]);
}
