import { mean, quantile } from '@gsub/support/internal';
import type { Difference } from './atlas-data.js';
import type { Column } from './cells.js';

function describe(
  { values }: Column,
  objects: Int32Array,
): { median: number; mean: number; variance: number } | undefined {
  const own = new Float32Array(objects.length).map((_, i) => values[objects[i]]).filter(Number.isFinite);
  if (own.length === 0) return undefined;
  const centre = mean(own);
  return {
    median: quantile(own, 0.5),
    mean: centre,
    variance: mean(own.map((value) => (value - centre) ** 2)),
  };
}

/** A column with no value in either group, or that is the same in all of both, is left out. */
export function differencesIn(
  columns: readonly Column[],
  first: Int32Array,
  second: Int32Array,
): Difference[] {
  return columns
    .flatMap((column) => {
      const [a, b] = [first, second].map((objects) => describe(column, objects));
      if (!a || !b) return [];
      const deviation = Math.sqrt((a.variance + b.variance) / 2);
      const effect = (b.mean - a.mean) / deviation;
      // Two groups that are each constant are as far apart as can be shown.
      return Number.isNaN(effect)
        ? []
        : { column: column.name, medians: [a.median, b.median], effect: Math.max(-99, Math.min(99, effect)) };
    })
    .sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect));
}
