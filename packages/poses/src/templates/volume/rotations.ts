// The rotations that a bank tries, with their Wigner matrices laid out for its products.

import { roundUp } from '@gsub/arrays/internal';
import { cube, fromQuaternion, type Matrix } from '@gsub/groups';
import { boxPoints, range } from '@gsub/support/internal';
import { product } from '../../matrices.js';
import { DEGREES, wignerOf } from './harmonics.js';

/** The first search looks no finer than this. */
const COARSE_DEGREE = 5;
/** About 22° apart. */
const ACROSS_CELL = 4;
export const FINE_STEP: number = (4.5 * Math.PI) / 180;
const FINE_REACH = 3.4;

export interface Block {
  readonly degree: number;
  readonly size: number;
  /** Where it starts among entries that follow one another, and among those whose rows are padded to `stride`. */
  readonly at: number;
  readonly paddedAt: number;
  readonly stride: number;
}

/** The even degrees and then the odd ones, which an inversion negates. Each has its coarse ones first. */
export const HALVES: readonly (readonly Block[])[] = (() => {
  let [at, paddedAt] = [0, 0];
  return [0, 1].map((parity) =>
    DEGREES.filter((degree) => degree % 2 === parity).map((degree) => {
      const size = 2 * degree + 1;
      const block = { degree, size, at, paddedAt, stride: roundUp(size, 8) };
      at += size * size;
      paddedAt += size * block.stride;
      return block;
    }),
  );
})();

export const BLOCKS: readonly Block[] = HALVES.flat();
export const entriesOf = (blocks: readonly Block[]): number =>
  blocks.reduce((sum, { size }) => sum + size * size, 0);
export const paddedOf = (blocks: readonly Block[]): number =>
  blocks.reduce((sum, { size, stride }) => sum + size * stride, 0);
export const coarseOf = (blocks: readonly Block[]): Block[] =>
  blocks.filter(({ degree }) => degree <= COARSE_DEGREE);

export interface Rotations {
  readonly matrices: readonly Matrix[];
  /** A row for each, of its padded blocks. */
  readonly padded: Float32Array;
}

export function tabulate(matrices: readonly Matrix[]): Rotations {
  const length = paddedOf(BLOCKS);
  const padded = new Float32Array(matrices.length * length);
  for (const [index, matrix] of matrices.entries()) {
    const wigner = wignerOf(matrix);
    for (const { degree, size, paddedAt, stride } of BLOCKS)
      for (let m = 0; m < size; m++)
        padded.set(wigner[degree].subarray(m * size, (m + 1) * size), index * length + paddedAt + m * stride);
  }
  return { matrices, padded };
}

/** The turn by a small angle about each axis, in units of `FINE_STEP`. */
export const nudgeBy = (steps: readonly number[]): Matrix =>
  fromQuaternion([1, ...steps.map((step) => (step * FINE_STEP) / 2)]);

/** The lattice of nudges, with none first. */
export const NUDGES: readonly number[][] = boxPoints([7, 7, 7], [-3, -3, -3])
  .filter((steps) => Math.hypot(...steps) <= FINE_REACH)
  .sort((a, b) => Math.hypot(...a) - Math.hypot(...b));

let everywhere: { coarse: Rotations; fine: Rotations } | undefined;

/**
 * `coarse` covers all rotations: each of the cube's 24 turns, times those that are nearer to none than to another of them.
 * So it is the same for all the frames that an object's principal axes leave open. `fine` has the nudges.
 */
export function allRotations(): NonNullable<typeof everywhere> {
  if (everywhere) return everywhere;
  const steps = range(ACROSS_CELL).map((i) => Math.tan((Math.PI / 4) * ((i + 0.5) / ACROSS_CELL - 0.5)));
  const cell = boxPoints([ACROSS_CELL, ACROSS_CELL, ACROSS_CELL]).map((point) =>
    fromQuaternion([1, ...point.map((i) => steps[i])]),
  );
  everywhere = {
    coarse: tabulate(
      cube([1, 1, 1]).fibre.matrices.flatMap((turn) => cell.map((rest) => product(turn, rest))),
    ),
    fine: tabulate(NUDGES.map(nudgeBy)),
  };
  return everywhere;
}
