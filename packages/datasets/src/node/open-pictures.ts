import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { DataError, named, type Picture, type Reading } from '../source.js';
import { ByteReader } from './containers/byte-reader.js';
import { type Entry, isZip, openZip, withReader } from './containers/zip.js';
import { folderPictures, isLitter, listFolder, namePages } from './image-folder.js';
import { isIdx, isNpy, readIdxHeader, readNpyHeader, readTexts } from './readers/array-header.js';
import { arrayPictures, layoutOf } from './readers/array-pictures.js';
import { decodeImage, IMAGE_EXTENSIONS, isImage } from './readers/image-file.js';
import { npzPictures } from './readers/npz.js';
import { isTfRecord } from './readers/tfrecord.js';
import { tfRecordPictures } from './readers/tfrecord-pictures.js';

/** MNIST and its kin keep labels in a second file, whose name follows from the first. */
async function* idxPictures(reader: ByteReader, reading: Reading): AsyncGenerator<Picture> {
  const header = await readIdxHeader(reader);
  const layout = layoutOf(
    reader.file,
    header,
    header.shape.length === 3 ? { ...reading, layout: reading.layout ?? 'nhw' } : reading,
  );
  const stem = join(
    dirname(reader.file),
    basename(reader.file)
      .replace(/images([-.])idx3/, 'labels$1idx1')
      .replace(/\.gz$/, ''),
  );
  const path = [stem, `${stem}.gz`].find(
    (candidate) => /labels.idx1/.test(basename(candidate)) && existsSync(candidate),
  );
  const labels =
    path &&
    (await withReader(
      () => ByteReader.open(path),
      async (from) => readTexts(from, await readIdxHeader(from)),
    ));
  if (labels && labels.length !== header.shape[0])
    throw new DataError(path, `it has ${labels.length} labels for ${header.shape[0]} images`);
  let index = 0;
  for await (const picture of arrayPictures(reader, header, layout))
    yield { ...picture, label: labels?.[index++] };
}

function idxPart(entries: readonly Entry[], reading: Reading): string | undefined {
  const split = reading.split ?? reading.defaultSplit ?? 'train';
  const files = entries
    .map(({ name }) => name)
    .filter((name) => /^[^/]*images[-.]idx3-ubyte(\.gz)?$/.test(name));
  const found =
    files.find((name) => name.replace('t10k', 'test').includes(split)) ??
    (reading.split ? undefined : files[0]);
  if (!found || entries.some(({ name }) => IMAGE_EXTENSIONS.test(name))) return undefined;
  if (!reading.split && files.length > 1)
    reading.notes.push(`Read ${found}. For another part, pass \`split\`.`);
  reading.splitRead = split;
  return found;
}

async function* zipPictures(path: string, reading: Reading): AsyncGenerator<Picture> {
  const zip = await openZip(path);
  try {
    const entries = zip.entries.filter(({ name }) => !isLitter(name));
    const isNpz = entries.length > 0 && entries.every(({ name }) => name.endsWith('.npy'));
    yield* (isNpz ? npzPictures : folderPictures)(path, entries, reading);
  } finally {
    zip.close();
  }
}

async function* filePictures(path: string, reading: Reading): AsyncGenerator<Picture> {
  const reader = await ByteReader.open(path);
  try {
    const start = await reader.peek(12);
    if (start.length === 0) throw new DataError(path, 'it is empty');
    if (isTfRecord(start)) yield* tfRecordPictures(reader, reading);
    else if (isZip(start)) yield* zipPictures(path, reading);
    else if (isIdx(start)) yield* idxPictures(reader, reading);
    else if (isNpy(start)) {
      const header = await readNpyHeader(reader);
      yield* arrayPictures(reader, header, layoutOf(path, header, reading));
    } else if (isImage(start) || IMAGE_EXTENSIONS.test(path))
      yield* namePages(await decodeImage(await readFile(path), path), basename(path));
    else
      throw new DataError(
        path,
        'it is damaged, or is not an image, a zip, an .npy, .npz or IDX array, or a TFRecord',
      );
  } finally {
    await reader.close();
  }
}

/** The images at a path. A file's format is told from its first bytes, not its name. */
export async function* openPictures(path: string, reading: Reading): AsyncGenerator<Picture> {
  try {
    if (!(await stat(path)).isDirectory()) return yield* filePictures(path, reading);
    const entries = await listFolder(path, reading);
    const idx = idxPart(entries, reading);
    yield* idx ? filePictures(join(path, idx), reading) : folderPictures(path, entries, reading);
  } catch (error) {
    throw named(path, error);
  }
}
