import { type Matrix, Workspace } from '@gsub/support/internal';
import { dot } from '../linear-algebra.js';

/** Each row's `k` nearest, the nearest first, as [count × k]. */
export interface NeighbourGraph {
  readonly k: number;
  readonly indices: Int32Array;
  readonly distances: Float32Array;
}

export const emptyGraph = (count: number, k: number): NeighbourGraph => ({
  k,
  indices: new Int32Array(count * k).fill(-1),
  distances: new Float32Array(count * k).fill(Infinity),
});

const BLOCK = 240;

/** Compares blocks of rows by GEMM, and keeps each query's nearest as squared distances. */
export class BlockSearch {
  private readonly space = new Workspace();
  private readonly left: Matrix;
  private readonly right: Matrix;
  private readonly products: Matrix;
  private readonly norms: Float32Array;

  constructor(private readonly rows: readonly Float32Array[]) {
    const size = rows[0].length;
    this.left = this.space.matrix(BLOCK, size);
    this.right = this.space.matrix(size, BLOCK);
    this.products = this.space.matrix(BLOCK, BLOCK);
    this.norms = Float32Array.from(rows, (row) => dot(row, row));
  }

  /** No query may have met any of these candidates before. */
  compare(
    queries: ArrayLike<number>,
    candidates: ArrayLike<number>,
    { k, indices, distances }: NeighbourGraph,
  ): void {
    const { space, left, right, products, rows, norms } = this;
    const { floats } = space;
    for (let first = 0; first < candidates.length; first += BLOCK) {
      const columns = Math.min(BLOCK, candidates.length - first);
      for (let j = 0; j < columns; j++) {
        const row = rows[candidates[first + j]];
        for (let p = 0; p < row.length; p++) floats[right.at + p * right.stride + j] = row[p];
      }
      for (let top = 0; top < queries.length; top += BLOCK) {
        const count = Math.min(BLOCK, queries.length - top);
        for (let i = 0; i < count; i++) floats.set(rows[queries[top + i]], left.at + i * left.stride);
        space.multiply({ ...left, rows: count }, { ...right, columns }, products);
        for (let i = 0; i < count; i++) {
          const query = queries[top + i];
          const last = query * k + k - 1;
          for (let j = 0, at = products.at + i * products.stride; j < columns; j++) {
            const other = candidates[first + j];
            const square = norms[query] + norms[other] - 2 * floats[at + j];
            if (!(square < distances[last]) || other === query) continue;
            let place = last;
            for (; place > query * k && distances[place - 1] > square; place--) {
              distances[place] = distances[place - 1];
              indices[place] = indices[place - 1];
            }
            distances[place] = square;
            indices[place] = other;
          }
        }
      }
    }
  }
}

export const withRoots = (graph: NeighbourGraph): NeighbourGraph => ({
  ...graph,
  distances: graph.distances.map((square) => Math.sqrt(Math.max(0, square))),
});

/** By comparing all pairs. `k` must be less than the number of rows. */
export function exactNeighbours(rows: readonly Float32Array[], k: number): NeighbourGraph {
  const graph = emptyGraph(rows.length, k);
  const all = Int32Array.from(rows.keys());
  new BlockSearch(rows).compare(all, all, graph);
  return withRoots(graph);
}
