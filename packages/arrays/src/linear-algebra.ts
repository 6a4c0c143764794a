import { joinRows, range } from '@gsub/support/internal';
import { Workspace } from './workspace.js';

export interface Eigensystem {
  /** The largest first. */
  readonly values: number[];
  readonly vectors: Float64Array[];
}

/** An eigenvector's sign is arbitrary. This fixes it. */
export function withLargestPositive(vector: Float64Array): Float64Array {
  const largest = vector.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most));
  return largest < 0 ? vector.map((value) => -value) : vector;
}

/**
 * Of a small symmetric matrix, by Jacobi's rotations. Each vector's largest entry is positive. Stored runs on volumes
 * depend on its last bits. It is too slow for large matrices, which `@gsub/analysis` gives to a library.
 */
export function eigensystem(matrix: readonly ArrayLike<number>[]): Eigensystem {
  const size = matrix.length;
  const a = matrix.map((row) => Float64Array.from(row));
  const vectors = range(size).map((i) => new Float64Array(size).fill(1, i, i + 1));
  const negligible = 1e-9 * a.reduce((most, row, i) => Math.max(most, Math.abs(row[i])), 0);
  const turn = (x: Float64Array, y: Float64Array, cos: number, sin: number): void => {
    for (let k = 0; k < size; k++) {
      const first = x[k];
      x[k] = cos * first - sin * y[k];
      y[k] = sin * first + cos * y[k];
    }
  };
  for (let sweep = 0, isDone = false; sweep < 30 && !isDone; sweep++) {
    isDone = true;
    for (let p = 0; p < size; p++) {
      for (let q = p + 1; q < size; q++) {
        const [pp, pq, qq] = [a[p][p], a[p][q], a[q][q]];
        if (Math.abs(pq) <= negligible) continue;
        isDone = false;
        const theta = (qq - pp) / (2 * pq);
        const tan = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.hypot(theta, 1));
        const cos = 1 / Math.hypot(tan, 1);
        turn(a[p], a[q], cos, tan * cos);
        turn(vectors[p], vectors[q], cos, tan * cos);
        [a[p][p], a[p][q], a[q][p], a[q][q]] = [pp - tan * pq, 0, 0, qq + tan * pq];
        for (let k = 0; k < size; k++) {
          a[k][p] = a[p][k];
          a[k][q] = a[q][k];
        }
      }
    }
  }
  const order = range(size).sort((i, j) => a[j][j] - a[i][i]);
  return { values: order.map((i) => a[i][i]), vectors: order.map((i) => withLargestPositive(vectors[i])) };
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function meanOf(rows: readonly ArrayLike<number>[]): Float64Array {
  const sum = new Float64Array(rows[0].length);
  for (const row of rows) for (let i = 0; i < sum.length; i++) sum[i] += row[i];
  return sum.map((value) => value / rows.length);
}

/** The covariance matrix of the rows about `centre`. */
export function covarianceOf(rows: readonly ArrayLike<number>[], centre: ArrayLike<number>): Float64Array[] {
  const size = centre.length;
  const space = new Workspace();
  const data = space.matrix(rows.length, size);
  const products = space.matrix(size, size);
  for (const [r, row] of rows.entries())
    for (let i = 0; i < size; i++) space.floats[data.at + r * data.stride + i] = row[i] - centre[i];
  space.multiplyTransposed(data, data, products);
  const sums = space.view(products);
  return range(size).map((i) =>
    Float64Array.from(
      sums.subarray(i * products.stride, i * products.stride + size),
      (sum) => sum / rows.length,
    ),
  );
}

/** Gives a vector's products with some fixed rows. The result lasts until the next call. */
export function projector(rows: readonly ArrayLike<number>[]): (vector: ArrayLike<number>) => Float32Array {
  const space = new Workspace();
  const size = rows[0].length;
  const columns = space.matrix(
    size,
    rows.length,
    joinRows(
      Float32Array,
      range(size).map((p) => rows.map((row) => row[p])),
    ),
  );
  const [query, products] = [space.matrix(1, size), space.matrix(1, rows.length)];
  return (vector) => {
    space.floats.set(vector, query.at);
    space.multiply(query, columns, products);
    return space.view(products).subarray(0, rows.length);
  };
}
