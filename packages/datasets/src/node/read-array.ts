import { DataError, named, type Values } from '../source.js';
import { ByteReader } from './containers/byte-reader.js';
import { isZip, openZip, withReader } from './containers/zip.js';
import { readNpyHeader, readNumbers, readTexts } from './readers/arrays/array-header.js';

export interface StoredArray {
  readonly shape: readonly number[];
  /** In row-major order. */
  readonly values: Values | readonly string[];
}

async function readWhole(reader: ByteReader): Promise<StoredArray> {
  const header = await readNpyHeader(reader);
  return {
    shape: header.shape,
    values: await (/^[US]/.test(header.code) ? readTexts : readNumbers)(reader, header),
  };
}

const arrayNameOf = ({ name }: { name: string }): string => name.replace(/\.npy$/, '');

/** The arrays that an .npz file holds. */
export async function arrayNames(path: string): Promise<string[]> {
  const { entries, close } = await openZip(path).catch((error) => Promise.reject(named(path, error)));
  close();
  return entries.map(arrayNameOf);
}

async function readMember(path: string, keys: readonly string[]): Promise<StoredArray> {
  const { entries, close } = await openZip(path);
  try {
    const names = entries.map(arrayNameOf);
    const key =
      keys.length === 0 && names.length === 1 ? names[0] : keys.find((name) => names.includes(name));
    if (key !== undefined) return await withReader(entries[names.indexOf(key)].open, readWhole);
    const wanted = keys.length > 0 ? `it has no array ${keys.join(' or ')}` : 'an array must be named';
    throw new DataError(path, `${wanted}. It has ${names.join(', ')}`);
  } finally {
    close();
  }
}

/**
 * An .npy file as it is stored, or the first of `keys` that an .npz file holds.
 * @example
 * const { shape, values } = await readArray('codes.npz', 'invariant');
 */
export async function readArray(path: string, ...keys: string[]): Promise<StoredArray> {
  try {
    return await withReader(
      () => ByteReader.open(path),
      async (reader) => (isZip(await reader.peek(4)) ? readMember(path, keys) : readWhole(reader)),
    );
  } catch (error) {
    throw named(path, error);
  }
}
