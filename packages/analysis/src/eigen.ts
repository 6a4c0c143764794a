import { covarianceOf, dot, type Eigensystem, Workspace, withLargestPositive } from '@gsub/arrays/internal';
import type { Random } from '@gsub/random';
import { range, rowsOf } from '@gsub/support/internal';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';

/** Of a symmetric matrix of any size. Each vector's largest entry is positive. */
export function symmetricEigensystem(matrix: readonly ArrayLike<number>[]): Eigensystem {
  const found = new EigenvalueDecomposition(new Matrix(matrix.map((row) => Array.from(row))), {
    assumeSymmetric: true,
  });
  const { realEigenvalues: values, eigenvectorMatrix: columns } = found;
  const order = range(values.length).sort((i, j) => values[j] - values[i]);
  return {
    values: order.map((i) => values[i]),
    vectors: order.map((i) => withLargestPositive(Float64Array.from(columns.getColumn(i)))),
  };
}

/** The principal axes of the rows about `centre`, and the variance along each. */
export const principalAxes = (rows: readonly ArrayLike<number>[], centre: ArrayLike<number>): Eigensystem =>
  symmetricEigensystem(covarianceOf(rows, centre));

/** In place, by Gram and Schmidt. */
export function orthonormalise(vectors: Float64Array[]): void {
  for (const [i, vector] of vectors.entries()) {
    for (const earlier of vectors.slice(0, i)) {
      const along = dot(vector, earlier);
      for (let p = 0; p < vector.length; p++) vector[p] -= along * earlier[p];
    }
    const length = Math.sqrt(dot(vector, vector)) || 1;
    for (let p = 0; p < vector.length; p++) vector[p] /= length;
  }
}

/** Axes beyond those that are wanted make the last of those accurate. */
const SPARE_AXES = 8;
const ROUNDS = 3;

/** The first `count` of `principalAxes` for centred rows of thousands of numbers, by subspace iteration. Axes with no variance are left out. */
export function leadingAxes(rows: readonly Float32Array[], count: number, random: Random): Eigensystem {
  const size = rows[0].length;
  const tried = Math.min(count + SPARE_AXES, size, rows.length);
  const space = new Workspace();
  const [data, columns, basis] = [
    space.matrix(rows.length, size),
    space.matrix(size, rows.length),
    space.matrix(tried, size),
  ];
  const [scores, mixtures, found] = [
    space.matrix(tried, rows.length),
    space.matrix(tried, tried),
    space.matrix(tried, size),
  ];
  const rowsIn = (matrix: typeof basis): Float64Array[] =>
    rowsOf(space.view(matrix), matrix.rows).map((row) => Float64Array.from(row.subarray(0, matrix.columns)));
  const write = ({ at, stride }: typeof basis, all: readonly ArrayLike<number>[]): void => {
    for (const [r, row] of all.entries()) space.floats.set(row, at + r * stride);
  };
  write(data, rows);
  for (const [r, row] of rows.entries())
    for (let i = 0; i < size; i++) space.floats[columns.at + i * columns.stride + r] = row[i];
  space.write(scores, random.fill(new Float32Array(tried * rows.length), -1, 1));
  for (let round = 0; round < ROUNDS; round++) {
    space.multiply(scores, data, basis);
    const vectors = rowsIn(basis);
    orthonormalise(vectors);
    write(basis, vectors);
    space.multiply(basis, columns, scores);
  }
  const projected = rowsIn(scores);
  const within = principalAxes(
    rows.map((_, r) => projected.map((axis) => axis[r])),
    new Float64Array(tried),
  );
  write(mixtures, within.vectors);
  space.multiply(mixtures, basis, found);
  const values = within.values
    .slice(0, count)
    .filter((value) => value > 1e-6 * within.values[0] && value > 0);
  return { values, vectors: rowsIn(found).slice(0, values.length) };
}

/**
 * Principal axes mixed by a cosine transform, so that each has about the same variance. Distances are as they were, and a classifier
 * that standardises each axis no longer lifts the last components, which are mostly noise, to the level of the first.
 */
export function evened(axes: readonly Float64Array[]): Float64Array[] {
  const count = axes.length;
  return axes.map(({ length }, k) => {
    const mixed = new Float64Array(length);
    for (const [j, axis] of axes.entries()) {
      const weight = Math.sqrt(2 / count) * Math.cos((Math.PI * (j + 0.5) * (k + 0.5)) / count);
      for (let i = 0; i < length; i++) mixed[i] += weight * axis[i];
    }
    return mixed;
  });
}
