import type { Matrix, Workspace } from '@gsub/arrays/internal';

/** The places in a workspace of a value, and of one to take from it. */
export type Pair = readonly [number, number?];

/** A matrix that is filled from fixed places in its workspace. */
export class Differences {
  readonly matrix: Matrix;
  private readonly pairs: number;

  constructor(
    private readonly space: Workspace,
    rows: number,
    columns: number,
    pairAt: (row: number, column: number) => Pair,
  ) {
    this.matrix = space.matrix(rows, columns);
    const { stride } = this.matrix;
    const zero = space.matrix(1, 1).at;
    const pairs = new Int32Array(2 * rows * stride).fill(4 * zero);
    for (let row = 0; row < rows; row++)
      for (let column = 0; column < columns; column++) {
        const [value, less = zero] = pairAt(row, column);
        pairs.set([4 * value, 4 * less], 2 * (row * stride + column));
      }
    this.pairs = space.table(pairs);
  }

  fill(): Matrix {
    const { matrix } = this;
    this.space.kernels.differences(4 * matrix.at, this.pairs, matrix.rows * matrix.stride);
    return matrix;
  }
}
