import { covarianceOf, type Eigensystem, withLargestPositive } from '@gsub/arrays/internal';
import { range } from '@gsub/support/internal';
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
