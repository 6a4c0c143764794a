// Arrays as text, for the parts of a model that are learnt without gradients and kept in its JSON configuration.
import { rowsOf } from './numbers.js';

/** Node's, which is many times quicker than `btoa` and `atob` with their strings of bytes. */
const NodeBuffer = (
  globalThis as { Buffer?: { from(...from: unknown[]): Uint8Array & { toString(encoding: string): string } } }
).Buffer;

export function toBase64(bytes: Uint8Array): string {
  if (NodeBuffer) return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

/** The bytes have a buffer of their own. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if (NodeBuffer) return new Uint8Array(NodeBuffer.from(text, 'base64'));
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/** Rows in 16 bits each, as a share of the largest value. */
export interface Packed {
  readonly rows: number;
  readonly largest: number;
  readonly base64: string;
}

export function pack(rows: readonly ArrayLike<number>[]): Packed {
  const values = rows.flatMap((row) => Array.from(row));
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const words = Int16Array.from(values, (value) => Math.round((32767 * value) / largest));
  return { rows: rows.length, largest, base64: toBase64(new Uint8Array(words.buffer)) };
}

/** `what` names them, should they not be `columns` long. */
export function unpack(what: string, packed: Packed, columns: number): Float32Array[] {
  const { rows, largest, base64 } = packed ?? {};
  const isBase64 = /^[A-Za-z\d+/]*=?=?$/.test(base64 ?? '!') && base64.length % 4 === 0;
  const bytes = fromBase64(isBase64 ? base64 : '');
  if (!(rows > 0 && largest > 0) || bytes.length !== 2 * rows * columns)
    throw new RangeError(`The stored ${what} are damaged.`);
  const words = new Int16Array(bytes.buffer);
  const values = new Float32Array(words.length);
  for (let i = 0; i < words.length; i++) values[i] = (words[i] * largest) / 32767;
  return rowsOf(values, rows);
}
