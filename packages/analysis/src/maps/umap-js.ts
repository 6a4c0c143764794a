// The map of runs of format 2, by umap-js. It stays as it is so that they keep their numbers. New runs use umap.ts.
import type { Random } from '@gsub/random';
import { pauser, range } from '@gsub/support/internal';
import { principalCoordinates } from '../components.js';
import { approximateNeighbours } from '../neighbours/approximate.js';
import { BlockSearch, emptyGraph, type NeighbourGraph } from '../neighbours/graph.js';

/** UMAP lays out so many rows, and the others are put among their neighbours. */
const MOST_LAID_OUT = 10_000;
const EPOCHS = 200;

async function umap(
  rows: readonly Float32Array[],
  { k, indices, distances }: NeighbourGraph,
  random: Random,
  onShare: (share: number) => void,
): Promise<number[][]> {
  const library = await import('umap-js');
  const { UMAP } = 'default' in library ? (library.default as typeof library) : library;
  const layout = new UMAP({
    nNeighbors: k + 1,
    nEpochs: EPOCHS,
    minDist: 0.25,
    random: () => random.uniform(),
  });
  // It expects each row to be its own first neighbour.
  const listed = (values: Int32Array | Float32Array, own: (i: number) => number): number[][] =>
    rows.map((_, i) => [own(i), ...values.subarray(i * k, (i + 1) * k)]);
  layout.setPrecomputedKNN(
    listed(indices, (i) => i),
    listed(distances, () => 0),
  );
  layout.initializeFit(rows.map(() => []));
  // From the principal components and not at random, so that far things stay far.
  const start = principalCoordinates(rows, 2);
  const gain = 10 / (start.reduce((most, point) => Math.max(most, ...point.map(Math.abs)), 0) || 1);
  const points = layout.getEmbedding();
  for (const [i, point] of points.entries())
    for (const axis of [0, 1]) point[axis] = gain * start[i][axis] + 0.01 * random.normal();
  const pause = pauser();
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    layout.step();
    onShare(epoch / EPOCHS);
    await pause();
  }
  return points;
}

/** A UMAP of the rows, as [count × 2]. Too few for that get their principal components. */
export async function mapByUmapJs(
  rows: readonly Float32Array[],
  graph: NeighbourGraph,
  random: Random,
  onShare: (share: number) => void = () => {},
): Promise<Float32Array> {
  if (rows.length < 2 * graph.k + 4) return Float32Array.from(principalCoordinates(rows, 2).flat());
  if (rows.length <= MOST_LAID_OUT)
    return Float32Array.from((await umap(rows, graph, random, onShare)).flat());
  const order = random.permutation(rows.length);
  const chosen = order.subarray(0, MOST_LAID_OUT);
  const sample = Array.from(chosen, (i) => rows[i]);
  const share = MOST_LAID_OUT / (MOST_LAID_OUT + rows.length / 5);
  const points = await umap(sample, await approximateNeighbours(sample, graph.k, random), random, (done) =>
    onShare(share * done),
  );
  const map = new Float32Array(2 * rows.length);
  for (const [place, i] of chosen.entries()) map.set(points[place], 2 * i);
  const [search, near] = [new BlockSearch(rows), emptyGraph(rows.length, 5)];
  const pause = pauser();
  for (let first = MOST_LAID_OUT; first < rows.length; first += 2400) {
    const queries = order.subarray(first, first + 2400);
    search.compare(queries, chosen, near);
    for (const i of queries) {
      // Only neighbours that lie together on the map count, or the point would fall between islands.
      const places = range(5).map((n) => [
        ...map.subarray(2 * near.indices[5 * i + n], 2 * near.indices[5 * i + n] + 2),
      ]);
      const close = places.filter(([x, y]) => Math.hypot(x - places[0][0], y - places[0][1]) < 1.5);
      const weights = close.map((_, n) => 1 / (n + 1) ** 2);
      for (const axis of [0, 1])
        map[2 * i + axis] =
          close.reduce((sum, place, n) => sum + weights[n] * place[axis], 0) /
            weights.reduce((a, b) => a + b) +
          0.03 * random.normal();
    }
    onShare(share + ((1 - share) * first) / rows.length);
    await pause();
  }
  return map;
}
