import type { AnySet } from '@gsub/datasets/internal';
import { type ArrayStream, encodeNpz } from '@gsub/datasets/node';
import { cellsOf, columnArrays, labelArrays } from '@gsub/datasets/node/internal';
import { shortest } from '@gsub/support/internal';
import { writeChunks, writeCsv } from '@gsub/support/node/internal';
import type { Block } from '../host.js';

type Rows = Pick<AnySet, 'count' | 'names' | 'labels' | 'classes' | 'columns'>;

function arrayOf({ headings, values }: Block, { count }: Rows): ArrayStream | readonly string[] {
  if (!ArrayBuffer.isView(values)) return values;
  const type = values instanceof Int32Array ? 'int32' : 'float32';
  return { shape: headings ? [count, headings.length] : [count], type, chunks: [values] };
}

function cellsIn(
  { headings, values, isLabel }: Block,
  index: number,
  classes: Rows['classes'],
): (string | number)[] {
  if (isLabel) return [classes?.[values[index] as number] ?? ''];
  const length = headings?.length ?? 1;
  return values instanceof Float32Array
    ? Array.from(values.subarray(index * length, (index + 1) * length), shortest)
    : [values[index]];
}

export function writeTable(
  out: string,
  format: '.npz' | '.csv',
  set: Rows,
  blocks: readonly Block[],
): Promise<void> {
  const { count, names, labels, classes } = set;
  if (format === '.npz') {
    const arrays = Object.fromEntries(blocks.map((block) => [block.name, arrayOf(block, set)]));
    return writeChunks(
      out,
      encodeNpz({ ...arrays, ...labelArrays(set), names, ...columnArrays(set.columns) }),
    );
  }
  // A table of whole images has kept its columns since the first release, and so has no scale.
  const columns = set.columns?.field ? set.columns : {};
  const headings = [
    'name',
    ...(labels ? ['label'] : []),
    ...Object.keys(columns),
    ...blocks.flatMap((block) => block.headings ?? block.name),
  ];
  const texts = [headings, names, classes, ...Object.values(columns), ...blocks.map(({ values }) => values)];
  function* rows(): Generator<readonly (string | number)[]> {
    yield headings;
    for (let index = 0; index < count; index++)
      yield [
        names?.[index] ?? String(index),
        ...(labels ? [classes?.[labels[index]] ?? ''] : []),
        ...cellsOf(columns, index),
        ...blocks.flatMap((block) => cellsIn(block, index, classes)),
      ];
  }
  return writeCsv(out, rows(), texts.filter(Array.isArray));
}
