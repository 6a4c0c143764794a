import { argMax, range } from '@gsub/support/internal';

const FOLDS = 5;

/** The largest group first, each goes to the fold that so far has the least of its classes. */
function foldOfEachGroup(
  members: readonly (readonly number[])[],
  groups: ArrayLike<number>,
): Map<number, number> {
  const classesIn = new Map<number, number[]>();
  for (const [k, own] of members.entries()) {
    for (const row of own) {
      if (!classesIn.has(groups[row])) classesIn.set(groups[row], []);
      classesIn.get(groups[row])?.push(k);
    }
  }
  const shares = range(FOLDS).map(() => new Float64Array(members.length));
  const folds = new Map<number, number>();
  for (const [group, classes] of [...classesIn].sort(([, a], [, b]) => b.length - a.length)) {
    const room = shares.map((share) => -classes.reduce((sum, k) => sum + share[k] / members[k].length, 0));
    const fold = argMax(room);
    for (const k of classes) shares[fold][k] += 1 / members[k].length;
    folds.set(group, fold);
  }
  return folds;
}

/**
 * Five stratified folds of the rows in `members`, which lists each class's rows. A group's rows stay together.
 * The exception is a class that would then lie in one fold, and could not be tested. It is `confined`, and dealt out row by row.
 */
export function foldsOf(
  members: readonly (readonly number[])[],
  groups?: ArrayLike<number>,
): { folds: number[][]; confined: number[] } {
  const ofGroup = groups && foldOfEachGroup(members, groups);
  const folds = range(FOLDS).map((): number[] => []);
  const confined: number[] = [];
  for (const [k, own] of members.entries()) {
    const kept = groups && own.map((row) => ofGroup?.get(groups[row]) as number);
    const isConfined = kept && own.length > 1 && kept.every((fold) => fold === kept[0]);
    if (isConfined) confined.push(k);
    for (const [place, row] of own.entries())
      folds[kept && !isConfined ? kept[place] : (place + k) % FOLDS].push(row);
  }
  return { folds, confined };
}
