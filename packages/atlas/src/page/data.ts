import { range, rowsOf } from '@gsub/support/internal';
import type { Content } from '../content.js';

export const content: Content = JSON.parse(document.getElementById('content')?.textContent ?? '');
export const { count } = content;
export const everyObject: readonly number[] = range(count);

function bytesOf(base64: string): ArrayBuffer {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

export interface Column {
  readonly name: string;
  /** For text. `values` then indexes these, with −1 for none. */
  readonly levels?: readonly string[];
  readonly values: Float32Array | Int32Array;
}

export const map = new Float32Array(bytesOf(content.map));
export const backdrop = new Float32Array(bytesOf(content.backdrop ?? ''));
export const poses = new Float32Array(bytesOf(content.pose));
export const columns: readonly Column[] = content.columns.map((column) => ({
  ...column,
  values: new Float32Array(bytesOf(column.values)),
}));
export const columnOf = (name: string): Column | undefined => columns.find((column) => column.name === name);
export const clusterOf = (columnOf('cluster') as Column).values;

export const pictured = new Int32Array(bytesOf(content.pictured));
/** Each object's tile, or −1. */
export const tileOf = new Int32Array(count).fill(-1);
for (const [tile, object] of pictured.entries()) tileOf[object] = tile;

export const vectors: readonly Float32Array[] = (() => {
  const { steps } = content.vectors;
  const values = new Float32Array(new Int8Array(bytesOf(content.vectors.values)));
  for (let at = 0; at < values.length; at += steps.length)
    for (let p = 0; p < steps.length; p++) values[at + p] *= steps[p];
  return rowsOf(values, count);
})();

export const nameOf = (object: number): string => content.names?.[object] ?? String(object);

export const cellOf = ({ levels, values }: Column, object: number): string | number =>
  levels
    ? (levels[values[object]] ?? '')
    : Number.isNaN(values[object])
      ? ''
      : Number(values[object].toPrecision(6));

export const percent = (share: number): string =>
  share > 0 && share < 0.005 ? '<1%' : `${Math.round(100 * share)}%`;
