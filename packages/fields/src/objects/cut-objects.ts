// A field's labels as named objects.
import { channelsOf, gridOf, groupBy, mean, quantile, range, shapeOn } from '@gsub/support/internal';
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
  return {
    ...relabelled(all, kept),
    inner: labels.inner,
    ...(isOwn && { numbers: labels.numbers, classes: labels.classes }),
  };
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

function deviationOf(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(mean(values.map((value) => (value - centre) ** 2)));
}

/** Whether the pixels under a mask are like those outside it in every channel, as under another field's mask. */
export function liesOnNothing({ shape, values, alpha }: Raster, labels: Labels): boolean {
  const channels = channelsOf(shape);
  const step = Math.floor(labels.values.length / 10_000) | 1;
  return range(channels - Number(alpha ?? false)).every((k) => {
    const [outside, inside]: number[][] = [[], []];
    for (let at = 0; at < labels.values.length; at += step)
      (labels.values[at] ? inside : outside).push(values[at * channels + k]);
    const spread = deviationOf(outside);
    return (
      Math.min(inside.length, outside.length) > 30 &&
      Math.abs(quantile(inside, 0.5) - quantile(outside, 0.5)) < 0.3 * spread &&
      deviationOf(inside) < 1.3 * spread
    );
  });
}
