// Which replicates are set against which, and the ways to exchange them.
import type { Random } from '@gsub/random';
import { groupBy } from '@gsub/support/internal';

/** Replicates that may be exchanged, such as the wells of one plate. They are indices into a feature's values. */
export interface Block {
  readonly group: readonly number[];
  readonly control: readonly number[];
}

export type Contrast = readonly Block[];

/** Up to this many arrangements are all tried. Beyond it, this many less one are drawn at random. */
export const MOST_ARRANGEMENTS = 10_000;

/** Only a batch that has both sides says anything of their difference. */
export function blocksOf(
  group: readonly number[],
  control: readonly number[],
  batchOf: (replicate: number) => unknown,
): Block[] {
  const controls = groupBy(control, (replicate) => batchOf(replicate) ?? '');
  return [...groupBy(group, (replicate) => batchOf(replicate) ?? '')].flatMap(([batch, own]) => {
    const others = controls.get(batch);
    return others ? { group: own, control: others } : [];
  });
}

function choose(count: number, chosen: number): number {
  let ways = 1;
  for (let i = 1; i <= chosen; i++) ways = (ways * (count - chosen + i)) / i;
  return Math.round(ways);
}

export const arrangementsIn = (contrast: Contrast): number =>
  contrast.reduce(
    (ways, { group, control }) => ways * choose(group.length + control.length, group.length),
    1,
  );

/** Where the sides are of one size in every block, exchanging them all gives the same difference, and so a tie. */
export function smallestP(contrast: Contrast): number {
  const mirrors = contrast.every(({ group, control }) => group.length === control.length) ? 2 : 1;
  return Math.max(mirrors / arrangementsIn(contrast), 1 / MOST_ARRANGEMENTS);
}

function* subsetsOf(items: readonly number[], size: number, from = 0): Generator<number[]> {
  if (size === 0) yield [];
  for (let i = from; size > 0 && i + size <= items.length; i++)
    for (const rest of subsetsOf(items, size - 1, i + 1)) yield [items[i], ...rest];
}

/** The replicates that stand for the group in each arrangement. The first is the true one. */
export function arrangementsOf(contrast: Contrast, random: Random): number[][] {
  const pools = contrast.map(({ group, control }) => [...group, ...control]);
  if (arrangementsIn(contrast) <= MOST_ARRANGEMENTS)
    return contrast.reduce<number[][]>(
      (heads, { group }, block) => {
        const tails = [...subsetsOf(pools[block], group.length)];
        return heads.flatMap((head) => tails.map((tail) => head.concat(tail)));
      },
      [[]],
    );
  const arrangements = [contrast.flatMap(({ group }) => group)];
  while (arrangements.length < MOST_ARRANGEMENTS) {
    const chosen: number[] = [];
    for (const [block, pool] of pools.entries()) {
      for (let i = 0; i < contrast[block].group.length; i++) {
        const other = i + random.integer(pool.length - i);
        [pool[i], pool[other]] = [pool[other], pool[i]];
        chosen.push(pool[i]);
      }
    }
    arrangements.push(chosen);
  }
  return arrangements;
}
