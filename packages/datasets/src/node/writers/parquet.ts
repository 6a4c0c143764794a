import { writeChunks } from '@gsub/support/node/internal';
import { type ColumnSource, parquetWriteBuffer } from 'hyparquet-writer';
import type { FlatColumn } from './flat-columns.js';

function sourceOf({ name, values, isWhole }: FlatColumn): ColumnSource {
  if (!ArrayBuffer.isView(values)) return { name, type: 'STRING', data: values.map((cell) => cell || null) };
  if (values instanceof Int32Array) return { name, type: 'INT32', data: values, nullable: false };
  if (values instanceof Float32Array) return { name, type: 'FLOAT', data: values, nullable: false };
  const data = Array.from(values, (value) => (Number.isNaN(value) ? null : isWhole ? BigInt(value) : value));
  return { name, type: isWhole ? 'INT64' : 'DOUBLE', data };
}

export const write = (path: string, columns: readonly FlatColumn[]): Promise<void> =>
  writeChunks(path, [new Uint8Array(parquetWriteBuffer({ columnData: columns.map(sourceOf) }))]);
