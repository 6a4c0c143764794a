import { nthLeast } from '@gsub/support/internal';

/** What the search for a pose spends its time on. Addresses and strides are in bytes, and values are finite. */
export interface SearchKernels {
  /** sum[i] += weight · values[i · step], in float64, for `count` floats, a multiple of 4. */
  addChannel(sum: number, values: number, step: number, count: number, weight: number): unknown;
  /** Subtracts a float32 `level` from `count` floats, a multiple of 4. */
  lower(values: number, count: number, level: number): unknown;
  /** mass[i] += how far |values[i]| is above `floor`, in float64, for `count` floats, a multiple of 4. */
  addExcess(mass: number, values: number, count: number, floor: number): unknown;
  /** For each of `count` pairs of int32 addresses, the float at the first less that at the second. */
  differences(out: number, pairs: number, count: number): unknown;
  /** Sorts each column of a matrix whose rows have `bytes`, a multiple of 16. */
  sortColumns(values: number, rows: number, bytes: number): unknown;
  /** The value of that rank, counted from 0. It overwrites the values, and as many floats of `spare`. */
  nthLeast(values: number, count: number, rank: number, spare: number): number;
  /**
   * For each of 8 directions d, Σ mass·u²·(1 + u/2) over `count` points p, where u = d·p. All is float64: a point is its mass
   * and three coordinates, and `directions` is [3, 8].
   */
  skews(points: number, count: number, directions: number, out: number): unknown;
  /**
   * For each row of `mass`, [rows, side]: Σ mass·w, Σ mass·w·x and Σ mass·w·x², as float64s in `out`, [3, rows]. `window` is
   * [2, side] float64s, each column's w and then its x. `rows` is even.
   */
  rowMoments(out: number, mass: number, rows: number, side: number, window: number): unknown;
  /**
   * Reads a patch's values, and its `edges`, between pixels at `count` points, to `out`, [3, count]. A point is six words: the
   * int32 offset of its upper left pixel, its fractions down and right, the cosine and sine that turn its edge, and its weight.
   */
  samplePoints(
    out: number,
    values: number,
    evens: number,
    odds: number,
    side: number,
    points: number,
    count: number,
  ): unknown;
}

export function plainSearchKernels(memory: { readonly buffer: ArrayBuffer }): SearchKernels {
  const floatsAt = (at: number): Float32Array => new Float32Array(memory.buffer, at);
  return {
    addChannel(sum, values, step, count, weight) {
      const [y, x] = [sum, values].map(floatsAt);
      for (let i = 0; i < count; i++) y[i] += weight * x[(i * step) / 4];
    },
    lower(values, count, level) {
      const x = floatsAt(values);
      for (let i = 0; i < count; i++) x[i] -= level;
    },
    addExcess(mass, values, count, floor) {
      const [y, x] = [mass, values].map(floatsAt);
      for (let i = 0; i < count; i++) y[i] += Math.max(0, Math.abs(x[i]) - floor);
    },
    differences(out, pairs, count) {
      const [f, at] = [floatsAt(0), new Int32Array(memory.buffer, pairs, 2 * count)];
      for (let i = 0; i < count; i++) f[out / 4 + i] = f[at[2 * i] / 4] - f[at[2 * i + 1] / 4];
    },
    rowMoments(out, mass, rows, side, window) {
      const [m, w] = [floatsAt(mass), new Float64Array(memory.buffer, window, 2 * side)];
      const sums = new Float64Array(memory.buffer, out, 3 * rows).fill(0);
      for (let row = 0; row < rows; row++)
        for (let column = 0; column < side; column++) {
          const value = m[row * side + column] * w[column];
          const x = w[side + column];
          sums[row] += value;
          sums[rows + row] += value * x;
          sums[2 * rows + row] += value * x * x;
        }
    },
    samplePoints(out, values, evens, odds, side, points, count) {
      const [f, words] = [floatsAt(0), new Int32Array(memory.buffer)];
      for (let i = 0, point = points / 4; i < count; i++, point += 6) {
        const [down, right, cos, sin, weight] = f.subarray(point + 1, point + 6);
        const along = (at: number): number => f[at] + right * (f[at + 1] - f[at]);
        const [value, even, odd] = [values, evens, odds].map((patch) => {
          const at = (patch + words[point]) / 4;
          return (1 - down) * along(at) + down * along(at + side);
        });
        f[out / 4 + i] = weight * value;
        f[out / 4 + count + i] = weight * (even * cos + odd * sin);
        f[out / 4 + 2 * count + i] = weight * (odd * cos - even * sin);
      }
    },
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
