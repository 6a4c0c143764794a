import type { Column } from '../../data/cells.js';
import { endsOf } from './scales.js';

/** Numbers from one to the other, both included, or some levels of a column of text. */
export type Filter =
  { readonly from: number; readonly to: number } | { readonly levels: ReadonlySet<number> };

/** 1 for each object that passes them all. One with no value passes no range. */
export function passing(filters: readonly { column: Column; filter: Filter }[]): Uint8Array | undefined {
  if (filters.length === 0) return undefined;
  const passes = new Uint8Array(filters[0].column.values.length).fill(1);
  for (const {
    column: { values },
    filter,
  } of filters) {
    if ('levels' in filter) {
      for (let i = 0; i < passes.length; i++) if (!filter.levels.has(values[i])) passes[i] = 0;
      continue;
    }
    // The values are float32, so a bound that was typed must be too.
    const [from, to] = [filter.from, filter.to].map(Math.fround);
    for (let i = 0; i < passes.length; i++) if (!(values[i] >= from && values[i] <= to)) passes[i] = 0;
  }
  return passes;
}

export interface Histogram {
  readonly low: number;
  readonly high: number;
  /** The first and the last bin also hold what lies beyond them. */
  readonly all: Int32Array;
  readonly lit: Int32Array;
  readonly missing: number;
}

const BINS = 40;

/** Whole numbers get bins of a whole width, so that no bin has more of them than its neighbour. */
function binsFor(values: Column['values']): { low: number; high: number; count: number } {
  const [low, high] = endsOf(values, 0.002);
  const areWhole = values.subarray(0, 2000).every((value) => Number.isInteger(value) || Number.isNaN(value));
  if (!areWhole && high > low) return { low, high, count: BINS };
  const width = Math.ceil((high - low + 1) / BINS);
  const count = Math.ceil((high - low + 1) / width);
  return { low: low - 0.5, high: low - 0.5 + count * width, count };
}

export function histogramOf({ values }: Column, isLit?: Uint8Array): Histogram {
  const { low, high, count } = binsFor(values);
  const [all, lit] = [new Int32Array(count), new Int32Array(count)];
  let missing = 0;
  for (let i = 0; i < values.length; i++) {
    const bin = Math.max(0, Math.min(count - 1, Math.floor((count * (values[i] - low)) / (high - low))));
    if (Number.isNaN(bin)) missing++;
    else {
      all[bin]++;
      lit[bin] += isLit ? isLit[i] : 1;
    }
  }
  return { low, high, all, lit, missing };
}
