const pairs = (count: number): number => (count * (count - 1)) / 2;

function sharedPairs(keys: Iterable<number | string>): number {
  const counts = new Map<number | string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts.values()].reduce((sum, count) => sum + pairs(count), 0);
}

function checkLengths(call: string, truth: ArrayLike<number>, found: ArrayLike<number>): void {
  if (truth.length !== found.length)
    throw new RangeError(
      `${call}: the labellings have ${truth.length} and ${found.length} entries, and must match.`,
    );
}

/**
 * The adjusted Rand index of two labellings: 1 where they group alike, and about 0 by chance. Labellings that agree on
 * every pair score 1 even where chance would too, as in scikit-learn: one group, all apart, or no entries.
 * @example
 * ari([0, 0, 1, 1], [5, 5, 2, 2]); // 1
 */
export function ari(truth: ArrayLike<number>, found: ArrayLike<number>): number {
  checkLengths('ari', truth, found);
  const [inTruth, inFound] = [truth, found].map((labels) => sharedPairs(Array.from(labels)));
  const inBoth = sharedPairs(Array.from(truth, (label, i) => `${label} ${found[i]}`));
  if (inBoth === inTruth && inBoth === inFound) return 1;
  const chance = (inTruth * inFound) / pairs(truth.length);
  return (inBoth - chance) / ((inTruth + inFound) / 2 - chance);
}

/**
 * `ari` over the entries whose true label is not 0, the background.
 * @example
 * foregroundAri([0, 1, 1, 2, 2], [1, 1, 1, 2, 2]); // 1
 */
export function foregroundAri(truth: ArrayLike<number>, found: ArrayLike<number>): number {
  checkLengths('foregroundAri', truth, found);
  const inForeground = (_: number, i: number): boolean => truth[i] !== 0;
  return ari(Array.from(truth).filter(inForeground), Array.from(found).filter(inForeground));
}
