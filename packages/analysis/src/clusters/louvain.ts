import type { Random } from '@gsub/random';
import { range } from '@gsub/support/internal';
import { UndirectedGraph } from 'graphology';
import library from 'graphology-communities-louvain';
import type { NeighbourGraph } from '../neighbours/graph.js';
import { linkWeights } from './spectral.js';

/** Below modularity's usual 1, at which one smooth cloud is cut into a dozen. */
const RESOLUTION = 0.25;

// The package is CommonJS and exports the function itself, but its types describe a default export.
const communitiesOf = library as unknown as typeof library.default;

/** Communities of the graph of neighbours, by the Louvain method. It chooses their number, and keeps a rare one apart. */
export function louvain(neighbours: NeighbourGraph, random: Random): Int32Array {
  const { k, indices } = neighbours;
  const nodes = range(indices.length / k);
  const graph = new UndirectedGraph<object, { weight: number }>();
  for (const node of nodes) graph.addNode(node);
  for (const [link, added] of linkWeights(neighbours).entries())
    graph.updateEdge(Math.floor(link / k), indices[link], ({ weight = 0 }) => ({ weight: weight + added }));
  const communities = communitiesOf(graph, { resolution: RESOLUTION, rng: () => random.uniform() });
  return Int32Array.from(nodes, (node) => communities[node]);
}
