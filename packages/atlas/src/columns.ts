import { meanOf, principalAxes, projector } from '@gsub/analysis/internal';
import { toBase64 } from '@gsub/support/internal';
import type { Content, PackedColumn } from './content.js';

export type Column = ArrayLike<number> | readonly string[];

export const base64Of = ({ buffer, byteOffset, byteLength }: ArrayBufferView): string =>
  toBase64(new Uint8Array(buffer, byteOffset, byteLength));

/** A column of text with more different numbers than this is a measurement, and not a plate or a dose. */
const MOST_NUMBERED_LEVELS = 16;
const MISSING = /^(|na|nan|n\/a)$/i;

export function packColumn(name: string, column: Column, mayBeNumbers: boolean): PackedColumn {
  if (typeof column[0] !== 'string')
    return { name, values: base64Of(Float32Array.from(column as ArrayLike<number>)) };
  const texts = column as readonly string[];
  const levels = [...new Set(texts)].filter(Boolean).sort(new Intl.Collator('en', { numeric: true }).compare);
  if (
    mayBeNumbers &&
    levels.length > MOST_NUMBERED_LEVELS &&
    levels.every((text) => MISSING.test(text) || Number.isFinite(Number(text)))
  )
    return packColumn(
      name,
      texts.map((text) => (MISSING.test(text) ? Number.NaN : Number(text))),
      false,
    );
  const codes = new Map(levels.map((level, code) => [level, code]));
  return { name, levels, values: base64Of(Float32Array.from(texts, (text) => codes.get(text) ?? -1)) };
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
