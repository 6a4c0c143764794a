import type { Spacing } from '../../source.js';

export const SLICES_NOTE = 'Read each slice of a z-stack as an image. To keep it whole, pass `volumes`.';

const UNITS: readonly [RegExp, number][] = [
  [/^(å|a|angstrom)$/, 1e-4],
  [/^(pm|picomet)/, 1e-6],
  [/^(nm|nanomet)/, 1e-3],
  [/^(mm|millimet)/, 1e3],
  [/^(cm|centimet)/, 1e4],
  [/^(m$|met)/, 1e6],
  [/^(in$|inch)/, 25_400],
  [/^([uµμ]m|micro|\\u00b5m)/, 1],
];

const unitOf = (name: string): number | undefined =>
  UNITS.find(([known]) => known.test(String(name).toLowerCase()))?.[1];

/** Axes may have different units. Any that is not known counts as micrometres. */
export const inMicrometres = (unit = ''): number => unitOf(unit) ?? 1;

/** A pixel's width in micrometres. Undefined where the unit is not a length, or pixels are not square. */
export function pixelSizeOf(
  width: number,
  height: number,
  unit = '',
  heightUnit: string = unit,
): number | undefined {
  const [across, down] = [width * (unitOf(unit) ?? 0), height * (unitOf(heightUnit) ?? 0)];
  return across > 0 && Math.abs(down / across - 1) < 0.01 ? Number(across.toPrecision(6)) : undefined;
}

/** Programs write 0 where they do not know. */
export const validSpacing = (sizes: readonly number[]): Spacing | undefined =>
  sizes.every((size) => size > 0 && size < Infinity) ? sizes : undefined;
