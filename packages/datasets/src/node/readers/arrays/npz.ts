import type { Picture, Reading } from '../../../source.js';
import type { ByteReader } from '../../containers/byte-reader.js';
import type { Input } from '../../containers/input.js';
import { type Entry, openZip, withReader } from '../../containers/zip.js';
import { type ArrayHeader, readNpyHeader, readNumbers, readTexts } from './array-header.js';
import { arrayPictures } from './array-pictures.js';
import { type NamedArray, namedArrayPictures } from './named-arrays.js';

async function arrayOf(entry: Entry): Promise<NamedArray> {
  const header = await withReader(entry.open, readNpyHeader);
  const whole = <T>(read: (reader: ByteReader, header: ArrayHeader) => Promise<T>): Promise<T> =>
    withReader(entry.open, async (reader) => read(reader, await readNpyHeader(reader)));
  return {
    ...header,
    numbers: () => whole(readNumbers),
    texts: () => whole(readTexts),
    async *pictures(layout) {
      const reader = await entry.open();
      try {
        yield* arrayPictures(reader, await readNpyHeader(reader), layout);
      } finally {
        await reader.close();
      }
    },
  };
}

async function arraysOf(entries: readonly Entry[]): Promise<Map<string, NamedArray>> {
  const arrays = new Map<string, NamedArray>();
  for (const entry of entries)
    if (entry.name.endsWith('.npy')) arrays.set(entry.name.slice(0, -'.npy'.length), await arrayOf(entry));
  return arrays;
}

export async function* read(input: Input, reading: Reading): AsyncGenerator<Picture> {
  const zip = await openZip(input.file, typeof input.path === 'string' ? input.path : await input.whole());
  try {
    yield* namedArrayPictures(input.file, await arraysOf(zip.entries), reading);
  } finally {
    zip.close();
  }
}
