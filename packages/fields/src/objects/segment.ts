// The objects of one channel, in which they are bright.
import { quantile, sampleOf } from '@gsub/support/internal';
import { connectedParts } from './parts.js';
import {
  boxBlur,
  dilation,
  distanceTransform,
  mapped,
  opening,
  otsu,
  type Plane,
  reframed,
} from './planes.js';
import { type Labels, type Region, regionsOf, typicalOf } from './regions.js';
import { splitAtNecks } from './watershed.js';

/** An object stands out from the ground by this many deviations of the smoothed noise. */
const SIGNIFICANT = 4;
/** It ends where it has fallen to this share of the brightest point nearby. */
const FALL = 0.45;
/** Two peaks of the distance to the ground are two objects where the way between them dips by this share. */
const NECK = 0.1;
/** What has less of a typical object's area is a speck. */
const SPECK = 0.15;
const LEAST_AREA = 12;
/** Objects are measured on a copy of about this side. */
const SURVEY = 400;

export interface Segmentation {
  readonly labels: Labels;
  readonly regions: readonly Region[];
  /** 1 wherever the channel stands out. */
  readonly signal: Plane;
  /** A typical object's thickness. */
  readonly width: number;
}

const sampled = ({ values }: Plane): number[] => sampleOf(values, 1, 0, 50_000);

/** The plane less its background, which is whatever is wider than twice `radius`. */
export function flattened(plane: Plane, radius: number): Plane {
  const background = opening(boxBlur(plane, 1), Math.max(2, Math.round(radius)));
  return mapped(plane, (value, i) => value - background.values[i]);
}

/** Otsu's threshold on square roots, so that a few bright objects do not hide the dim, and at least clear of the noise. */
function thresholdOf(flat: Plane): { level: number; threshold: number } {
  const sample = sampled(flat);
  const limit = otsu(sample);
  const level = quantile(
    sample.filter((value) => value <= limit),
    0.4,
  );
  const steps = sampled(mapped(flat, (value, i) => Math.abs(value - flat.values[i + 3])));
  const parting = otsu(sample.map((value) => Math.sqrt(Math.max(0, value - level)))) ** 2;
  return { level, threshold: level + Math.max(parting, SIGNIFICANT * 1.05 * quantile(steps, 0.5)) };
}

function withoutHoles(mask: Plane, largest: number): Plane {
  const gaps = connectedParts(
    mapped(mask, (value) => 1 - value),
    false,
  );
  const isFilled = [false, ...regionsOf(gaps).map(({ area, isAtEdge }) => !isAtEdge && area < largest)];
  return mapped(mask, (value, i) => value || Number(isFilled[gaps.values[i]]));
}

function split(mask: Plane): { labels: Labels; distance: Plane } {
  const distance = distanceTransform(mask);
  const depth = mapped(boxBlur(distance, 1), (value, i) => value * mask.values[i]);
  // A long, thin object varies by a pixel along its length.
  const isNeck = (peak: number, saddle: number): boolean => peak - saddle > Math.max(0.6, NECK * peak);
  return { labels: splitAtNecks(depth, isNeck), distance };
}

function typicalWidth(plane: Plane): number {
  const step = Math.max(1, Math.floor(Math.min(plane.height, plane.width) / SURVEY));
  const small = reframed(plane, 0, step);
  const flat = flattened(small, Math.min(small.height, small.width) / 6);
  const { threshold } = thresholdOf(flat);
  const { labels, distance } = split(mapped(flat, (value) => Number(value > threshold)));
  const radii = new Map<number, number>();
  for (const [i, label] of labels.values.entries())
    if (label) radii.set(label, Math.max(radii.get(label) ?? 0, distance.values[i]));
  return 2 * step * typicalOf(regionsOf(labels), ({ label }) => radii.get(label) as number);
}

/** Flattens the background, thresholds, splits touching objects and drops specks. */
export function segment(plane: Plane, diameter?: number): Segmentation {
  const width = Math.min(diameter ?? typicalWidth(plane), plane.height, plane.width);
  const flat = flattened(plane, Math.max(8, 2 * width));
  const { level, threshold } = thresholdOf(flat);
  const signal = mapped(flat, (value) => Number(value > threshold));
  const peaks = dilation(boxBlur(flat, Math.round(width / 10)), Math.ceil(width / 4)).values;
  const mask = mapped(flat, (value, i) =>
    Number(value > threshold && value - level > FALL * (peaks[i] - level)),
  );
  const { labels } = split(withoutHoles(mask, width ** 2 / 4));
  const found = regionsOf(labels);
  const usual = diameter ? (Math.PI / 4) * diameter ** 2 : typicalOf(found, ({ area }) => area);
  const regions = found.filter(({ area }) => area >= Math.max(LEAST_AREA, SPECK * usual));
  const renumbered = new Int32Array(found.length + 1);
  for (const [i, { label }] of regions.entries()) renumbered[label] = i + 1;
  return {
    labels: { ...labels, values: labels.values.map((label) => renumbered[label]) },
    regions,
    signal,
    width,
  };
}
