// AnnData's layout in HDF5. Every element says what it is in two attributes.
import { createReadStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { naturalOrder } from '@gsub/support/internal';
import { writeChunks } from '@gsub/support/node/internal';
import h5wasm, { type Dataset, type Group } from 'h5wasm/node';
import type { AnnData, FlatColumn } from './flat-columns.js';

function encoded<T extends Dataset | Group>(element: T, type: string, version = '0.2.0'): T {
  element.create_attribute('encoding-type', type);
  element.create_attribute('encoding-version', version);
  return element;
}

function addArray(
  group: Group,
  name: string,
  data: FlatColumn['values'] | BigInt64Array,
  shape = [data.length],
): void {
  if (ArrayBuffer.isView(data)) encoded(group.create_dataset({ name, data, shape }), 'array');
  else encoded(group.create_dataset({ name, data: [...data], shape, dtype: 'S' }), 'string-array');
}

function addColumn(frame: Group, { name, values, isWhole }: FlatColumn): void {
  if (ArrayBuffer.isView(values)) {
    const isInteger = isWhole && values.every(Number.isInteger);
    addArray(frame, name, isInteger ? BigInt64Array.from(values, BigInt) : values);
    return;
  }
  const categories = [...new Set(values)].filter(Boolean).sort(naturalOrder());
  if (categories.length === 0) {
    addArray(frame, name, new Float64Array(values.length).fill(Number.NaN));
    return;
  }
  const codes = new Map(categories.map((category, code) => [category, code]));
  const column = encoded(frame.create_group(name), 'categorical');
  column.create_attribute('ordered', 0, null, '<b');
  addArray(column, 'categories', categories);
  addArray(
    column,
    'codes',
    Int32Array.from(values, (cell) => codes.get(cell) ?? -1),
  );
}

function addFrame(file: Group, name: string, [index, ...given]: readonly FlatColumn[]): void {
  const frame = encoded(file.create_group(name), 'dataframe');
  const taken = new Set([index.name, '_index', '.']);
  // A slash would make a group.
  const columns = given.map((column) => {
    let own = column.name.replace(/[/\0]/g, '_');
    while (taken.has(own)) own = `table_${own}`;
    taken.add(own);
    return { ...column, name: own };
  });
  frame.create_attribute('_index', index.name);
  frame.create_attribute(
    'column-order',
    columns.length > 0 ? columns.map((column) => column.name) : new Float64Array(),
    [columns.length],
  );
  addArray(frame, index.name, index.values);
  for (const column of columns) addColumn(frame, column);
}

export async function write(path: string, data: AnnData): Promise<void> {
  (await h5wasm.ready).activate_throwing_error_handler();
  const folder = mkdtempSync(join(tmpdir(), 'gsub-'));
  try {
    const file = new h5wasm.File(join(folder, 'draft.h5ad'), 'w');
    try {
      const { length: count } = data.obs[0].values;
      encoded(file, 'anndata', '0.1.0');
      addArray(file, 'X', data.x, [count, data.x.length / count]);
      addFrame(file, 'obs', data.obs);
      addFrame(file, 'var', data.var);
      const obsm = encoded(file.create_group('obsm'), 'dict', '0.1.0');
      for (const [name, values] of Object.entries(data.obsm))
        addArray(obsm, name, values, [count, values.length / count]);
    } finally {
      file.close();
    }
    await writeChunks(path, createReadStream(join(folder, 'draft.h5ad')));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
