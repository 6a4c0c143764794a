import type { Workspace } from '@gsub/arrays/internal';
import { Differences, type Pair } from './differences.js';

/** How many places along a line stand for all of it. */
export const PROBES = 15;

/** Takes the median of many lines at once. Each line is a column of a matrix. */
export class Medians {
  /** Where `take` leaves the first line's median. */
  readonly at: number;
  private readonly values: Differences;

  constructor(
    private readonly space: Workspace,
    length: number,
    lines: number,
    pairAt: (place: number, line: number) => Pair,
  ) {
    this.values = new Differences(space, length, lines, pairAt);
    const { at, stride } = this.values.matrix;
    this.at = at + Math.round((length - 1) / 2) * stride;
  }

  /** They last until the next call. */
  take(): Float32Array {
    const { at, rows, columns, stride } = this.values.fill();
    this.space.kernels.sortColumns(4 * at, rows, 4 * stride);
    return this.space.floats.subarray(this.at, this.at + columns);
  }
}
