import { Random, type Seed } from '@gsub/random';
import { checkSettings, range } from '@gsub/support/internal';
import { blocksOf, smallestP } from './contrast.js';
import { type Estimate, estimateDifference } from './intervals.js';
import { permutationTest } from './permutation.js';

export interface DifferenceOptions {
  /** The batch of each of the group's values, and of each of the control's. Values are then exchanged only within a batch. */
  batches?: readonly [group: readonly (string | number)[], control: readonly (string | number)[]];
  /** For where there are over 10,000 arrangements, and a sample of them is taken. Default 0. */
  seed?: Seed;
}

export interface Difference extends Estimate {
  /** Two-sided, with ties counted against the finding. */
  readonly p: number;
  /** The least p that so many replicates can give. */
  readonly smallestP: number;
}

/**
 * A difference of means, with its 95% interval and a permutation test. Give it one value for each replicate, and not for each cell.
 * @example
 * const { effect, low, high, p } = testDifference([5.1, 5.8, 5.5, 6.0], [4.2, 4.9, 4.4, 4.7]);
 */
export function testDifference(
  group: ArrayLike<number>,
  control: ArrayLike<number>,
  options: DifferenceOptions = {},
): Difference {
  checkSettings('testDifference', options, { batches: 'any', seed: 'any' });
  const { batches, seed = 0 } = options;
  const values = [...Array.from(group), ...Array.from(control)];
  if (Math.min(group.length, control.length) < 2 || !values.every(Number.isFinite))
    throw new RangeError('testDifference: each side needs at least two finite numbers.');
  if (batches && (batches[0]?.length !== group.length || batches[1]?.length !== control.length))
    throw new RangeError('testDifference: `batches` needs two lists, with a batch for each value.');
  const all = batches?.flat();
  const contrast = blocksOf(range(group.length), range(control.length, group.length), (i) => all?.[i]);
  if (contrast.length === 0)
    throw new RangeError(
      'testDifference: no batch has both sides, so the group cannot be told from its batch.',
    );
  const [{ p }] = permutationTest([{ values }], contrast, {
    families: [],
    random: new Random(seed),
  }).features;
  return { ...estimateDifference(values, contrast), p, smallestP: smallestP(contrast) };
}
