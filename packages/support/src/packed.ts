// Arrays as text, for the parts of a model that are learnt without gradients and kept in its JSON configuration.

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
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
  const text = /^[\w+/]*=?=?$/.test(base64 ?? '!') && base64.length % 4 === 0 ? atob(base64) : '';
  if (!(rows > 0 && largest > 0) || text.length !== 2 * rows * columns)
    throw new RangeError(`The stored ${what} are damaged.`);
  const words = new Int16Array(Uint8Array.from(text, (character) => character.charCodeAt(0)).buffer);
  return Array.from({ length: rows }, (_, row) =>
    Float32Array.from(words.subarray(row * columns, (row + 1) * columns), (word) => (word * largest) / 32767),
  );
}
