/** Counts of objects. Those of several fields are summed. */
export interface Matches {
  readonly truth: number;
  readonly found: number;
  /** Pairs that share over half of their union. No object can be in two. */
  readonly matched: number;
}

export function matchObjects(truth: ArrayLike<number>, found: ArrayLike<number>): Matches {
  const [trueAreas, foundAreas] = [new Map<number, number>(), new Map<number, number>()];
  const overlaps = new Map<number, Map<number, number>>();
  const count = (areas: Map<number, number>, label: number): Map<number, number> =>
    areas.set(label, (areas.get(label) ?? 0) + 1);
  for (let i = 0; i < truth.length; i++) {
    if (truth[i]) count(trueAreas, truth[i]);
    if (found[i]) count(foundAreas, found[i]);
    if (truth[i] && found[i]) overlaps.set(truth[i], count(overlaps.get(truth[i]) ?? new Map(), found[i]));
  }
  const pairs = [...overlaps].flatMap(([label, own]) =>
    [...own].filter(
      ([other, shared]) => 3 * shared > (trueAreas.get(label) as number) + (foundAreas.get(other) as number),
    ),
  );
  return { truth: trueAreas.size, found: foundAreas.size, matched: pairs.length };
}

/** Over all the objects of all the fields. It is 1 where there are none, and none were found. */
export function f1Of(all: readonly Matches[]): number {
  const total = all.reduce((sum, { truth, found }) => sum + truth + found, 0);
  return total === 0 ? 1 : (2 * all.reduce((sum, { matched }) => sum + matched, 0)) / total;
}
