// Where an explored run's images are. The paths are from the run's folder, so that a project can be moved as a whole.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { dataSetNames, isHeld } from '@gsub/datasets/node/internal';
import { writeChunks } from '@gsub/support/node/internal';
import type { ExploreFlags } from '../options/exploring.js';

export const SOURCE_FILE = 'source.json';
const PATHS = ['masks', 'innerMasks', 'labels', 'table'] as const;

/** `from` is the folder that the paths in the run's flags start from. */
interface Source {
  readonly data: string;
  readonly isName: boolean;
  readonly from: string;
}

export async function writeSource(
  draft: string,
  folder: string,
  data: string,
  flags: ExploreFlags,
): Promise<void> {
  if (isHeld(data) || isHeld(flags.masks)) return;
  const hasPaths = PATHS.some((name) => flags[name] !== undefined);
  const isName = dataSetNames.includes(data) && !existsSync(data);
  const source: Source = {
    data: isName ? data : relative(folder, data),
    isName,
    from: hasPaths ? relative(folder, '.') : '',
  };
  await writeChunks(join(draft, SOURCE_FILE), [`${JSON.stringify(source, null, 2)}\n`]);
}

/** The run's data and flags, with paths that hold from anywhere. Undefined where it does not say. */
export function readSource(
  folder: string,
  flags: ExploreFlags,
): { data: string; flags: ExploreFlags } | undefined {
  const file = join(folder, SOURCE_FILE);
  if (!existsSync(file)) return undefined;
  try {
    const { data, isName, from }: Source = JSON.parse(readFileSync(file, 'utf8'));
    const paths = PATHS.flatMap((name) =>
      flags[name] === undefined ? [] : [[name, resolve(folder, from, flags[name])]],
    );
    return { data: isName ? data : resolve(folder, data), flags: { ...flags, ...Object.fromEntries(paths) } };
  } catch (cause) {
    throw new Error(`${file} is damaged. Remove it.`, { cause });
  }
}
