import { Chain, type FibreChoice, Group, type Matrix, type SubgroupOptions } from '@gsub/groups';
import { anyOf, checkSettings, range } from '@gsub/support/internal';

/** One strided layer: the subgroup that it samples on, relative to the one before. */
export interface Stage extends SubgroupOptions {
  /** Default: the smallest odd size that covers the stride, and at least 3. */
  kernel?: number;
  /** The channels on its subgroup, as a multiple of the model's. Default: 1 for two stages, then 2. */
  width?: number;
}

const isDiagonal = (matrix: Matrix): boolean =>
  matrix.every((row, i) => row.every((entry, j) => i === j || entry === 0));

/** The last layer covers what is left of the grid with one window, of at most this side. */
const LARGEST_LAST = 7;

/**
 * The paper's chain, for any size. At 64×64 it is four halvings, the last of which also drops the quarter turns,
 * and then a stride of 4 down to the identity alone.
 */
export function paperStages(group: Group): Stage[] {
  const side = Math.max(...group.shape);
  const halvings = Math.max(side > 16 ? 3 : 1, Math.ceil(Math.log2(side / LARGEST_LAST)));
  return [
    ...new Array<Stage>(halvings - 1).fill({ stride: 2 }),
    { stride: 2, fibre: group.fibre.matrices.filter(isDiagonal) },
    { stride: group.shape.map((size) => Math.ceil(size / 2 ** halvings)), fibre: [] },
  ];
}

/** The paper's chain, narrow where the grid is large and arithmetic is dear, and wide where only one point is left. */
export function fastStages(group: Group): Stage[] {
  const stages = paperStages(group);
  const last = stages.pop() as Stage;
  return [
    ...stages.map((stage, i) => ({ ...stage, width: i === stages.length - 1 ? 2 : i === 0 ? 0.5 : 1 })),
    // With no turns to share over, the last window need not have a centre, and can be exactly the grid.
    { ...last, width: 4, kernel: Math.max(...stridesOf(last)) },
  ];
}

/** The baselines' chain: plain halvings, down to 2×2 from 64×64. */
export function baselineStages(shape: readonly number[]): Stage[] {
  const halvings = Math.max(1, Math.ceil(Math.log2(Math.max(...shape) / 3)));
  return [...new Array<Stage>(halvings - 1).fill({ stride: 2 }), { stride: 2, kernel: 5 }];
}

const stridesOf = ({ stride = 1 }: Stage): readonly number[] =>
  typeof stride === 'number' ? [stride] : stride;

export const kernelOf = (stage: Stage): number =>
  stage.kernel ?? Math.max(3, Math.max(...stridesOf(stage)) | 1);

/** What each side of the grid must be a multiple of, for all of the chains. */
export function multiplesOf(axes: number, ...chains: (readonly Stage[])[]): number[] {
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  return range(axes).map((axis) =>
    chains
      .map((stages) =>
        stages.reduce((total, stage) => total * (stridesOf(stage)[axis] ?? stridesOf(stage)[0]), 1),
      )
      .reduce((a, b) => (a * b) / gcd(a, b)),
  );
}

export function checkStages(call: string, stages: readonly Stage[], axes: number): void {
  const isValid = (stage: Stage): boolean =>
    (!Array.isArray(stage.stride) || stage.stride.length === axes) &&
    stridesOf(stage).every((s) => Number.isInteger(s) && s > 0);
  if (!Array.isArray(stages) || stages.length === 0 || !stages.every(isValid)) {
    throw new RangeError(
      `${call}: a chain is a list of stages such as { stride: 2 }, but got ${JSON.stringify(stages)}.`,
    );
  }
  for (const stage of stages)
    checkSettings(`${call}, in a stage`, stage, anyOf('stride', 'fibre', 'kernel', 'width'));
}

export const groupsOf = (
  name: FibreChoice,
  grid: readonly number[],
  stages: readonly Stage[],
): readonly Group[] => new Chain(Group.of(name, grid), stages).groups;
