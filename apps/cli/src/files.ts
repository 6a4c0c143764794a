import { existsSync, realpathSync, statSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { dirname, extname, join, resolve, sep } from 'node:path';
import type { ImageShape } from '@gsub/datasets';
import { type ArrayStream, encodeNpy, encodeNpz, encodePng } from '@gsub/datasets/node';
import { makeFolder, writeFailure } from '@gsub/train/node/internal';
import { tell, UsageError } from './outcome.js';

type Format = '.npy' | '.npz' | '.csv' | 'folder';

/** Checks --out before any work is done: that its kind is one of `formats`, and that it would not replace the input. */
export function outputFormat<F extends Format>(out: string, data: string, formats: readonly F[]): F {
  const extension = extname(out).toLowerCase();
  const isFolder =
    !/^\.[a-z]\w{1,4}$/.test(extension) ||
    /[\\/]$/.test(out) ||
    (existsSync(out) && statSync(out).isDirectory());
  const format = (isFolder ? 'folder' : extension) as F;
  const kinds = formats.map((kind) => (kind === 'folder' ? 'a folder' : `a ${kind} file`)).join(' or ');
  if (!formats.includes(format)) throw new UsageError(`--out must be ${kinds}, but got ${out}.`);
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));
  // The PNG made from a single image takes that image's name, so its own folder is as unsafe as a folder of data.
  const home = /\.png$/i.test(data) && isFolder ? dirname(data) : data;
  const isInside = isFolder && real(out).startsWith(real(data) + sep);
  if (existsSync(data) && (real(out) === real(home) || isInside)) {
    throw new UsageError(`--out ${out} would write over or into the data. Choose another place.`);
  }
  return format;
}

/** The file appears only when it is whole. */
export async function writeChunks(
  path: string,
  chunks: Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>,
): Promise<void> {
  makeFolder(dirname(path));
  const partial = `${path}.${process.pid}.partial`;
  const failed = (cause: unknown): never => {
    throw writeFailure(path, cause);
  };
  const file = await open(partial, 'w').catch(failed);
  try {
    try {
      for await (const chunk of chunks) await file.writeFile(chunk).catch(failed);
    } finally {
      await file.close();
    }
    await rename(partial, path).catch(failed);
  } finally {
    await rm(partial, { force: true });
  }
}

/** A spreadsheet would run a cell that starts with one of these as a formula. An apostrophe keeps it text. */
function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** With a byte-order mark only where there are letters that Excel would otherwise misread. */
export function writeCsv(path: string, rows: readonly (readonly (string | number)[])[]): Promise<void> {
  const text = rows.map((row) => `${row.map(cell).join(',')}\n`);
  const blocks = Array.from({ length: Math.ceil(text.length / 1000) }, (_, i) =>
    text.slice(1000 * i, 1000 * (i + 1)).join(''),
  );
  return writeChunks(path, blocks.some((block) => /\P{ASCII}/u.test(block)) ? ['\ufeff', ...blocks] : blocks);
}

/** The fewest digits that read back as the same float32. */
export function shortest(value: number): number {
  return (
    [6, 7, 8]
      .map((digits) => Number(value.toPrecision(digits)))
      .find((short) => Math.fround(short) === value) ?? Number(value.toPrecision(9))
  );
}

/** A .png path inside the output folder for each name, whatever a zip claimed, and no two alike in any letter case. */
export function pngNames(count: number, names?: readonly string[]): string[] {
  const taken = new Set<string>();
  return Array.from({ length: count }, (_, index) => {
    const parts = (names?.[index] ?? String(index).padStart(String(count - 1).length, '0'))
      .replace(/\.\w{3,4}(?=(#\d+)?$)/, '')
      .split(/[\\/]/);
    const stem = join(...parts.map((part) => part.replace(/^\.*$|[\p{Cc}:]/gu, '_')));
    let name = stem;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem}-${copy}`;
    taken.add(name.toLowerCase());
    return `${name}.png`;
  });
}

/** Each result's height and width: its input's own, unless those differ and the output is one array. */
export function outputSizes(
  originals: readonly ImageShape[],
  model: ImageShape,
  isFolder: boolean,
): (index: number) => [number, number] {
  const isMixed =
    !isFolder && originals.some(([height, width]) => height !== originals[0][0] || width !== originals[0][1]);
  if (!isMixed) return (index) => [originals[index][0], originals[index][1]];
  tell(
    `The images differ in size, so the array has the model's ${model[0]}×${model[1]}. A folder would keep each one's own.`,
  );
  return () => [model[0], model[1]];
}

export interface ImageOutput {
  readonly count: number;
  readonly images: Iterable<Float32Array> | AsyncIterable<Float32Array>;
  /** All the same, unless the output is a folder. */
  shapeOf(index: number): ImageShape;
  readonly alpha: boolean;
  readonly names?: readonly string[];
  /** More arrays for an .npz file. */
  readonly extra?: Record<string, ArrayStream | readonly string[] | undefined>;
}

export const IMAGE_FORMATS = ['.npy', '.npz', 'folder'] as const;

export async function writeImages(
  out: string,
  format: (typeof IMAGE_FORMATS)[number],
  output: ImageOutput,
): Promise<void> {
  const { count, images, shapeOf, alpha, names, extra } = output;
  if (format !== 'folder') {
    const array: ArrayStream = { shape: [count, ...shapeOf(0)], type: 'float32', chunks: images };
    return writeChunks(
      out,
      format === '.npy' ? encodeNpy(array) : encodeNpz({ images: array, ...extra, names }),
    );
  }
  const files = pngNames(count, names);
  let index = 0;
  for await (const image of images)
    await writeChunks(join(out, files[index]), [await encodePng(image, shapeOf(index++), alpha)]);
}
