import type { Matrix, Workspace } from '@gsub/arrays/internal';
import type { Matrix as Orthogonal } from '@gsub/groups';
import { argMax } from '@gsub/support/internal';
import { BLOCKS, HALVES, NUDGES, nudgeBy, paddedOf, type Rotations } from './rotations.js';

/** A template at sign · rotation · nudge. */
export interface Candidate {
  readonly template: number;
  readonly rotation: number;
  readonly sign: number;
  readonly score: number;
  nudge?(): Orthogonal;
}

const LENGTH = paddedOf(BLOCKS);

/** For each nudge and axis, the nudges a step before and after it, or −1. */
const BESIDE = (() => {
  const indices = new Map(NUDGES.map((steps, index) => [String(steps), index]));
  return NUDGES.map((steps) =>
    steps.map((step, axis) =>
      [-1, 1].map((side) => indices.get(String(steps.with(axis, step + side))) ?? -1),
    ),
  );
})();

/** Scores candidates with all degrees, at small turns about each: ⟨D(R·ω), C⟩ = ⟨D(ω), D(R)ᵀ·C⟩. */
export class Refiner {
  private readonly coarse: Matrix;
  /** A row for each candidate, of its blocks Cᵀ·D(R). */
  private readonly turned: Matrix;
  private readonly halves: readonly { first: number; waves: Matrix; scores: Matrix }[];

  constructor(
    private readonly space: Workspace,
    private readonly products: Matrix,
    coarse: Rotations,
    fine: Rotations,
    most: number,
  ) {
    this.coarse = space.matrix(coarse.matrices.length, LENGTH, coarse.padded);
    this.turned = space.matrix(most, LENGTH);
    this.halves = HALVES.map((half) => {
      const first = half[0].paddedAt;
      const waves = space.matrix(paddedOf(half), fine.matrices.length);
      const into = space.view(waves);
      for (let k = 0; k < waves.columns; k++)
        for (const { size, paddedAt, stride } of half)
          for (let i = 0; i < size; i++)
            for (let j = 0; j < size; j++)
              into[(paddedAt - first + j * stride + i) * waves.stride + k] =
                fine.padded[k * LENGTH + paddedAt + i * stride + j];
      return { first, waves, scores: space.matrix(most, waves.columns) };
    });
  }

  refine(candidates: readonly Candidate[]): Candidate[] {
    const { space, products, coarse, turned, halves } = this;
    // A product may spill over its last rows, so they are made in rising order.
    for (const [index, { template, rotation }] of candidates.entries()) {
      for (const { size, at, paddedAt, stride } of BLOCKS) {
        const [own, turn] = [
          products.at + at * products.stride + template,
          coarse.at + rotation * LENGTH + paddedAt,
        ];
        const into = turned.at + index * LENGTH + paddedAt;
        const step = 4 * products.stride;
        space.kernels.gemm(
          4 * own,
          step,
          size * step,
          4 * turn,
          4 * stride,
          4 * into,
          4 * stride,
          size,
          stride,
          size,
          false,
        );
      }
    }
    for (const { first, waves, scores } of halves)
      space.multiply(
        { at: turned.at + first, rows: candidates.length, columns: waves.rows, stride: LENGTH },
        waves,
        scores,
      );
    const [even, odd] = halves.map(({ scores }) => space.view(scores));
    const { columns, stride } = halves[0].scores;
    const scores = new Float32Array(columns);
    return candidates.map((candidate, index) => {
      for (let k = 0, at = index * stride; k < columns; k++, at++)
        scores[k] = even[at] + candidate.sign * odd[at];
      const best = argMax(scores);
      let score = scores[best];
      if (columns === 1) return { ...candidate, score };
      // The top of a parabola along each axis.
      const steps = BESIDE[best].map(([before, after], axis) => {
        const curve = scores[before] + scores[after] - 2 * scores[best];
        if (!(curve < -1e-7)) return NUDGES[best][axis];
        const offset = (scores[before] - scores[after]) / (2 * curve);
        score += ((scores[after] - scores[before]) * offset) / 4;
        return NUDGES[best][axis] + offset;
      });
      return { ...candidate, score, nudge: () => nudgeBy(steps) };
    });
  }
}
