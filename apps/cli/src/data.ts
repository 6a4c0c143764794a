import { basename } from 'node:path';
import { type LoadedImages, type LoadOptions, loadImages } from '@gsub/datasets/node';
import { plural, tell } from './outcome.js';
import { ProgressBar } from './progress.js';

const MOST_LISTED = 5;

/** Loads DATA, and says on standard error what was assumed and what was skipped. */
export async function readData(
  data: string,
  options: LoadOptions,
  { quiet = false }: { quiet?: boolean } = {},
): Promise<LoadedImages> {
  const [downloading, reading] = [new ProgressBar('downloading'), new ProgressBar('reading images')];
  const megabytes = (bytes: number): number => Math.floor(bytes / 1e6);
  const loaded = await downloading.during(() =>
    reading.during(() =>
      loadImages(data, {
        ...options,
        onDownload: (file, received, total) =>
          downloading.update(megabytes(received), total && megabytes(total) + 1, `MB of ${basename(file)}`),
        onImage: (count) => reading.update(count),
      }),
    ),
  );
  if (quiet) return loaded;
  for (const note of loaded.notes) tell(note);
  for (const { name, reason } of loaded.skipped.slice(0, MOST_LISTED)) tell(`Skipped ${name}: ${reason}.`);
  if (loaded.skipped.length > MOST_LISTED)
    tell(`Skipped ${plural(loaded.skipped.length - MOST_LISTED, 'more file')}, which "gsub data" lists.`);
  return loaded;
}

export const range = (count: number, from = 0): number[] => Array.from({ length: count }, (_, i) => from + i);

export const nameOf = ({ names }: { names?: readonly string[] }, index: number): string =>
  names?.[index] ?? String(index);
