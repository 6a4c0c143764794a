import { extname } from 'node:path';
import { type FlatColumn, writeH5ad, writeParquet } from '@gsub/datasets/node/internal';
import { range, UsageError } from '@gsub/support/internal';
import type { Exported, ExportOptions } from '../../options/results.js';
import { cellsOf } from '../../table/lookup.js';
import type { Column, Table } from '../../table/table.js';
import { writeEcoTaxa } from './ecotaxa.js';
import { readExplored } from './stored-table.js';

/** What a user wrote as whole numbers stays whole numbers. */
const isWhole = ({ spellings }: Column): boolean =>
  spellings?.every((cell) => /^([-+]?\d+|NA|NaN|)$/.test(cell)) ?? false;

/** With a column for each heading, and without the arrays that `others` names. */
export function flatColumns(table: Table, others: readonly string[]): FlatColumn[] {
  return table.columns
    .filter((column) => !others.some((name) => table.find(name) === column))
    .flatMap((column): FlatColumn[] => {
      const { name, values, headings, classes } = column;
      if (classes || !ArrayBuffer.isView(values)) return [{ name, values: cellsOf(column) }];
      if (!headings) return [{ name, values, isWhole: isWhole(column) }];
      return headings.map((heading, i) => ({
        name: heading,
        values: new Float32Array(table.count).map((_, object) => values[object * headings.length + i]),
      }));
    });
}

function toAnnData(out: string, table: Table): Promise<void> {
  const { values, headings = [], axes } = table.find('embedding') as Column;
  const parts = axes?.map((axis) => axis.split('.'));
  const matrices = Object.entries({
    X_umap: 'map',
    X_invariant: 'invariant',
    X_uncorrected: 'embedding_uncorrected',
  });
  // scanpy colours by a cluster only where that is a category.
  const asCategory = (column: FlatColumn): FlatColumn =>
    column.name === 'cluster'
      ? { name: column.name, values: Array.from(column.values as Int32Array, String) }
      : column;
  return writeH5ad(out, {
    x: values as Float32Array,
    obs: flatColumns(table, ['embedding', ...matrices.map(([, name]) => name)]).map(asCategory),
    var: [
      { name: 'axis', values: axes ?? headings },
      ...(parts ? ['block', 'channel'].map((name, i) => ({ name, values: parts.map((own) => own[i]) })) : []),
      ...(axes ? [{ name: 'column', values: range(axes.length).map((i) => headings[i]) }] : []),
    ],
    obsm: Object.fromEntries(
      matrices.flatMap(([key, name]) => (table.find(name) ? [[key, table.values(name)]] : [])),
    ),
  });
}

const ENDINGS = ['.h5ad', '.parquet', '.zip', '.onnx'];

export async function exportTo(run: string, options: ExportOptions): Promise<Exported> {
  const { out, onNote } = options;
  const ending = extname(out).toLowerCase();
  if (!ENDINGS.includes(ending))
    throw new UsageError(`\`out\` must end in ${ENDINGS.join(', ')}, but got ${out}.`);
  const { folder, table } = await readExplored(run, 'export', true);
  const notes: string[] = [];
  const note = (text: string): void => {
    notes.push(text);
    onNote?.(text);
  };
  if (ending === '.h5ad') await toAnnData(out, table);
  else if (ending === '.parquet') await writeParquet(out, flatColumns(table, ['embedding_uncorrected']));
  else await writeEcoTaxa(folder, table, options, note);
  return { count: table.count, notes };
}
