import { DataError } from './data-error.js';

const MOST_BYTES = 500e6;
const MOST_DEPTH = 64;
const [QUOTE, BACKSLASH] = [34, 92];

function isTooDeep(bytes: Uint8Array): boolean {
  let depth = 0;
  let isInString = false;
  for (let i = 0; i < bytes.length && depth <= MOST_DEPTH; i++) {
    const byte = bytes[i];
    if (byte === QUOTE) isInString = !isInString;
    else if (isInString) i += Number(byte === BACKSLASH);
    else if (byte === 0x5b || byte === 0x7b) depth++;
    else if (byte === 0x5d || byte === 0x7d) depth--;
  }
  return depth > MOST_DEPTH;
}

/** A user's JSON, within limits of size and nesting. */
export function parseJson(bytes: Uint8Array, file: string): unknown {
  if (bytes.length > MOST_BYTES) throw new DataError(file, 'it is over the limit of 500 MB for JSON');
  if (isTooDeep(bytes))
    throw new DataError(file, `it is nested past the limit of ${MOST_DEPTH} levels for JSON`);
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch (cause) {
    throw new DataError(file, 'it is damaged, or is not JSON', { cause });
  }
}
