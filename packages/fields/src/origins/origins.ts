import { checkSettings } from '@gsub/support/internal';
import { namePatternReader } from './name-pattern.js';
import { NAMINGS, parseName } from './namings.js';
import type { Origin, ParsedName } from './origin.js';
import { parsePlainNames } from './plain-names.js';
import { withPlates } from './plates.js';
import { isOnCommonPlate } from './wells.js';

export interface OriginOptions {
  /** The parts of the names, as in `"{plate}_{well}_s{site}.tif"`. `'none'` reads nothing from them. Default: the instrument's naming. */
  namePattern?: string;
}

interface Context extends OriginOptions {
  /** Whether a table has wells, so that the names probably do. */
  readonly expectsWells?: boolean;
  /** Whether the names are of masks, which add words to their fields' names. */
  readonly areMasks?: boolean;
  /** The last folders of the path that the names are below. */
  readonly home?: readonly string[];
}

export interface ParsedNames {
  readonly names: readonly ParsedName[];
  /** The instruments whose naming they have. */
  readonly namings: readonly string[];
  /** The names that the pattern does not match. */
  readonly misfits: readonly string[];
}

const NOTHING: ParsedName = { origin: {} };

function byNamings(names: readonly string[], expectsWells: boolean): Omit<ParsedNames, 'misfits'> {
  const found = new Array<ParsedName | undefined>(names.length).fill(undefined);
  const namings = new Set<string>();
  for (const { name: maker, pattern } of NAMINGS) {
    const own = names.map((name, i) => (found[i] ? undefined : parseName(name, pattern)));
    if (!own.some((one) => one && isOnCommonPlate(one.origin.well ?? 'A01'))) continue;
    namings.add(maker);
    for (const [i, one] of own.entries()) found[i] ??= one;
  }
  const rest = [...names.keys()].filter((i) => !found[i]);
  const plain = parsePlainNames(
    rest.map((i) => names[i]),
    expectsWells,
  );
  for (const [place, i] of rest.entries()) found[i] = plain[place];
  return { names: found as ParsedName[], namings: [...namings] };
}

/** The names are read together, since one alone seldom shows which word is its well or which folder its plate. */
export function parseNames(names: readonly string[], context: Context = {}): ParsedNames {
  const { namePattern, expectsWells = false, areMasks, home = [] } = context;
  if (namePattern === 'none') return { names: names.map(() => NOTHING), namings: [], misfits: [] };
  const byPattern =
    namePattern === undefined ? undefined : names.map(namePatternReader(namePattern, areMasks));
  const found = byPattern
    ? { names: byPattern.map((one) => one ?? NOTHING), namings: [] }
    : byNamings(names, expectsWells);
  const given = found.names.map(({ origin }) => origin);
  const origins = namePattern?.includes('{plate}') ? given : withPlates(names, given, home);
  return {
    names: found.names.map((one, i) => ({ ...one, origin: origins[i] })),
    namings: found.namings,
    misfits: byPattern ? names.filter((_, i) => !byPattern[i]) : [],
  };
}

/**
 * The plate, well, site, channel, plane and time in each of a set of file names, with `/` between folders.
 * It knows the namings of Operetta, Yokogawa, ImageXpress, Incucyte and OME-Zarr plates.
 * @example
 * const [{ well, channel }] = originsOf(['r02c03f01p01-ch1sk1fk1fl1.tiff']); // B03, ch1
 */
export function originsOf(names: readonly string[], options: OriginOptions = {}): Origin[] {
  checkSettings('originsOf', options, { namePattern: 'text' });
  if (!Array.isArray(names) || names.some((name) => typeof name !== 'string'))
    throw new TypeError('originsOf: expected a list of file names.');
  return parseNames(names, options).names.map(({ origin }) => origin);
}
