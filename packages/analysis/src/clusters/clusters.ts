import { Random, type Seed } from '@gsub/random';
import { argMax, checkSettings, type Packed, pack, range, unpack } from '@gsub/support/internal';
import { exactNeighbours, type NeighbourGraph } from '../neighbour-graph.js';
import { rowsIn, type Vectors } from '../vectors.js';
import { kMeans, NearestOf } from './prototypes.js';
import { linkWeights, smoothestFunctions } from './spectral.js';
import { ward } from './ward.js';

/** Clusters as plain JSON: a vector belongs to that of its nearest prototype. */
export interface Clusters {
  readonly count: number;
  readonly prototypes: Packed;
  /** Each prototype's cluster. */
  readonly owners: readonly number[];
}

const SAMPLE = 6000;
const NEIGHBOURS = 10;
const MOST_CHOSEN = 30;
const PROTOTYPES = 600;
/** Below modularity's usual 1, at which one smooth cloud is cut into a dozen. */
const RESOLUTION = 0.25;

function modularity(graph: NeighbourGraph, labels: Int32Array): number {
  const shares: number[] = [];
  let [inside, total] = [0, 0];
  for (const [link, weight] of linkWeights(graph).entries()) {
    const [a, b] = [labels[Math.floor(link / graph.k)], labels[graph.indices[link]]];
    if (a === b) inside += weight;
    shares[a] = (shares[a] ?? 0) + weight;
    total += weight;
  }
  return inside / total - RESOLUTION * shares.reduce((sum, share) => sum + (share / total) ** 2, 0);
}

/** Ward's method on the smoothest functions of the graph of neighbours, which follows a cluster however it bends. */
function partition(rows: readonly Float32Array[], wanted: number | undefined, random: Random): Int32Array {
  if (rows.length < 3 * NEIGHBOURS || rows.length < 4 * (wanted ?? 0)) return ward(rows)(wanted ?? 1);
  const graph = exactNeighbours(rows, NEIGHBOURS);
  const dimensions = (clusters: number): number => Math.ceil(1.6 * clusters);
  const most = wanted ?? Math.min(MOST_CHOSEN, Math.floor(rows.length / NEIGHBOURS));
  const functions = smoothestFunctions(graph, Math.min(100, wanted ? dimensions(wanted) : most), random);
  const hierarchy = (count: number) =>
    ward(
      rows.map((_, i) => {
        const point = functions.slice(0, count).map((values) => values[i]);
        const length = Math.hypot(...point) || 1;
        return point.map((value) => value / length);
      }),
    );
  if (wanted) return hierarchy(dimensions(wanted))(wanted);
  const cuts = [6, 14, most].map(hierarchy).flatMap((cut) => range(most, 1).map(cut));
  return cuts[argMax(cuts.map((labels) => modularity(graph, labels)))];
}

/**
 * Each vector's cluster. It does not depend on the other vectors.
 * @example
 * const vectors = [[0, 0], [0, 1], [9, 9]];
 * const numbers = assignClusters(findClusters(vectors, { count: 2 }), vectors); // 0 0 1
 */
export function assignClusters({ prototypes, owners }: Clusters, vectors: Vectors): Int32Array {
  const rows = rowsIn('assignClusters', vectors);
  const nearest = new NearestOf(unpack('clusters', prototypes, rows[0].length));
  return Int32Array.from(rows, (row) => owners[nearest.index(row)]);
}

/**
 * Finds clusters on a sample of up to 6,000 vectors, and numbers them from the largest. Their number is chosen unless
 * `count` gives it, and is never more than that of distinct vectors.
 * @example
 * const { count } = findClusters([[0, 0], [0, 1], [9, 9]]);
 * @see {@link assignClusters}
 */
export function findClusters(vectors: Vectors, options: { count?: number; seed?: Seed } = {}): Clusters {
  checkSettings('findClusters', options, { count: 'count', seed: 'any' });
  const all = rowsIn('findClusters', vectors);
  const random = new Random(options.seed ?? 0).fork('clusters');
  const sample = Array.from(random.permutation(all.length).subarray(0, SAMPLE), (i) => all[i]);
  const rows = [...new Map(sample.map((row) => [row.join(), row])).values()];
  const labels = partition(rows, options.count, random);
  const groups = range(new Set(labels).size).map((label) => rows.filter((_, i) => labels[i] === label));
  const each = Math.max(4, rows.length / PROTOTYPES);
  const centres = groups.map((group) => kMeans(group, Math.ceil(group.length / each)));
  const found = {
    count: groups.length,
    prototypes: pack(centres.flat()),
    owners: centres.flatMap((own, label) => own.map(() => label)),
  };
  const sizes = new Int32Array(found.count);
  for (const label of assignClusters(found, all)) sizes[label]++;
  const order = range(found.count).sort((a, b) => sizes[b] - sizes[a]);
  return { ...found, owners: found.owners.map((label) => order.indexOf(label)) };
}
