import { dot } from '@gsub/arrays/internal';
import type { Random } from '@gsub/random';
import { range } from '@gsub/support/internal';
import { orthonormalise, symmetricEigensystem } from '../eigen.js';
import type { NeighbourGraph } from '../neighbours/graph.js';
import { chebyshevFilter } from './chebyshev.js';

/** Each link's weight: near neighbours count for more, on each point's own scale. */
export const linkWeights = ({ k, distances }: NeighbourGraph): Float32Array =>
  distances.map((distance, i) => Math.exp(-2 * (distance / distances[i - (i % k) + k - 1] || 0) ** 2));

/**
 * The `count` smoothest functions on the graph: the leading eigenvectors of D^(−1/2)·W·D^(−1/2). Chebyshev polynomials
 * damp all that lies below 0.7, and the rest is sorted within its span.
 */
export function smoothestFunctions(
  graph: NeighbourGraph,
  count: number,
  random: Random,
): { values: Float64Array; roughness: number }[] {
  const { k, indices } = graph;
  const size = indices.length / k;
  const weights = linkWeights(graph);
  const degrees = new Float64Array(size);
  for (const [link, other] of indices.entries()) {
    degrees[Math.floor(link / k)] += weights[link];
    degrees[other] += weights[link];
  }
  const scaled = weights.map(
    (weight, link) => weight / Math.sqrt(degrees[Math.floor(link / k)] * degrees[indices[link]]),
  );
  const apply = (x: Float64Array): Float64Array => {
    const y = new Float64Array(size);
    for (let i = 0, link = 0; i < size; i++) {
      for (let n = 0; n < k; n++, link++) {
        y[i] += scaled[link] * x[indices[link]];
        y[indices[link]] += scaled[link] * x[i];
      }
    }
    return y;
  };
  const filter = chebyshevFilter(graph, scaled, Math.min(size, count + 8));
  const vectors: Float64Array[] = range(Math.min(size, count + 8)).map(() =>
    Float64Array.from({ length: size }, () => random.uniform(-1, 1)),
  );
  for (let round = 0; round < 12; round++) {
    filter(vectors);
    orthonormalise(vectors);
  }
  const images = vectors.map(apply);
  const within = symmetricEigensystem(vectors.map((a) => images.map((b) => dot(a, b))));
  return within.vectors.slice(0, count).map((mix, n) => {
    const sum = new Float64Array(size);
    for (const [j, vector] of vectors.entries()) for (let i = 0; i < size; i++) sum[i] += mix[j] * vector[i];
    return { values: sum, roughness: 1 - within.values[n] };
  });
}
