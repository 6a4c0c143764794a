// Arrays and tables that another program holds. For the length of a call each has a path, and is read as a file would be.

import { Readable } from 'node:stream';
import { DataError } from '../../source.js';
import { ByteReader } from './byte-reader.js';
import type { Entry, HeldImages } from './zip.js';

/** A table's bytes, or images. */
export type Held = Buffer | HeldImages;

const PREFIX = '<memory>/';
const held = new Map<string, Held>();

/** A run stores its flags, so the path depends on the name alone. */
export const heldPath = (name: string): string => PREFIX + name;

export const isHeld = (path: string | undefined): boolean => path?.startsWith(PREFIX) ?? false;

/** Only one such call can be under way at a time. */
export async function whileHolding<T>(
  byName: Readonly<Record<string, Held>>,
  work: () => Promise<T>,
): Promise<T> {
  for (const [name, contents] of Object.entries(byName)) held.set(heldPath(name), contents);
  try {
    return await work();
  } finally {
    held.clear();
  }
}

/** Undefined where the path is an ordinary one. */
export function heldEntry(path: string): Entry | undefined {
  if (!isHeld(path)) return undefined;
  const contents = held.get(path);
  if (!contents)
    throw new DataError(path, 'it was in the memory of the program that made the run. Pass it again');
  const name = path.slice(PREFIX.length);
  const bytes = Buffer.isBuffer(contents) ? contents : Buffer.alloc(0);
  const open = async (): Promise<ByteReader> => new ByteReader(path, Readable.from([bytes]), bytes.length);
  return Buffer.isBuffer(contents)
    ? { name, size: bytes.length, open }
    : { name: `${name}.npy`, size: 0, held: contents, open };
}
