import { dot, hashOf } from '@gsub/arrays/internal';
import { Random, type Seed } from '@gsub/random';
import { checkSettings, type Packed, pack, range, unpack } from '@gsub/support/internal';
import { exactNeighbours } from '../neighbours/graph.js';
import { rowsIn, type Vectors } from '../vectors.js';
import { louvain } from './louvain.js';
import { kMeans, NearestOf } from './prototypes.js';
import { smoothestFunctions } from './spectral.js';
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
const PROTOTYPES = 600;
const FLAT = 0.005;

/** For a given number: Ward's method on the smoothest functions of the graph of neighbours, which follows a cluster however it bends. */
function partition(rows: readonly Float32Array[], wanted: number | undefined, random: Random): Int32Array {
  if (wanted && rows.length < Math.max(3 * NEIGHBOURS, 4 * wanted)) return ward(rows)(wanted);
  if (rows.length < NEIGHBOURS) return new Int32Array(rows.length);
  const graph = exactNeighbours(rows, Math.min(NEIGHBOURS, Math.floor(rows.length / 3)));
  if (!wanted) return louvain(graph, random);
  const functions = smoothestFunctions(graph, Math.min(100, Math.ceil(1.6 * wanted)), random);
  // Functions that are nearly flat mark islands with no link between them. No variation within one may outweigh those.
  const isFlat = functions.map(
    ({ roughness }) => roughness < FLAT * functions[functions.length - 1].roughness,
  );
  const points = rows.map((_, i) => {
    const point = functions.map(({ values }, n) => values[i] * (isFlat[1] && isFlat[n] ? 4 : 1));
    const length = Math.sqrt(dot(point, point)) || 1;
    return point.map((value) => value / length);
  });
  return ward(points)(wanted);
}

/**
 * Each vector's cluster. It does not depend on the other vectors.
 * @example
 * const vectors = [[0, 0], [0, 1], [9, 9]];
 * const numbers = assignClusters(findClusters(vectors, { count: 2 }), vectors); // 0 0 1
 */
export function assignClusters({ prototypes, owners }: Clusters, vectors: Vectors): Int32Array {
  return nearestPrototypes(prototypes, rowsIn('assignClusters', vectors)).map(
    (prototype) => owners[prototype],
  );
}

export function nearestPrototypes(prototypes: Packed, rows: readonly Float32Array[]): Int32Array {
  const nearest = new NearestOf(unpack('clusters', prototypes, rows[0].length));
  return Int32Array.from(rows, (row) => nearest.index(row));
}

/** `findClusters`, and what `assignClusters` and `nearestPrototypes` would give for the same rows. */
export function clusterRows(
  all: readonly Float32Array[],
  options: { count?: number; seed?: Seed },
): { clusters: Clusters; assigned: Int32Array; nearest: Int32Array } {
  const random = new Random(options.seed ?? 0).fork('clusters');
  const sample = Array.from(random.permutation(all.length).subarray(0, SAMPLE), (i) => all[i]);
  const rows = [...new Map(sample.map((row) => [hashOf(row), row])).values()];
  const labels = partition(rows, options.count, random);
  const groups = range(new Set(labels).size).map((label) => rows.filter((_, i) => labels[i] === label));
  const each = Math.max(4, rows.length / PROTOTYPES);
  const centres = groups.map((group) => kMeans(group, Math.ceil(group.length / each)));
  const found = {
    count: groups.length,
    prototypes: pack(centres.flat()),
    owners: centres.flatMap((own, label) => own.map(() => label)),
  };
  const nearest = nearestPrototypes(found.prototypes, all);
  const assigned = nearest.map((prototype) => found.owners[prototype]);
  const sizes = new Int32Array(found.count);
  for (const label of assigned) sizes[label]++;
  const order = range(found.count).sort((a, b) => sizes[b] - sizes[a]);
  const rankOf = (label: number): number => order.indexOf(label);
  return {
    clusters: { ...found, owners: found.owners.map(rankOf) },
    assigned: assigned.map(rankOf),
    nearest,
  };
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
  return clusterRows(rowsIn('findClusters', vectors), options).clusters;
}
