// Puts new vectors on a map that is already laid out.
import { Random } from '@gsub/random';
import { joinRows, range, rowsOf } from '@gsub/support/internal';
import { approximateNeighbours, neighboursAmong } from '../neighbours/approximate.js';
import { emptyGraph, type NeighbourGraph } from '../neighbours/graph.js';
import { outlierScores, usualDistance } from '../neighbours/oddities.js';
import { areEqual } from '../vectors.js';

/** So many rows are laid out, and any others are put among them. */
export const MOST_LANDMARKS = 10_000;
const NEIGHBOURS = 14;
const AVERAGED = 5;
/** Neighbours that lie farther apart than this on the map are on different islands. */
const ISLAND = 1.5;

/** Vectors whose places on a map are known. */
export interface Landmarks {
  /** [count × length] */
  readonly vectors: Float32Array;
  /** [count × 2] */
  readonly places: Float32Array;
  /** Their usual distance to their neighbours. */
  readonly usual: number;
}

const neighbourCount = (rows: number): number => Math.min(NEIGHBOURS, Math.ceil(rows / 4));

/** The rows that serve as landmarks, and the graph of their neighbours. `whole` is that of all rows, where it is known. */
export async function sampleForMap(
  rows: readonly Float32Array[],
  random: Random,
  whole?: NeighbourGraph,
): Promise<{ chosen: number[]; sample: Float32Array[]; graph: NeighbourGraph }> {
  const isAll = rows.length <= MOST_LANDMARKS;
  const chosen = isAll
    ? range(rows.length)
    : [...random.permutation(rows.length).subarray(0, MOST_LANDMARKS)];
  const sample = chosen.map((i) => rows[i]);
  const graph = isAll && whole ? whole : await graphOf(sample, random);
  return { chosen, sample, graph };
}

/** The graph of neighbours that maps and outlier scores use. A lone row is its own neighbour, at distance 1. */
export async function graphOf(
  rows: readonly Float32Array[],
  random: Random,
  onShare?: (share: number) => void,
): Promise<NeighbourGraph> {
  if (rows.length === 1) return { k: 1, indices: Int32Array.of(0), distances: Float32Array.of(1) };
  return approximateNeighbours(rows, neighbourCount(rows.length), random, onShare);
}

export const landmarksOf = (
  sample: readonly Float32Array[],
  graph: NeighbourGraph,
  places: Float32Array,
): Landmarks => ({ vectors: joinRows(Float32Array, sample), places, usual: usualDistance(graph) });

/** The landmarks of a map that was laid out in some other way. */
export async function landmarksAmong(rows: readonly Float32Array[], map: Float32Array): Promise<Landmarks> {
  const { chosen, sample, graph } = await sampleForMap(rows, new Random('landmarks'));
  const points = rowsOf(map, rows.length);
  return landmarksOf(
    sample,
    graph,
    joinRows(
      Float32Array,
      chosen.map((i) => points[i]),
    ),
  );
}

/** A mean of the neighbours' places, weighted by closeness. Only those on the nearest one's island count. */
function placeAmong(places: readonly Float32Array[], distances: Float32Array): number[] {
  const sum = { x: 0, y: 0, weight: 0 };
  for (const [n, [x, y]] of places.entries()) {
    if (Math.hypot(x - places[0][0], y - places[0][1]) > ISLAND) continue;
    const weight = ((distances[0] + 1e-6) / (distances[n] + 1e-6)) ** 4;
    sum.x += weight * x;
    sum.y += weight * y;
    sum.weight += weight;
  }
  return [sum.x / sum.weight, sum.y / sum.weight];
}

/**
 * Each row's place on the landmarks' map, and how unlike them it is: about 1 for an ordinary one.
 * A row that equals a landmark gets its place. No row depends on the others.
 */
export async function placeOnMap(
  { vectors, places, usual }: Landmarks,
  rows: readonly Float32Array[],
  onShare?: (share: number) => void,
): Promise<{ map: Float32Array; outlier: Float32Array }> {
  const count = places.length / 2;
  const [known, points] = [rowsOf(vectors, count), rowsOf(places, count)];
  const k = neighbourCount(count);
  // One more is sought, since a landmark is not its own neighbour.
  const sought = Math.min(count, k + 1);
  const found = await neighboursAmong(known, rows, sought, new Random('landmarks'), onShare);
  const map = new Float32Array(2 * rows.length);
  const others = emptyGraph(rows.length, k);
  for (const [i, row] of rows.entries()) {
    const near = Array.from(found.indices.subarray(i * sought, (i + 1) * sought));
    const distances = found.distances.subarray(i * sought, (i + 1) * sought);
    const same = near.find((landmark) => areEqual(row, known[landmark]));
    const nearPoints = near.slice(0, AVERAGED).map((landmark) => points[landmark]);
    map.set(same === undefined ? placeAmong(nearPoints, distances) : points[same], 2 * i);
    others.distances.set(same === undefined ? distances.subarray(0, k) : distances.subarray(-k), i * k);
  }
  return { map, outlier: outlierScores(others, usual) };
}
