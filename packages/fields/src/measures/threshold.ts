// The mask of the one object in a crop. Every step gives the same bits for a rotated or reflected crop.
import { channelsOf, edgePoints, gridOf, medianOf, sizeOf } from '@gsub/support/internal';
import { connectedParts, relabelled } from '../objects/parts.js';
import type { Labels } from '../objects/regions.js';
import type { Raster } from '../raster.js';

const LEVELS = 256;

/** Each pixel's distance from the background, from 0 to 255, in the channel where that is greatest. */
function contrastOf(
  { shape, values }: Raster,
  channels: readonly number[],
  grounds?: readonly number[],
): Int32Array {
  const count = channelsOf(shape);
  const edge = edgePoints(gridOf(shape));
  const distances = new Float32Array(sizeOf(gridOf(shape)));
  let farthest = 0;
  for (const channel of channels) {
    const ground =
      grounds?.[channel] ?? medianOf(new Float64Array(edge.map((at) => values[at * count + channel])));
    for (let at = 0, i = channel; at < distances.length; at++, i += count) {
      const distance = Math.abs(values[i] - ground);
      if (distance > distances[at] && distance < Infinity) distances[at] = distance;
      if (distances[at] > farthest) farthest = distances[at];
    }
  }
  const levels = new Int32Array(distances.length);
  for (let at = 0; farthest > 0 && at < levels.length; at++)
    levels[at] = (distances[at] / farthest) * (LEVELS - 1) + 0.5;
  return levels;
}

/** Weights of 1, 2 and 1 along each axis. Beyond the edge, the edge repeats. */
function smoothed(levels: Int32Array, grid: readonly number[]): Int32Array {
  let [from, step] = [levels, 1];
  for (const side of grid.toReversed()) {
    const to = new Int32Array(from.length);
    for (let start = 0; start < to.length; start += side * step) {
      const end = start + side * step;
      for (let at = start; at < end; at++)
        to[at] =
          from[at - step < start ? at : at - step] + 2 * from[at] + from[at + step >= end ? at : at + step];
    }
    [from, step] = [to, step * side];
  }
  for (let at = 0; at < from.length; at++) from[at] >>= 2 * grid.length;
  return from;
}

function histogramOf(levels: Int32Array): Int32Array {
  const counts = new Int32Array(LEVELS);
  for (let at = 0; at < levels.length; at++) counts[levels[at]]++;
  return counts;
}

/** Otsu's threshold on the levels' square roots, so that a bright nucleus does not hide its cell. */
function thresholdOf(counts: Int32Array): number {
  const [count, sum] = [() => 1, Math.sqrt].map((weight) =>
    counts.reduce((total, own, level) => total + own * weight(level), 0),
  );
  let best = { score: 0, level: 0 };
  for (let level = 0, below = 0, belowSum = 0; level < LEVELS - 1; level++) {
    below += counts[level];
    belowSum += counts[level] * Math.sqrt(level);
    const score = below * (count - below) * (belowSum / below - (sum - belowSum) / (count - below)) ** 2;
    if (score > best.score) best = { score, level };
  }
  return best.level;
}

/** The largest connected part that differs from the background has the label 1. `grounds` default to the medians of the edge. */
export function thresholdedObject(
  raster: Raster,
  channels: readonly number[],
  grounds?: readonly number[],
): Labels {
  const grid = gridOf(raster.shape);
  const [width, height = 1, depth] = grid.toReversed();
  const contrast = contrastOf(raster, channels, grounds);
  const isSilhouette = contrast.every((level) => level === 0 || level === LEVELS - 1);
  const levels = isSilhouette ? contrast : smoothed(contrast, grid);
  const threshold = thresholdOf(histogramOf(levels));
  // Smoothing spreads a sharp edge onto pixels that are plainly background.
  for (let at = 0; at < levels.length; at++)
    levels[at] = levels[at] > threshold && 2 * contrast[at] > threshold ? 1 : 0;
  const all = connectedParts({ depth, height, width, values: levels });
  const largest = all.parts.reduce((most, { area }) => Math.max(most, area), 0);
  // The other parts get a label too, so that they do not count as background.
  return relabelled(
    all,
    all.parts.map(({ area }) => (area === largest ? 1 : 2)),
  );
}
