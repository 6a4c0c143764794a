import { interpolateViridis } from 'd3-scale-chromatic';
import { type Column, columns } from './data.js';
import { guessColumns, labelling } from './labels.js';
import { state } from './state.js';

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

let cache = { labelling: -1, columns };

/** The stored columns, with the labels as they are now. */
export function liveColumns(): readonly Column[] {
  if (cache.labelling !== state.labelling) {
    const [cluster, ...rest] = columns.filter(({ name }) => name !== 'label');
    cache = { labelling: state.labelling, columns: [cluster, labelling.column, ...guessColumns(), ...rest] };
  }
  return cache.columns;
}

export interface Colouring {
  readonly column: Column;
  /** Each object's colour, as an index into `colours`. The last is for no value. */
  readonly codes: Uint8Array;
  readonly colours: readonly string[];
  /** For numbers: the values at the ends of the ramp. */
  readonly ends?: readonly [number, number];
}

const known = new WeakMap<Column, Colouring>();

function colouringOf(column: Column): Colouring {
  const { levels, values } = column;
  if (levels)
    return {
      column,
      colours: [...PALETTE, NONE],
      codes: Uint8Array.from(values, (level) => (level < 0 ? PALETTE.length : level % PALETTE.length)),
    };
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const [low, high] = [0.01, 0.99].map((share) => sorted[Math.round(share * (sorted.length - 1))] ?? 0);
  const codes = Uint8Array.from(values, (value) =>
    Number.isNaN(value)
      ? STEPS
      : Math.max(0, Math.min(STEPS - 1, (STEPS * (value - low)) / (high - low || 1))),
  );
  return { column, codes, colours: [...RAMP, NONE], ends: [low, high] };
}

export function currentColouring(): Colouring {
  // There is no guess until there are two labels.
  const column = liveColumns().find(({ name }) => name === state.colourBy) ?? labelling.column;
  known.set(column, known.get(column) ?? colouringOf(column));
  return known.get(column) as Colouring;
}

/** How many of the objects have each level, the commonest first. */
export function tally({ values }: Column, objects: Iterable<number>): [level: number, count: number][] {
  const counts = new Map<number, number>();
  for (const object of objects) counts.set(values[object], (counts.get(values[object]) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}
