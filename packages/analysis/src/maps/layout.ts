// UMAP's layout (McInnes, Healy and Melville, 2018), with the curve 1 / (1 + d²) on the map. That is UMAP's own
// family at a = b = 1, where no step needs a power.
import type { Random } from '@gsub/random';
import { pauser } from '@gsub/support/internal';
import { principalCoordinates } from '../components.js';
import type { NeighbourGraph } from '../neighbours/graph.js';

const EPOCHS = 200;
const NEGATIVE_SAMPLES = 5;
const LONGEST_STEP = 4;
/** The map starts within this distance of its middle. */
const START_RADIUS = 10;

interface Edges {
  readonly heads: Int32Array;
  readonly tails: Int32Array;
  /** From 0 to 1: the share of the epochs in which the edge pulls. */
  readonly weights: Float32Array;
}

/** Each link's membership, exp(−(d − nearest) / σ), with σ such that a row's memberships sum to log₂(k + 1). */
function membershipsOf({ k, distances }: NeighbourGraph): Float32Array {
  const memberships = new Float32Array(distances.length);
  for (let first = 0; first < distances.length; first += k) {
    const nearest = distances.subarray(first, first + k).find((distance) => distance > 0) ?? 0;
    let [low, high] = [0, 8 * distances[first + k - 1] || 1];
    for (let round = 0; round < 16; round++) {
      const sigma = (low + high) / 2;
      let sum = 0;
      for (let link = first; link < first + k; link++) {
        memberships[link] = Math.exp(-Math.max(0, distances[link] - nearest) / sigma);
        sum += memberships[link];
      }
      if (sum > Math.log2(k + 1)) high = sigma;
      else low = sigma;
    }
  }
  return memberships;
}

/** The fuzzy union of each link and its reverse, as an edge in each direction. */
function edgesOf(graph: NeighbourGraph): Edges {
  const { k, indices } = graph;
  const memberships = membershipsOf(graph);
  const [heads, tails, weights]: number[][] = [[], [], []];
  const add = (head: number, tail: number, weight: number): void => {
    heads.push(head);
    tails.push(tail);
    weights.push(weight);
  };
  for (const [link, other] of indices.entries()) {
    const row = Math.floor(link / k);
    const back = indices.subarray(other * k, (other + 1) * k).indexOf(row);
    const [own, reverse] = [memberships[link], back < 0 ? 0 : memberships[other * k + back]];
    add(row, other, own + reverse - own * reverse);
    if (back < 0) add(other, row, own);
  }
  return {
    heads: Int32Array.from(heads),
    tails: Int32Array.from(tails),
    weights: Float32Array.from(weights),
  };
}

/** The principal components and not random places, so that far things stay far. */
function startOf(rows: readonly Float32Array[], random: Random): Float64Array {
  const start = Float64Array.from(principalCoordinates(rows, 2).flat());
  const gain = START_RADIUS / (start.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1);
  return start.map((value) => gain * value + 0.01 * random.normal());
}

const clipped = (step: number): number =>
  Math.abs(step) > LONGEST_STEP ? Math.sign(step) * LONGEST_STEP : step;

/** One pass of gradient descent. Each edge that is due pulls its ends together, and pushes its head from a few random points. */
function descend(points: Float64Array, { heads, tails, weights }: Edges, epoch: number, seed: number): void {
  const rate = 1 - epoch / EPOCHS;
  const count = points.length / 2;
  let state = seed | 1;
  for (let edge = 0; edge < heads.length; edge++) {
    if (Math.floor((epoch + 1) * weights[edge]) === Math.floor(epoch * weights[edge])) continue;
    const head = 2 * heads[edge];
    const tail = 2 * tails[edge];
    let x = points[head];
    let y = points[head + 1];
    const alongX = points[tail] - x;
    const alongY = points[tail + 1] - y;
    const pull = (2 * rate) / (1 + alongX * alongX + alongY * alongY);
    x += pull * alongX;
    y += pull * alongY;
    points[tail] -= pull * alongX;
    points[tail + 1] -= pull * alongY;
    for (let sample = 0; sample < NEGATIVE_SAMPLES; sample++) {
      // Marsaglia's xorshift, since a call to `Random` would cost more than the step.
      state ^= state << 13;
      state ^= state >>> 17;
      state ^= state << 5;
      const other = 2 * ((state >>> 2) % count);
      if (other === head) continue;
      const awayX = x - points[other];
      const awayY = y - points[other + 1];
      const square = awayX * awayX + awayY * awayY;
      const push = 2 / ((0.001 + square) * (1 + square));
      x += rate * clipped(push * awayX);
      y += rate * clipped(push * awayY);
    }
    points[head] = x;
    points[head + 1] = y;
  }
}

/** Each row's place, as [count × 2]. Too few rows for a graph get their principal components. */
export async function layOut(
  rows: readonly Float32Array[],
  graph: NeighbourGraph,
  random: Random,
  onShare?: (share: number) => void,
): Promise<Float32Array> {
  if (rows.length < 2 * graph.k + 4) return Float32Array.from(principalCoordinates(rows, 2).flat());
  const edges = edgesOf(graph);
  const points = startOf(rows, random);
  const pause = pauser();
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    descend(points, edges, epoch, random.integer(2 ** 31));
    onShare?.((epoch + 1) / EPOCHS);
    await pause();
  }
  return Float32Array.from(points);
}
