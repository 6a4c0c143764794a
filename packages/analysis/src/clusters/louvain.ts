import type { Random } from '@gsub/random';
import { range } from '@gsub/support/internal';
import type { NeighbourGraph } from '../neighbours/graph.js';
import { linkWeights } from './spectral.js';

/** Below modularity's usual 1, at which one smooth cloud is cut into a dozen. */
const RESOLUTION = 0.25;

type Links = Map<number, number>[];

const addTo = (links: Map<number, number>, to: number, weight: number): unknown =>
  links.set(to, (links.get(to) ?? 0) + weight);

/** Moves each node to the neighbouring community that most raises modularity, until none moves. Communities are numbered from 0. */
function settle(links: Links, random: Random): number[] {
  const degrees = links.map((own) => [...own.values()].reduce((a, b) => a + b, 0));
  const total = degrees.reduce((a, b) => a + b);
  const homes = range(links.length);
  const volumes = [...degrees];
  const order = random.permutation(links.length);
  for (let round = 0, moved = true; moved && round < 20; round++) {
    moved = false;
    for (const node of order) {
      const towards = new Map([[homes[node], 0]]);
      for (const [other, weight] of links[node]) if (other !== node) addTo(towards, homes[other], weight);
      volumes[homes[node]] -= degrees[node];
      let [best, most] = [homes[node], -Infinity];
      for (const [home, weight] of towards) {
        const gain = weight - (RESOLUTION * degrees[node] * volumes[home]) / total;
        if (gain > most + 1e-9) [best, most] = [home, gain];
      }
      moved ||= best !== homes[node];
      homes[node] = best;
      volumes[best] += degrees[node];
    }
  }
  const numbers = new Map([...new Set(homes)].map((home, number) => [home, number]));
  return homes.map((home) => numbers.get(home) as number);
}

/** Communities of the graph of neighbours, by the Louvain method. It chooses their number, and keeps a rare one apart. */
export function louvain(graph: NeighbourGraph, random: Random): Int32Array {
  const { k, indices } = graph;
  const weights = linkWeights(graph);
  let labels = Int32Array.from(range(indices.length / k));
  for (let count = labels.length; ; ) {
    const links: Links = range(count).map(() => new Map());
    for (const [link, weight] of weights.entries()) {
      const [a, b] = [labels[Math.floor(link / k)], labels[indices[link]]];
      addTo(links[a], b, weight);
      addTo(links[b], a, weight);
    }
    const homes = settle(links, random);
    if (new Set(homes).size === count) return labels;
    count = new Set(homes).size;
    labels = labels.map((label) => homes[label]);
  }
}
