import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { sizeOf } from '@gsub/support/internal';
import h5wasm, { type Dataset, type File, type Group } from 'h5wasm/node';
import { DataError, MOST_BYTES, type Picture, type Reading, type Values } from '../../../source.js';
import type { Input } from '../../containers/input.js';
import { decodeNumbers } from '../number-types.js';
import { numberTypeOf } from './array-header.js';
import { type NamedArray, namedArrayPictures, slabPictures } from './named-arrays.js';

const library = await h5wasm.ready;
// Otherwise it prints an error, and returns whatever its memory held.
library.activate_throwing_error_handler();

const [INTEGER, FLOAT, STRING, ENUM] = [0, 1, 3, 8];
/** The library's own filters are numbered below this. */
const PLUGINS = 256;
const MOST_ARRAYS = 100_000;
const DEEPEST_VIRTUAL = 4;

function codeOf({ metadata: { type, size, signed } }: Dataset): string {
  if (type === INTEGER || type === ENUM) return `${signed && type === INTEGER ? 'i' : 'u'}${size}`;
  return type === FLOAT ? `f${size}` : type === STRING ? 'U' : 'records';
}

/** ilastik's and vigra's `axistags`, or else HDF5's own labels. */
function axisNamesOf(dataset: Dataset): readonly unknown[] {
  const tags = dataset.attrs.axistags?.value;
  const keys =
    typeof tags === 'string' ? [...tags.matchAll(/"key"\s*:\s*"(\w+)"/g)].map(([, key]) => key) : [];
  return keys.length > 0 ? keys : dataset.get_dimension_labels();
}

/** A part of a virtual array that cannot be found. HDF5 itself would read it as zeros. */
function missingSource(path: string, dataset: Dataset, depth = 0): string | undefined {
  for (const { file_name: name, dset_name: key } of dataset.metadata.virtual_sources ?? []) {
    const places =
      name === '.' ? [path] : [resolve(dirname(path), name), join(dirname(path), basename(name))];
    const found = places.find((place) => statSync(place, { throwIfNoEntry: false })?.isFile());
    if (!found || depth > DEEPEST_VIRTUAL) return name;
    const root = new h5wasm.File(found, 'r');
    try {
      const source = root.get(key);
      const missing =
        source instanceof h5wasm.Dataset ? missingSource(found, source, depth + 1) : `${name}:${key}`;
      if (missing) return missing;
    } finally {
      root.close();
    }
  }
  return undefined;
}

function arrayOf(file: string, path: string, dataset: Dataset): NamedArray {
  let isChecked = false;
  const { chunks } = dataset.metadata;
  const array = { shape: dataset.shape ?? [0], code: codeOf(dataset), chunks };
  // As bytes, since the library's own decoding lacks half floats. They arrive little-endian.
  const readBox = (starts: number[], sizes: readonly number[]): Values => {
    const type = numberTypeOf(file, array);
    const filter = dataset.filters.find(({ id }) => id >= PLUGINS);
    if (filter)
      throw new DataError(
        file,
        `${dataset.path} is compressed with ${filter.name.split(/\W/)[0] || `filter ${filter.id}`}, which gsub does not read. Save it again with compression="gzip" in h5py`,
      );
    const missing = !isChecked && missingSource(path, dataset);
    if (missing)
      throw new DataError(file, `${dataset.path} is a virtual array, and its part ${missing} is missing`);
    isChecked = true;
    const bytes = sizeOf(sizes) * type.bytes;
    const pointer = bytes < MOST_BYTES / 2 ? library._malloc(bytes) : 0;
    if (!pointer)
      throw new DataError(file, `${dataset.path} needs ${bytes} bytes in one piece, and the limit is 1 GB`);
    try {
      const [count, offset, strides] = [sizes, starts, sizes.map(() => 1)].map((list) =>
        sizes.length > 0 ? list.map(BigInt) : null,
      );
      library.get_dataset_data(dataset.file_id, dataset.path, count, offset, strides, BigInt(pointer));
      return decodeNumbers(library.HEAPU8.slice(pointer, pointer + bytes), type, false);
    } finally {
      library._free(pointer);
    }
  };
  const numbers = async (): Promise<Values> =>
    readBox(
      array.shape.map(() => 0),
      array.shape,
    );
  return {
    ...array,
    axisNames: () => axisNamesOf(dataset),
    numbers,
    texts: async () =>
      array.code === 'U' ? [dataset.value as string | string[]].flat() : Array.from(await numbers(), String),
    pictures: (layout) => slabPictures(file, array, layout, readBox),
  };
}

/** Links are not followed. */
function arraysOf(file: string, root: File): Map<string, NamedArray> {
  const arrays = new Map<string, NamedArray>();
  const groups: Group[] = [root];
  for (let seen = 0; groups.length > 0 && seen < MOST_ARRAYS; ) {
    const group = groups.shift() as Group;
    for (const key of group.keys()) {
      const type = group.get_type(`${group.path.replace(/\/$/, '')}/${key}`);
      const member = type === library.H5G_GROUP || type === library.H5G_DATASET ? group.get(key) : null;
      if (member instanceof h5wasm.Dataset)
        arrays.set(member.path.replace(/^\/+/, ''), arrayOf(file, root.filename, member));
      else if (member instanceof h5wasm.Group && member.path.split('/').length < 12) groups.push(member);
      seen++;
    }
  }
  return arrays;
}

export async function* read(input: Input, reading: Reading): AsyncGenerator<Picture> {
  // The library opens only paths.
  const scratch = typeof input.path === 'string' ? undefined : mkdtempSync(join(tmpdir(), 'gsub-'));
  try {
    const path = scratch ? join(scratch, 'file.h5') : (input.path as string);
    if (scratch) writeFileSync(path, await input.whole());
    const root = new h5wasm.File(path, 'r');
    try {
      yield* namedArrayPictures(input.file, arraysOf(input.file, root), reading);
    } finally {
      root.close();
    }
  } catch (cause) {
    if (cause instanceof DataError) throw cause;
    const reasons = [...String((cause as Error).message).matchAll(/\(\): (.*)/g)];
    throw new DataError(
      input.file,
      `it is damaged, or cut off (${reasons.at(-1)?.[1] ?? 'HDF5 cannot read it'})`,
      { cause },
    );
  } finally {
    if (scratch) rmSync(scratch, { recursive: true });
  }
}
