// Small real matrices. The groups' own are whole numbers, and wrap round the grid.
import { eigensystem } from '@gsub/arrays/internal';
import type { Matrix } from '@gsub/groups';

export const times = (matrix: Matrix, vector: readonly number[], start?: readonly number[]): number[] =>
  matrix.map((row, i) => row.reduce((sum, entry, j) => sum + entry * vector[j], start?.[i] ?? -0));

export const transposed = (matrix: Matrix): number[][] => matrix.map((_, j) => matrix.map((row) => row[j]));

export const product = (a: Matrix, b: Matrix): number[][] => a.map((row) => times(transposed(b), row));

export const isMirror = ([first, second, third]: Matrix): boolean =>
  (third
    ? first.reduce(
        (sum, entry, j) =>
          sum + entry * (second[(j + 1) % 3] * third[(j + 2) % 3] - second[(j + 2) % 3] * third[(j + 1) % 3]),
        0,
      )
    : first[0] * second[1] - first[1] * second[0]) < 0;

/** The principal axes of second moments, as columns. The object then lies flat in the slices, longest from top to bottom. */
export function axesOf(moments: Matrix): number[][] {
  const [long, middle, short] = eigensystem(moments.map((row) => Float64Array.from(row))).vectors;
  return transposed([short, long, middle].map((axis) => [...axis]));
}
