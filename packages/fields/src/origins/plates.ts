// Which plate a file is of, where its folders know more than its name.
import { groupBy } from '@gsub/support/internal';
import { type Origin, PLACES } from './origin.js';
import { isChannelWord } from './words.js';

/** Harmony exports a plate to a folder such as "NAME__2024-05-01T10_00_00-Measurement 1". */
const MEASUREMENT = /^(.+?)__\d{4}-\d\d-\d\dT/;
const PLATE_FOLDER = /^(?:plate(?!s$)|p\d+$)/i;

const foldersOf = (path: string): string[] => path.split('/').slice(0, -1);

function plateAmong(folders: readonly string[]): string | undefined {
  const measurement = folders.map((folder) => MEASUREMENT.exec(folder)?.[1]).findLast(Boolean);
  return measurement ?? folders.findLast((folder) => PLATE_FOLDER.test(folder) && !/\.zarr$/i.test(folder));
}

/** The depths at which folders tell apart files that claim one place. Such files are of different plates. */
function tellingDepths(names: readonly string[], origins: readonly Origin[]): number[] {
  const placeOf = (i: number): string | undefined =>
    origins[i].well && [...PLACES, 'channel' as const].map((part) => origins[i][part]).join('/');
  const depths = new Set<number>();
  for (const [first, ...others] of groupBy(names.keys(), placeOf).values()) {
    const folders = foldersOf(names[first]);
    for (const other of others)
      for (const [depth, folder] of foldersOf(names[other]).entries())
        if (folder !== folders[depth] && !isChannelWord(folder)) depths.add(depth);
  }
  return [...depths].sort((a, b) => a - b);
}

/** `home` has the last folders of the path that the names are below. */
export function withPlates(
  names: readonly string[],
  origins: readonly Origin[],
  home: readonly string[],
): Origin[] {
  const withPlate = (origin: Origin, plate?: string): Origin =>
    origin.well && plate ? { ...origin, plate } : origin;
  const named = origins.map((origin, i) =>
    withPlate(origin, origin.plate ?? plateAmong(foldersOf(names[i])) ?? plateAmong(home)),
  );
  const depths = tellingDepths(names, named);
  if (depths.length === 0) return named;
  const hasOwnPlates = new Set(named.map(({ plate }) => plate)).size > 1;
  return named.map((origin, i) => {
    const folders = depths.map((depth) => foldersOf(names[i])[depth]).filter(Boolean);
    const isSaid = folders.some((folder) => origin.plate && folder.includes(origin.plate));
    return withPlate(
      origin,
      [...folders, ...(hasOwnPlates && origin.plate && !isSaid ? [origin.plate] : [])].join('/'),
    );
  });
}
