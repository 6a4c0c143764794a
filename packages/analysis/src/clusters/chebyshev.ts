import { Workspace } from '@gsub/arrays/internal';
import { range } from '@gsub/support/internal';
import type { NeighbourGraph } from '../neighbours/graph.js';

const DEGREE = 10;
/** Eigenvalues from −1 to 0.7 are damped. This is that range's middle, and half its width. */
const MIDDLE = -0.15;
const HALF_WIDTH = 0.85;
const BYTES = Float32Array.BYTES_PER_ELEMENT;

/** One step, next = 2·(A − MIDDLE) / HALF_WIDTH · now − before, as sparse rows over `now` and then `before`. */
function recurrence(
  { k, indices }: NeighbourGraph,
  weights: Float32Array,
): { sources: number[]; weights: number[] }[] {
  const size = indices.length / k;
  const rows = range(size).map((i) => ({
    sources: [i, size + i],
    weights: [(-2 * MIDDLE) / HALF_WIDTH, -1],
  }));
  const add = (row: number, source: number, link: number): void => {
    rows[row].sources.push(source);
    rows[row].weights.push((2 * weights[link]) / HALF_WIDTH);
  };
  for (const [link, other] of indices.entries()) {
    add(Math.floor(link / k), other, link);
    add(other, Math.floor(link / k), link);
  }
  return rows;
}

/**
 * Returns what applies a Chebyshev polynomial of A to `count` vectors at once, in place. A is the graph's symmetric
 * matrix, with these `weights` on its links.
 */
export function chebyshevFilter(
  graph: NeighbourGraph,
  weights: Float32Array,
  count: number,
): (vectors: readonly Float64Array[]) => void {
  const rows = recurrence(graph, weights);
  const size = rows.length;
  const space = new Workspace();
  const ends = new Int32Array(size + 1);
  for (const [i, { sources }] of rows.entries()) ends[i + 1] = ends[i] + sources.length;
  const starts = space.table(ends);
  const sources = space.table(Int32Array.from(rows.flatMap((row) => row.sources)));
  const factors = space.table(Float32Array.from(rows.flatMap((row) => row.weights)));
  // Three terms of the recurrence, one below another: next, now and before.
  const terms = space.matrix(3 * size, count);
  const { stride } = terms;
  const term = size * stride;
  return (vectors) => {
    const values = space.view(terms).fill(0);
    for (const [n, vector] of vectors.entries())
      for (let i = 0; i < size; i++) values[term + i * stride + n] = vector[i];
    for (let degree = 0; degree < DEGREE; degree++) {
      space.kernels.mapRows(
        BYTES * terms.at,
        BYTES * (terms.at + term),
        size,
        BYTES * stride,
        starts,
        sources,
        factors,
      );
      // The first polynomial is x itself, and not twice that.
      if (degree === 0) for (let at = 0; at < term; at++) values[at] /= 2;
      values.copyWithin(term, 0, 2 * term);
    }
    for (const [n, vector] of vectors.entries())
      for (let i = 0; i < size; i++) vector[i] = values[i * stride + n];
  };
}
