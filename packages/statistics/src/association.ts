import { Random } from '@gsub/random';
import { groupBy, mean, range } from '@gsub/support/internal';

const SHUFFLES = 5;

function entropyOf(keys: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts.values()].reduce(
    (sum, count) => sum - (count / keys.length) * Math.log(count / keys.length),
    0,
  );
}

/**
 * How far two labellings of the same objects follow one another within `strata`: 0 by chance, and 1 where either tells the other.
 * It is their mutual information over the lesser entropy, both less what shuffling gives. Labels are whole numbers from 0.
 */
export function associationOf(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  strata?: ArrayLike<unknown>,
): number {
  const random = new Random('association');
  let [shared, most] = [0, 0];
  for (const objects of groupBy(range(a.length), (object) => strata?.[object] ?? 0).values()) {
    const [own, other] = [a, b].map((labels) => objects.map((object) => labels[object]));
    const entropies = [own, other].map(entropyOf);
    const informationWith = (order: ArrayLike<number>): number =>
      entropies[0] + entropies[1] - entropyOf(own.map((label, i) => label * a.length + other[order[i]]));
    const chance = mean(range(SHUFFLES).map(() => informationWith(random.permutation(objects.length))));
    shared += objects.length * (informationWith(range(objects.length)) - chance);
    most += objects.length * (Math.min(...entropies) - chance);
  }
  // Small strata can show next to nothing, and that must not count as much.
  return shared / Math.max(most, 0.2 * a.length);
}
