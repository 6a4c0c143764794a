// Which files of a folder are its run's. Any other is the user's, and is never removed.
import { existsSync, readdirSync, rmdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readArray } from '@gsub/datasets/node';
import { fileNamer } from '@gsub/datasets/node/internal';
import { RUN_FILES } from '@gsub/train/node/internal';
import { SOURCE_FILE } from './source.js';
import { THUMBNAILS_FILE } from './thumbnails.js';

export const STAGES = 'stages';
const AVERAGES = 'averages';
const TABLES = [
  'objects.npz',
  'objects.csv',
  'columns.csv',
  'atlas.html',
  SOURCE_FILE,
  THUMBNAILS_FILE,
  `${AVERAGES}/averages.npz`,
];

export const stageFile = (name: string): string => `${STAGES}/${name}.safetensors`;

/** The files that exploring into a folder would replace. */
export const outputsIn = (folder: string): string[] =>
  [...RUN_FILES.filter((name) => name !== 'report.html'), ...TABLES].filter((name) =>
    existsSync(join(folder, name)),
  );

/** What an explored run has beyond a trained one's files. `stages` are those that its configuration names. */
export async function exploredFiles(folder: string, stages: readonly string[]): Promise<string[]> {
  const stored = await readArray(join(folder, AVERAGES, 'averages.npz'), 'names').catch(() => undefined);
  const pictures = ['.png', '.tif', '.mrc'].flatMap((extension) => {
    const nameOf = fileNamer(extension);
    return Array.from(
      (stored?.values ?? []) as ArrayLike<string>,
      (name) => `${AVERAGES}/${nameOf(String(name))}`,
    );
  });
  return [...TABLES, ...pictures, ...stages.filter((name) => /^[\w-]+$/.test(name)).map(stageFile)];
}

/** Removes the folders that an explored run has left empty. */
export function removeEmptyParts(folder: string): void {
  for (const path of [STAGES, AVERAGES].map((name) => join(folder, name)))
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory() && readdirSync(path).length === 0)
      rmdirSync(path);
}
