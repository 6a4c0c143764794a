import { join } from 'node:path';
import { shortest } from '@gsub/support/internal';
import { writeCsv } from '@gsub/support/node/internal';
import type { Columns, ImageSet } from '../../image-set.js';
import type { ArrayStream } from './encode.js';

/** Labels that are whole numbers stay those numbers. Others become indices into `classes`. */
export function labelArrays({ labels, classes = [] }: Pick<ImageSet, 'labels' | 'classes'>): {
  labels?: ArrayStream;
  classes?: readonly string[];
} {
  if (!labels) return {};
  const numeric = !labels.includes(-1) && classes.every((name) => String(Number(name) | 0) === name);
  const values = numeric ? labels.map((label) => Number(classes[label])) : labels;
  return {
    labels: { shape: [labels.length], type: 'int32', chunks: [values] },
    classes: numeric ? undefined : classes,
  };
}

export function columnArrays(columns: Columns = {}): Record<string, ArrayStream | readonly string[]> {
  const asArray = (heading: string, values: readonly number[]): ArrayStream => {
    const isWhole =
      (heading === 'object' || heading === 'area') && values.every((value) => value === (value | 0));
    return isWhole
      ? { shape: [values.length], type: 'int32', chunks: [Int32Array.from(values)] }
      : { shape: [values.length], type: 'float64', chunks: [Float64Array.from(values)] };
  };
  return Object.fromEntries(
    Object.entries(columns).map(([heading, values]) => [
      heading,
      typeof values[0] === 'string' ? (values as string[]) : asArray(heading, values as number[]),
    ]),
  );
}

/** One image's cells, for a CSV file. */
export const cellsOf = (columns: Columns, index: number): (string | number)[] =>
  Object.values(columns).map(({ [index]: value }) =>
    Number.isNaN(value)
      ? ''
      : typeof value === 'number' && !Number.isInteger(value)
        ? shortest(Math.fround(value))
        : value,
  );

/** Says where each object in a folder of pictures came from. */
export async function writeObjectTable(
  folder: string,
  files: readonly string[],
  columns?: Columns,
): Promise<void> {
  if (!columns?.field && !columns?.well) return;
  await writeCsv(join(folder, 'objects.csv'), [
    ['name', ...Object.keys(columns)],
    ...files.map((file, i) => [file, ...cellsOf(columns, i)]),
  ]);
}
