// Which replicates are set against which, and the ways to exchange them.
import type { Random } from '@gsub/random';
import { groupBy } from '@gsub/support/internal';

/** Replicates that may be exchanged, such as the wells of one plate. They are indices into a feature's values. */
export interface Block {
  readonly group: readonly number[];
  readonly control: readonly number[];
  /** For a trend: a number above 0 for each of the group's, such as the rank of its dose, rising. The control's is 0. Default: 1. */
  readonly scores?: readonly number[];
}

export type Contrast = readonly Block[];

/** Up to this many arrangements are all tried. Beyond it, this many less one are drawn at random. */
const MOST_ARRANGEMENTS = 10_000;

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

/** The group's, and then the control's. */
export const scoresIn = ({ group, control, scores = group.map(() => 1) }: Block): number[] => [
  ...scores,
  ...control.map(() => 0),
];

/** In how many ways a block's scores can be dealt to its replicates. */
function waysIn(block: Block): number {
  const seen = new Map<number, number>();
  let ways = 1;
  for (const [i, score] of scoresIn(block).entries()) {
    seen.set(score, (seen.get(score) ?? 0) + 1);
    ways = (ways * (i + 1)) / (seen.get(score) as number);
  }
  return Math.round(ways);
}

const arrangementsIn = (contrast: Contrast): number =>
  contrast.reduce((ways, block) => ways * waysIn(block), 1);

/** Where the sides are of one size in every block, exchanging them all gives the same difference, and so a tie. */
export function smallestP(contrast: Contrast): number {
  const isSymmetric = (scores: readonly number[]): boolean =>
    scores.every((score, i) => score + scores[scores.length - 1 - i] === scores[scores.length - 1]);
  const mirrors = contrast.every((block) => isSymmetric(scoresIn(block).sort((a, b) => a - b))) ? 2 : 1;
  return Math.max(mirrors / arrangementsIn(contrast), 1 / MOST_ARRANGEMENTS);
}

/** Each way to deal `scores`, in which equal ones stand together, to some of the items. */
function* dealsOf(items: readonly number[], scores: readonly number[], from = 0): Generator<number[]> {
  if (scores.length === 0) yield [];
  const alike = scores.lastIndexOf(scores[0]) + 1;
  for (let i = from; scores.length > 0 && i + alike <= items.length; i++)
    for (const rest of dealsOf(items.toSpliced(i, 1), scores.slice(1), alike > 1 ? i : 0))
      yield [items[i], ...rest];
}

/** The replicates that stand for the group in each arrangement. The first is the true one. */
export function arrangementsOf(contrast: Contrast, random: Random): number[][] {
  const pools = contrast.map(({ group, control }) => [...group, ...control]);
  if (arrangementsIn(contrast) <= MOST_ARRANGEMENTS)
    return contrast.reduce<number[][]>(
      (heads, own, block) => {
        const tails = [...dealsOf(pools[block], scoresIn(own).slice(0, own.group.length))];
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
