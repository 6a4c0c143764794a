import { nthLeast } from '@gsub/support/internal';

/** What the search for a pose spends its time on. Addresses and strides are in bytes, and values are finite. */
export interface SearchKernels {
  /** Sorts each column of a matrix whose rows have `bytes`, a multiple of 16. */
  sortColumns(values: number, rows: number, bytes: number): unknown;
  /** The value of that rank, counted from 0. It overwrites the values, and as many floats of `spare`. */
  nthLeast(values: number, count: number, rank: number, spare: number): number;
  /**
   * For each of 8 directions d, Σ mass·u²·(1 + u/2) over `count` points p, where u = d·p. All is float64: a point is its mass
   * and three coordinates, and `directions` is [3, 8].
   */
  skews(points: number, count: number, directions: number, out: number): unknown;
}

export function plainSearchKernels(memory: { readonly buffer: ArrayBuffer }): SearchKernels {
  return {
    sortColumns(values, rows, bytes) {
      const width = bytes / 4;
      const all = new Float32Array(memory.buffer, values, rows * width);
      for (let column = 0; column < width; column++) {
        const sorted = new Float32Array(rows).map((_, row) => all[row * width + column]).sort();
        for (let row = 0; row < rows; row++) all[row * width + column] = sorted[row];
      }
    },
    nthLeast: (values, count, rank) => nthLeast(new Float32Array(memory.buffer, values, count), rank),
    skews(points, count, directions, out) {
      const [p, d] = [
        new Float64Array(memory.buffer, points, 4 * count),
        new Float64Array(memory.buffer, directions, 24),
      ];
      const sums = new Float64Array(memory.buffer, out, 8).fill(0);
      for (let i = 0; i < p.length; i += 4)
        for (let k = 0; k < 8; k++) {
          const u = d[k] * p[i + 1] + d[8 + k] * p[i + 2] + d[16 + k] * p[i + 3];
          sums[k] += p[i] * u * u * (1 + u / 2);
        }
    },
  };
}
