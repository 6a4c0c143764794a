import type { Random } from '@gsub/random';
import { pauser, range } from '@gsub/support/internal';
import { kMeans, NearestOf } from '../clusters/prototypes.js';
import { areEqual } from '../vectors.js';
import { BlockSearch, emptyGraph, type NeighbourGraph, withRoots } from './graph.js';

/** Up to this many rows, comparing all pairs is as quick. */
const MOST_EXACT = 4000;
const PROBES = 16;

/** The places of the `count` greatest values. */
function greatest(values: Float32Array, count: number): number[] {
  const places: number[] = [];
  for (let i = 0; i < values.length; i++) {
    if (places.length === count && values[i] <= values[places[count - 1]]) continue;
    let at = Math.min(places.length, count - 1);
    for (; at > 0 && values[places[at - 1]] < values[i]; at--) places[at] = places[at - 1];
    places[at] = i;
  }
  return places;
}

/** An inverted file: k-means cuts the first `known` rows into √N cells, and each row from `firstQuery` on searches the nearest few. */
async function searchCells(
  rows: readonly Float32Array[],
  { known, firstQuery }: { known: number; firstQuery: number },
  k: number,
  random: Random,
  onShare?: (share: number) => void,
): Promise<NeighbourGraph> {
  const cells = known > MOST_EXACT ? Math.round(Math.sqrt(known)) : 1;
  const sample = Array.from(random.permutation(known).subarray(0, 30 * cells), (i) => rows[i]);
  const centres = kMeans(sample, cells);
  const nearest = new NearestOf(centres);
  const [members, visitors] = [0, 1].map(() => centres.map((): number[] => []));
  const pause = pauser();
  for (const [i, row] of rows.entries()) {
    const near = greatest(nearest.closeness(row), PROBES);
    if (i < known) members[near[0]].push(i);
    if (i >= firstQuery) for (const cell of near) visitors[cell].push(i);
    await pause();
  }
  const search = new BlockSearch(rows);
  const graph = emptyGraph(rows.length, k);
  for (const [cell, own] of members.entries()) {
    // Any of a crowd of equal rows, such as blanks, is as near as another.
    const isCrowd = own.length > 4 * k && own.every((i) => areEqual(rows[i], rows[own[0]]));
    search.compare(visitors[cell], isCrowd ? own.slice(0, k + 1) : own, graph);
    onShare?.((cell + 1) / centres.length);
    await pause();
  }
  const short = range(rows.length - firstQuery, firstQuery).filter((i) => graph.indices[i * k + k - 1] < 0);
  for (const i of short) graph.distances.fill(Infinity, i * k, (i + 1) * k);
  if (short.length > 0) search.compare(short, range(known), graph);
  return withRoots({
    k,
    indices: graph.indices.subarray(firstQuery * k),
    distances: graph.distances.subarray(firstQuery * k),
  });
}

/** Each row's `k` nearest among the others. `k` must be less than the number of rows. */
export const approximateNeighbours = (
  rows: readonly Float32Array[],
  k: number,
  random: Random,
  onShare?: (share: number) => void,
): Promise<NeighbourGraph> => searchCells(rows, { known: rows.length, firstQuery: 0 }, k, random, onShare);

/** Each query's `k` nearest among the `known` rows, whatever the other queries are. */
export const neighboursAmong = (
  known: readonly Float32Array[],
  queries: readonly Float32Array[],
  k: number,
  random: Random,
  onShare?: (share: number) => void,
): Promise<NeighbourGraph> =>
  searchCells([...known, ...queries], { known: known.length, firstQuery: known.length }, k, random, onShare);
