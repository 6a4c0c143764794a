import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { DataError, type Picture, type Reading } from '../../../source.js';
import { ByteReader } from '../../containers/byte-reader.js';
import type { Input } from '../../containers/input.js';
import { withReader } from '../../containers/zip.js';
import { readIdxHeader, readTexts } from './array-header.js';
import { arrayPictures, layoutOf } from './array-pictures.js';

/** MNIST and its kin keep labels in a second file, whose name follows from the first. */
async function labelsBeside(file: string, count: number): Promise<string[] | undefined> {
  const stem = join(
    dirname(file),
    basename(file)
      .replace(/images([-.])idx3/, 'labels$1idx1')
      .replace(/\.gz$/, ''),
  );
  const path = [stem, `${stem}.gz`].find(
    (candidate) => /labels.idx1/.test(basename(candidate)) && existsSync(candidate),
  );
  if (!path) return undefined;
  const labels = await withReader(
    () => ByteReader.open(path),
    async (from) => readTexts(from, await readIdxHeader(from)),
  );
  if (labels.length !== count)
    throw new DataError(path, `it has ${labels.length} labels for ${count} images`);
  return labels;
}

export async function* read(input: Input, reading: Reading): AsyncGenerator<Picture> {
  const reader = await input.stream();
  try {
    const header = await readIdxHeader(reader);
    const layout = layoutOf(
      input.file,
      header,
      header.shape.length === 3 ? { ...reading, layout: reading.layout ?? 'nhw' } : reading,
    );
    const labels = await labelsBeside(input.origin ?? input.file, header.shape[0]);
    let index = 0;
    for await (const picture of arrayPictures(reader, header, layout))
      yield { ...picture, label: labels?.[index++] };
  } finally {
    await reader.close();
  }
}
