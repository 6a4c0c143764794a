import { Random, type Seed } from '@gsub/random';
import { anyOf, checkSettings } from '@gsub/support/internal';
import type { NeighbourGraph } from '../neighbours/graph.js';
import { rowsIn, type Vectors } from '../vectors.js';
import { type Landmarks, landmarksOf, placeOnMap, sampleForMap } from './landmarks.js';
import { layOut } from './layout.js';

/** Lays out a sample of the rows, and puts the others among them. `whole` is the graph of all, where it is known. */
export async function fitMap(
  rows: readonly Float32Array[],
  random: Random,
  onShare?: (share: number) => void,
  whole?: NeighbourGraph,
): Promise<{ map: Float32Array; landmarks: Landmarks }> {
  const { sample, graph } = await sampleForMap(rows, random, whole);
  const share = sample.length === rows.length ? 1 : sample.length / (sample.length + rows.length / 2);
  const places = await layOut(sample, graph, random, (done) => onShare?.(share * done));
  const landmarks = landmarksOf(sample, graph, places);
  if (sample.length === rows.length) return { map: places, landmarks };
  const { map } = await placeOnMap(landmarks, rows, (done) => onShare?.(share + (1 - share) * done));
  return { map, landmarks };
}

/**
 * A UMAP of some vectors: two coordinates for each, such that similar ones lie together. Of more than 10,000, a sample
 * is laid out, and each other vector is put among its nearest neighbours.
 * @returns [count × 2]
 * @example
 * const map = await umap([[0, 0, 1], [0, 1, 1], [9, 9, 1]], { seed: 1 });
 * @see {@link principalCoordinates}, which keeps distances and not neighbourhoods.
 */
export async function umap(
  vectors: Vectors,
  options: {
    seed?: Seed;
    /** Hears the share that is done. */
    onProgress?: (share: number) => void;
    signal?: AbortSignal;
  } = {},
): Promise<Float32Array> {
  checkSettings('umap', options, { onProgress: 'function', ...anyOf('seed', 'signal') });
  const { seed = 0, onProgress, signal } = options;
  const { map } = await fitMap(rowsIn('umap', vectors), new Random(seed).fork('map'), (share) => {
    onProgress?.(share);
    signal?.throwIfAborted();
  });
  return map;
}
