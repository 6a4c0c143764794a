import type { Matrix, Workspace } from '@gsub/arrays/internal';

/** How many places along a line stand for all of it. */
export const PROBES = 15;

/** Takes the median of many lines at once. Each line is a column of a matrix. */
export class Medians {
  readonly matrix: Matrix;

  constructor(
    private readonly space: Workspace,
    length: number,
    lines: number,
  ) {
    this.matrix = space.matrix(length, lines);
  }

  /** Where to write the values, row by row with the matrix's stride. */
  get values(): Float32Array {
    return this.space.view(this.matrix);
  }

  /** They last until the values are written again. */
  take(): Float32Array {
    const { at, rows, columns, stride } = this.matrix;
    this.space.kernels.sortColumns(4 * at, rows, 4 * stride);
    const middle = at + Math.round((rows - 1) / 2) * stride;
    return this.space.floats.subarray(middle, middle + columns);
  }
}
