import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, extname, resolve, sep } from 'node:path';
import { UsageError } from '@gsub/support/internal';

export type OutputFormat = '.npy' | '.npz' | '.csv' | '.html' | 'folder';

/** Checks `out` before any work is done: that its kind is one of `formats`, and that it would not replace the input. */
export function outputFormat<F extends OutputFormat>(
  out: string,
  data: string | undefined,
  formats: readonly F[],
): F {
  const extension = extname(out).toLowerCase();
  const isFolder =
    !/^\.[a-z]\w{1,4}$/.test(extension) ||
    /[\\/]$/.test(out) ||
    (existsSync(out) && statSync(out).isDirectory());
  const format = (isFolder ? 'folder' : extension) as F;
  const kinds = formats.map((kind) => (kind === 'folder' ? 'a folder' : `a ${kind} file`)).join(' or ');
  if (!formats.includes(format)) throw new UsageError(`\`out\` must be ${kinds}, but got ${out}.`);
  if (data === undefined) return format;
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));
  // The PNG made from a single image takes that image's name, so its own folder is as unsafe as a folder of data.
  const home = /\.png$/i.test(data) && isFolder ? dirname(data) : data;
  const isInside = isFolder && real(out).startsWith(real(data) + sep);
  if (existsSync(data) && (real(out) === real(home) || isInside)) {
    throw new UsageError(`\`out\` ${out} would write over or into the data. Choose another place.`);
  }
  return format;
}
