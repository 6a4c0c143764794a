// A field's labels as named objects.
import { channelsOf, gridOf, groupBy, shapeOn } from '@gsub/support/internal';
import type { Raster } from '../raster.js';
import { connectedParts, relabelled } from './parts.js';
import type { Labels, Region } from './regions.js';

/**
 * All of a mask as one object, without the parts under `minArea`. With `onlyLargest`, only its largest connected part,
 * since what a threshold finds beside the object is seldom of it.
 */
export function asOneObject(labels: Labels, minArea = 0, onlyLargest = false): Labels {
  const all = connectedParts({ ...labels, values: labels.values.map(Math.sign) });
  const areas = all.parts.map(({ area }) => area);
  const largest = areas.indexOf(areas.reduce((most, area) => Math.max(most, area), 0));
  const kept = areas.map((area, i) => Number(area >= minArea && (!onlyLargest || i === largest)));
  const isOwn = new Set(labels.numbers).size === 1;
  return { ...relabelled(all, kept), ...(isOwn && { numbers: labels.numbers, classes: labels.classes }) };
}

/** White on black, for masks that have no images. */
export const silhouetteOf = ({ shape }: Raster, { values }: Labels): Raster => ({
  shape: shapeOn(gridOf(shape), 1),
  values: Uint8Array.from(values, (label) => (label ? 255 : 0)),
  white: 255,
  alpha: false,
  areStains: false,
  isLossy: false,
});

/** By label, what follows the colon in an object's name: its number, and where others share that, its place among them. */
export function objectNames({ numbers }: Labels, regions: readonly Region[]): Map<number, string> {
  const names = new Map<number, string>();
  for (const [number, alike] of groupBy(regions, ({ label }) => numbers?.[label - 1] ?? label))
    for (const [i, { label }] of alike.entries())
      names.set(label, alike.length > 1 ? `${number}.${i + 1}` : String(number));
  return names;
}

/** Whether the pixels under a mask are like those outside it in every channel, as under another field's mask. */
export function liesOnNothing({ shape, values, alpha }: Raster, labels: Labels): boolean {
  const channels = channelsOf(shape);
  const step = Math.floor(labels.values.length / 100_000) | 1;
  for (let k = 0; k < channels - Number(alpha ?? false); k++) {
    const sums = [0, 1].map(() => ({ count: 0, sum: 0, squares: 0 }));
    for (let at = 0; at < labels.values.length; at += step) {
      const side = sums[Math.sign(labels.values[at])];
      const value = values[at * channels + k];
      side.count++;
      side.sum += value;
      side.squares += value * value;
    }
    const [outside, inside] = sums.map(({ count, sum, squares }) => ({
      count,
      mean: sum / count,
      deviation: Math.sqrt(Math.max(0, squares / count - (sum / count) ** 2)),
    }));
    const isAlike =
      Math.min(inside.count, outside.count) > 30 &&
      Math.abs(inside.mean - outside.mean) < 0.3 * outside.deviation &&
      inside.deviation < 1.3 * outside.deviation;
    if (!isAlike) return false;
  }
  return true;
}
