import type { Column } from '../../data/cells.js';

/** How many objects have each level of a column of text. The first count is of those with none. */
export function tally({ levels = [], values }: Column, objects?: ArrayLike<number>): Int32Array {
  const counts = new Int32Array(levels.length + 1);
  const length = objects?.length ?? values.length;
  for (let i = 0; i < length; i++) counts[(values[objects ? objects[i] : i] | 0) + 1]++;
  return counts;
}

/** A tally for each level of `by`. */
export function crossTally(by: Column, { levels = [], values }: Column): Int32Array[] {
  const counts = (by.levels ?? []).map(() => new Int32Array(levels.length + 1));
  for (let i = 0; i < values.length; i++)
    if (by.values[i] >= 0) counts[by.values[i] | 0][(values[i] | 0) + 1]++;
  return counts;
}

export interface Share {
  /** −1 is for none. */
  readonly level: number;
  readonly share: number;
  /** Its share of all objects, and the first over that. */
  readonly overall: number;
  readonly enrichment: number;
}

/** From the tallies of some objects and of all. The commonest is first. */
export function sharesOf(own: Int32Array, all: Int32Array): Share[] {
  const [count, total] = [own, all].map((counts) => counts.reduce((a, b) => a + b));
  return Array.from(own, (some, i) => ({
    level: i - 1,
    share: some / count,
    overall: all[i] / total,
    enrichment: some / count / (all[i] / total),
  }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share);
}
