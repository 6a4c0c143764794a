export const ASCII = 2;
export const SHORT = 3;
export const LONG = 4;

export const directoryBytes = (entries: number): number => 6 + 12 * entries;

/** Each entry is a tag, its type, its value or offset, and its count. `next` is where the next directory lies, or 0. */
export function tiffDirectory(entries: readonly (readonly number[])[], next: number): Buffer {
  const directory = Buffer.alloc(directoryBytes(entries.length));
  directory.writeUInt16LE(entries.length);
  for (const [i, [tag, type, value, count = 1]] of entries.entries()) {
    directory.writeUInt16LE(tag, 2 + 12 * i);
    directory.writeUInt16LE(type, 4 + 12 * i);
    directory.writeUInt32LE(count, 6 + 12 * i);
    directory.writeUInt32LE(value, 10 + 12 * i);
  }
  directory.writeUInt32LE(next, directory.length - 4);
  return directory;
}
