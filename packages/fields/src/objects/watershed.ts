import { connectedParts } from './parts.js';
import type { Plane } from './planes.js';
import type { Labels } from './regions.js';

const STEPS_PER_PIXEL = 16;

/** The pixels above 0, highest first, by a counting sort. */
function fromTheTop(depths: Float32Array): Int32Array {
  const starts = new Int32Array(Math.floor(depths.reduce((a, b) => Math.max(a, b)) * STEPS_PER_PIXEL) + 2);
  const binOf = (depth: number): number => starts.length - 2 - Math.floor(depth * STEPS_PER_PIXEL);
  for (let i = 0; i < depths.length; i++) if (depths[i] > 0) starts[binOf(depths[i]) + 1]++;
  for (let bin = 1; bin < starts.length; bin++) starts[bin] += starts[bin - 1];
  const order = new Int32Array(starts[starts.length - 1]);
  for (let i = 0; i < depths.length; i++) if (depths[i] > 0) order[starts[binOf(depths[i])]++] = i;
  return order;
}

/**
 * Splits touching objects at their necks. Basins grow down from the peaks of `depth`, the distance to the ground, and
 * two that meet become one unless `isNeck` holds for the lower peak and the height at which they meet.
 */
export function splitAtNecks(depth: Plane, isNeck: (peak: number, saddle: number) => boolean): Labels {
  const { height, width, values: depths } = depth;
  // Each pixel's parent, plus 1. A basin's root is its peak.
  const parents = new Int32Array(depths.length);
  const rootOf = (pixel: number): number => {
    let root = pixel;
    while (parents[root] - 1 !== root) {
      parents[root] = parents[parents[root] - 1];
      root = parents[root] - 1;
    }
    return root;
  };
  const order = fromTheTop(depths);
  for (const pixel of order) {
    const row = Math.floor(pixel / width);
    const column = pixel - row * width;
    let steepest = pixel;
    let basin = -1;
    for (let r = Math.max(0, row - 1); r <= Math.min(height - 1, row + 1); r++) {
      for (let c = Math.max(0, column - 1); c <= Math.min(width - 1, column + 1); c++) {
        const next = r * width + c;
        if (!parents[next]) continue;
        if (steepest === pixel || depths[next] > depths[steepest]) steepest = next;
        const other = rootOf(next);
        if (basin < 0 || other === basin) basin = other;
        else {
          const [lower, higher] = depths[other] < depths[basin] ? [other, basin] : [basin, other];
          if (!isNeck(depths[lower], depths[pixel])) parents[lower] = higher + 1;
          basin = higher;
        }
      }
    }
    parents[pixel] = steepest + 1;
  }
  const basins = new Int32Array(depths.length);
  for (const pixel of order) basins[pixel] = rootOf(pixel) + 1;
  return connectedParts({ height, width, values: basins });
}
