import { mean, nthLeast, range, rowsOf } from '@gsub/support/internal';
import { squaredDistance } from '../distances.js';
import type { NeighbourGraph } from './graph.js';

const meanDistances = ({ k, distances }: NeighbourGraph): Float32Array =>
  Float32Array.from(rowsOf(distances, distances.length / k), mean);

/** The median over the rows of their mean distance to their neighbours. */
export function usualDistance(graph: NeighbourGraph): number {
  const means = meanDistances(graph);
  return nthLeast(means.slice(), means.length >> 1) || mean(means) || 1;
}

/** Each row's mean distance to its neighbours, over the usual one. An ordinary row has about 1. */
export const outlierScores = (graph: NeighbourGraph, usual: number = usualDistance(graph)): Float32Array =>
  meanDistances(graph).map((value) => value / usual);

/** Groups of rows that are joined by links of at most `radius`, the tightest first. */
export function closeGroups(
  rows: readonly Float32Array[],
  { k, indices }: NeighbourGraph,
  radius: number,
): number[][] {
  const parents = range(rows.length);
  const rootOf = (index: number): number => {
    let root = index;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  };
  const gaps = new Float32Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    // The graph's own distances come from products, and are too coarse near 0.
    for (let link = i * k; link < (i + 1) * k; link++) {
      const square = squaredDistance(rows[i], rows[indices[link]]);
      if (link === i * k) gaps[i] = square;
      if (square > radius ** 2) break;
      parents[rootOf(indices[link])] = rootOf(i);
    }
  }
  const groups = new Map<number, number[]>();
  for (const i of parents.keys()) groups.get(rootOf(i))?.push(i) ?? groups.set(rootOf(i), [i]);
  return [...groups.values()].filter(({ length }) => length > 1).sort((a, b) => gaps[a[0]] - gaps[b[0]]);
}
