import type { Random } from '@gsub/random';
import { pauser, range } from '@gsub/support/internal';
import { kMeans, NearestOf } from '../clusters/prototypes.js';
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

/**
 * Each row's `k` nearest, by an inverted file: k-means cuts the rows into √N cells, and a row searches the nearest few.
 * `k` must be less than the number of rows.
 */
export async function approximateNeighbours(
  rows: readonly Float32Array[],
  k: number,
  random: Random,
  onShare?: (share: number) => void,
): Promise<NeighbourGraph> {
  const cells = rows.length > MOST_EXACT ? Math.round(Math.sqrt(rows.length)) : 1;
  const sample = Array.from(random.permutation(rows.length).subarray(0, 30 * cells), (i) => rows[i]);
  const centres = kMeans(sample, cells);
  const nearest = new NearestOf(centres);
  const [members, visitors] = [0, 1].map(() => centres.map((): number[] => []));
  const pause = pauser();
  for (const [i, row] of rows.entries()) {
    const near = greatest(nearest.closeness(row), PROBES);
    members[near[0]].push(i);
    for (const cell of near) visitors[cell].push(i);
    await pause();
  }
  const search = new BlockSearch(rows);
  const graph = emptyGraph(rows.length, k);
  for (const cell of centres.keys()) {
    // Any of a crowd of equal rows, such as blanks, is as near as another.
    const isCrowd =
      members[cell].length > 4 * k &&
      members[cell].every((i) => rows[i].every((value, p) => value === rows[members[cell][0]][p]));
    search.compare(visitors[cell], isCrowd ? members[cell].slice(0, k + 1) : members[cell], graph);
    onShare?.((cell + 1) / centres.length);
    await pause();
  }
  const short = range(rows.length).filter((i) => graph.indices[i * k + k - 1] < 0);
  for (const i of short) graph.distances.fill(Infinity, i * k, (i + 1) * k);
  if (short.length > 0) search.compare(short, range(rows.length), graph);
  return withRoots(graph);
}
