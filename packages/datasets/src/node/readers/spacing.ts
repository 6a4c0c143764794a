import type { Spacing } from '../../source.js';

export const SLICES_NOTE = 'Read each slice of a z-stack as an image. To keep it whole, pass `volumes`.';

const UNITS: readonly [RegExp, number][] = [
  [/^(å|a|angstrom)$/, 1e-4],
  [/^(pm|picomet)/, 1e-6],
  [/^(nm|nanomet)/, 1e-3],
  [/^(mm|millimet)/, 1e3],
  [/^(cm|centimet)/, 1e4],
  [/^(m$|met)/, 1e6],
];

/** Axes may have different units. Any that is not known counts as micrometres. */
export const inMicrometres = (unit = ''): number =>
  UNITS.find(([name]) => name.test(String(unit).toLowerCase()))?.[1] ?? 1;

/** Programs write 0 where they do not know. */
export const validSpacing = (sizes: readonly number[]): Spacing | undefined =>
  sizes.every((size) => size > 0 && size < Infinity) ? sizes : undefined;
