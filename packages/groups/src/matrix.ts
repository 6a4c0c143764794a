/** A square integer matrix of size 1, 2 or 3, acting on column vectors such as (row, column). */
export type Matrix = readonly (readonly number[])[];

export const modulo = (value: number, period: number): number => ((value % period) + period) % period;

export const product = (values: readonly number[]): number => values.reduce((a, b) => a * b, 1);

export const identityMatrix = (size: number): Matrix =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => Number(i === j)));

export const transform = (matrix: Matrix, vector: readonly number[]): number[] =>
  matrix.map((row) => row.reduce((sum, entry, j) => sum + entry * vector[j], 0));

export const multiply = (a: Matrix, b: Matrix): Matrix =>
  a.map((row) => b.map((_, j) => row.reduce((sum, entry, k) => sum + entry * b[k][j], 0)));

export const trace = (matrix: Matrix): number => matrix.reduce((sum, row, i) => sum + row[i], 0);

const minor = (matrix: Matrix, row: number, column: number): Matrix =>
  matrix.filter((_, i) => i !== row).map((entries) => entries.filter((_, j) => j !== column));

export function determinant(matrix: Matrix): number {
  const [a, b, c] = matrix;
  // Volumes ask this of all 48 turns and flips for each pose. Adding 0 turns −0 into 0.
  if (matrix.length === 3)
    return (
      a[0] * (b[1] * c[2] - b[2] * c[1]) -
      a[1] * (b[0] * c[2] - b[2] * c[0]) +
      a[2] * (b[0] * c[1] - b[1] * c[0]) +
      0
    );
  return a ? a.reduce((sum, entry, j) => sum + (-1) ** j * entry * determinant(minor(matrix, 0, j)), 0) : 1;
}

/** The inverse of a matrix with determinant ±1. Adding 0 turns −0 into 0. */
export function invert(matrix: Matrix): Matrix {
  const sign = determinant(matrix);
  return matrix.map((row, i) =>
    row.map((_, j) => sign * (-1) ** (i + j) * determinant(minor(matrix, j, i)) + 0),
  );
}

/** Whether `matrix` maps the lattice spanned by `periods` along the axes to itself. */
export const preserves = (matrix: Matrix, periods: readonly number[]): boolean =>
  matrix.every((row, i) => row.every((entry, j) => (entry * periods[j]) % periods[i] === 0));

/** The anticlockwise angle of a planar turn, in degrees. Its trace is 2·cos θ in any basis. */
export function degrees(turn: Matrix): number {
  const angle = Math.round((Math.acos(trace(turn) / 2) * 180) / Math.PI);
  return turn[1][0] < 0 ? 360 - angle : angle;
}

/**
 * One order for all matrices: the identity, the turns by angle, then the mirrors. A subgroup therefore lists
 * its matrices as its parent does, and a coset's first member needs no parent to be found.
 */
export function compareMatrices(a: Matrix, b: Matrix): number {
  const key = (matrix: Matrix): number[] => {
    const sign = determinant(matrix);
    const angle = Math.atan2(sign * (matrix[1]?.[0] ?? 0) + 0, sign * matrix[0][0] + 0);
    return [Number(trace(matrix) !== matrix.length), -sign, modulo(angle, 2 * Math.PI), ...matrix.flat()];
  };
  const [left, right] = [key(a), key(b)];
  return left.map((value, i) => value - right[i]).find((difference) => difference !== 0) ?? 0;
}
