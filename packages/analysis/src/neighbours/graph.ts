import { dot, type Matrix, Workspace } from '@gsub/arrays/internal';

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
  /** The candidates that are in `right`. */
  private readonly block = new Int32Array(BLOCK);

  constructor(private readonly rows: readonly Float32Array[]) {
    const size = rows[0].length;
    this.left = this.space.matrix(BLOCK, size);
    this.right = this.space.matrix(size, BLOCK);
    this.products = this.space.matrix(BLOCK, BLOCK);
    this.norms = Float32Array.from(rows, (row) => dot(row, row));
  }

  /** No query may have met any of these candidates before. */
  compare(queries: ArrayLike<number>, candidates: ArrayLike<number>, graph: NeighbourGraph): void {
    const { space, left, right, products, rows, block } = this;
    const { floats } = space;
    for (let first = 0; first < candidates.length; first += BLOCK) {
      const columns = Math.min(BLOCK, candidates.length - first);
      for (let j = 0; j < columns; j++) {
        block[j] = candidates[first + j];
        const row = rows[block[j]];
        for (let p = 0; p < row.length; p++) floats[right.at + p * right.stride + j] = row[p];
      }
      for (let top = 0; top < queries.length; top += BLOCK) {
        const count = Math.min(BLOCK, queries.length - top);
        for (let i = 0; i < count; i++) floats.set(rows[queries[top + i]], left.at + i * left.stride);
        space.multiply({ ...left, rows: count }, { ...right, columns }, products);
        for (let i = 0; i < count; i++)
          this.keepNearest(queries[top + i], products.at + i * products.stride, columns, graph);
      }
    }
  }

  /** `at` is where the query's products with the block's `count` candidates begin. */
  private keepNearest(
    query: number,
    at: number,
    count: number,
    { k, indices, distances }: NeighbourGraph,
  ): void {
    const { norms, block } = this;
    const { floats } = this.space;
    const own = norms[query];
    const last = query * k + k - 1;
    let farthest = distances[last];
    for (let j = 0; j < count; j++) {
      const other = block[j];
      const square = own + norms[other] - 2 * floats[at + j];
      if (!(square < farthest) || other === query) continue;
      let place = last;
      for (; place > query * k && distances[place - 1] > square; place--) {
        distances[place] = distances[place - 1];
        indices[place] = indices[place - 1];
      }
      distances[place] = square;
      indices[place] = other;
      farthest = distances[last];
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
