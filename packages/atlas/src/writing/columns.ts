import { principalAxes } from '@gsub/analysis/internal';
import { meanOf, projector } from '@gsub/arrays/internal';
import { toBase64 } from '@gsub/support/internal';
import type { Content, PackedColumn } from '../content.js';
import type { ColumnInfo } from '../data/atlas-data.js';
import type { Column } from '../data/cells.js';

/** A value for each object. Text is shown as categories, and numbers on a scale. */
export interface ShownColumn extends ColumnInfo {
  /** It is called only for a column that is needed. */
  read(): ArrayLike<number> | readonly string[];
}

export const base64Of = ({ buffer, byteOffset, byteLength }: ArrayBufferView): string =>
  toBase64(new Uint8Array(buffer, byteOffset, byteLength));

/** Of all objects, or of some `rows`. */
export function columnFrom({ name, isText, read }: ShownColumn, rows?: Int32Array): Column {
  const all = read();
  const cells = rows ? Array.from(rows, (row) => all[row]) : all;
  if (!isText) return { name, values: new Float32Array(cells as ArrayLike<number>) };
  const texts = cells as readonly string[];
  const levels = [...new Set(texts)].filter(Boolean).sort(new Intl.Collator('en', { numeric: true }).compare);
  const codes = new Map(levels.map((level, code) => [level, code]));
  return { name, levels, values: new Float32Array(texts.length).map((_, i) => codes.get(texts[i]) ?? -1) };
}

export function packColumn(column: ShownColumn, rows?: Int32Array): PackedColumn {
  const { read: _, isText: __, ...info } = column;
  const { levels, values } = columnFrom(column, rows);
  return { ...info, levels, values: base64Of(values) };
}

const MOST_BYTES = 8e6;

/** A byte for each number. A large set keeps only its leading principal components. */
export function packVectors(all: readonly Float32Array[]): Content['vectors'] {
  const length = Math.min(all[0].length, Math.max(16, Math.floor(MOST_BYTES / all.length)));
  let rows = all;
  if (length < all[0].length) {
    const sample = all.filter((_, i) => i % Math.ceil(all.length / 4000) === 0);
    const project = projector(principalAxes(sample, meanOf(sample)).vectors.slice(0, length));
    rows = all.map((row) => project(row).slice());
  }
  const steps = new Float32Array(length);
  for (const row of rows)
    for (let p = 0; p < length; p++) steps[p] = Math.max(steps[p], Math.abs(row[p]) / 127);
  const bytes = new Int8Array(rows.length * length);
  for (const [i, row] of rows.entries())
    for (let p = 0; p < length; p++) bytes[i * length + p] = Math.round(row[p] / steps[p]);
  return { values: base64Of(bytes), steps: [...steps] };
}
