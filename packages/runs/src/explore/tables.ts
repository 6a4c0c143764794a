import type { AnySet } from '@gsub/datasets/internal';
import { diskFor } from '../disk.js';
import type { Block } from '../host.js';
import { blocksOf } from '../jobs/encode.js';
import type { Figures } from './atlas.js';

const OURS =
  /^(names?|index|labels?|classes|cluster|size|outlier|predicted|probability|map(_[xy])?|pose|slice|q[0-3]|row|column|rotate|flip|confidence|embedding|invariant|[ez]\d+|field(_slice|_row|_column)?|object|area|scale)$/;

/** A heading that one of our columns has, such as a plate's `row`, gets a prefix. */
export function withFreeHeadings(
  table: Readonly<Record<string, readonly string[]>> = {},
): Record<string, readonly string[]> {
  return Object.fromEntries(
    Object.entries(table).map(([heading, cells]) => [
      OURS.test(heading) ? `table_${heading}` : heading,
      cells,
    ]),
  );
}

export async function writeTables(
  out: string,
  set: AnySet,
  figures: Figures,
  table: Readonly<Record<string, readonly string[]>>,
  guesses?: { predicted: Int32Array; probability: Float32Array },
): Promise<void> {
  const disk = diskFor('`out`');
  for (const format of ['.npz', '.csv'] as const) {
    const more: Block[] = [
      ...(guesses
        ? [
            { name: 'predicted', values: guesses.predicted, isLabel: true },
            { name: 'probability', values: guesses.probability },
          ]
        : []),
      ...(format === '.csv' ? Object.entries(table).map(([name, values]) => ({ name, values })) : []),
      { name: 'map', headings: ['map_x', 'map_y'], values: figures.map },
      { name: 'outlier', values: figures.outlier },
    ];
    await disk.writeTable(disk.join(out, `objects${format}`), format, set, blocksOf(figures, format, more));
  }
}
