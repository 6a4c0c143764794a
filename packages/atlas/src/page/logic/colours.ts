import { interpolateViridis } from 'd3-scale-chromatic';
import type { Column } from '../../data/cells.js';
import { endsOf } from './scales.js';

/** Okabe and Ito's colours and then Paul Tol's, which colour-blind readers can tell apart. The map also names each group. */
const PALETTE =
  '0072b2 e69f00 009e73 cc79a7 56b4e9 d55e00 c9bd2e 7a5fd0 44aa99 aa4499 999933 cc6677 88ccee a8502a 99cc88 ee99cc 5577aa ddaa77 2f8f46 b03060'
    .split(' ')
    .map((hex) => `#${hex}`);
export const NONE = '#8a8f98';
const STEPS = 64;
// Without its ends, which vanish on a dark page or a light one.
export const RAMP = Array.from({ length: STEPS }, (_, i) =>
  interpolateViridis(0.12 + (0.83 * i) / (STEPS - 1)),
);

export const colourOf = (level: number): string => (level < 0 ? NONE : PALETTE[level % PALETTE.length]);

/** A place in `RAMP`. */
export const stepOf = (value: number, [low, high]: readonly number[]): number =>
  Math.floor(Math.max(0, Math.min(STEPS - 1, (STEPS * (value - low)) / (high - low || 1))));

export interface Colouring {
  readonly column: Column;
  /** Each object's colour, as an index into `colours`. The last is for no value. */
  readonly codes: Uint8Array;
  readonly colours: readonly string[];
  /** For numbers: the values at the ends of the ramp. */
  readonly ends?: readonly number[];
}

export function colouringOf(column: Column): Colouring {
  const { levels, values } = column;
  const codes = new Uint8Array(values.length);
  if (levels) {
    for (let i = 0; i < codes.length; i++)
      codes[i] = values[i] < 0 ? PALETTE.length : (values[i] | 0) % PALETTE.length;
    return { column, codes, colours: [...PALETTE, NONE] };
  }
  const ends = endsOf(values, 0.01);
  for (let i = 0; i < codes.length; i++) codes[i] = Number.isNaN(values[i]) ? STEPS : stepOf(values[i], ends);
  return { column, codes, colours: [...RAMP, NONE], ends };
}
