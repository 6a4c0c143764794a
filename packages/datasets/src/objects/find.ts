import { mean, range } from '@gsub/support/internal';
import type { Picture } from '../source.js';
import { quantile, sampleOf } from '../steps/levels.js';
import { boxBlur, coarseResiduals, distanceTransform, opening, otsu, type Plane } from './planes.js';
import { connectedParts, type Labels, regionsOf, typicalOf } from './regions.js';
import { splitAtNecks } from './watershed.js';

export interface FindOptions {
  /** The channel to find objects in, counted from 0. Default: all of them, added up. */
  findIn?: number;
  /** A typical object's width in pixels. Default: measured in each field. */
  diameter?: number;
  /** Whether objects are brighter or darker than the ground. Default: measured in each channel. */
  polarity?: 'bright' | 'dark';
}

const SAMPLE = 50_000;
/** An object stands out from the ground by this many deviations of the smoothed noise. */
const SIGNIFICANT = 4;
/** Two peaks of the distance to the ground are two objects where the way between them dips by this share. */
const NECK = 0.1;
/** What has less of a typical object's area is a speck. */
const SPECK = 0.1;
const LEAST_AREA = 12;

const mapped = (plane: Plane, change: (value: number, i: number) => number): Plane => {
  const values = new Float32Array(plane.values.length);
  for (let i = 0; i < values.length; i++) values[i] = change(plane.values[i], i);
  return { ...plane, values };
};

const sampled = ({ values }: Plane): number[] => sampleOf(values, 1, 0, SAMPLE);

/** One channel, smoothed, with its objects made bright. */
function channelOf(
  { shape: [height, width, channels], values, white }: Picture,
  channel: number,
  polarity?: string,
): Plane {
  const plane = { height, width, values: new Float32Array(height * width) };
  for (let i = 0; i < plane.values.length; i++) plane.values[i] = values[i * channels + channel];
  const smooth = boxBlur(plane, 1);
  const isDark = (): boolean => {
    const residuals = coarseResiduals(smooth).sort((a, b) => a - b);
    const tail = Math.ceil(residuals.length / 20);
    // A fluorescent field is mostly near black, and objects cannot be darker than that.
    const isLit = !white || quantile(sampled(smooth), 0.5) > white / 1000;
    return isLit && -mean(residuals.slice(0, tail)) > mean(residuals.slice(-tail));
  };
  return (polarity ? polarity === 'dark' : isDark()) ? mapped(smooth, (value) => -value) : smooth;
}

/** The plane less its background, which is whatever is wider than `radius`, with the noise about 0. */
function flattened(plane: Plane, radius: number): Plane {
  const background = opening(boxBlur(plane, 1), Math.max(2, Math.round(radius)));
  return mapped(plane, (value, i) => value - background.values[i]);
}

/** The level and the deviation of the ground, from the lower part of the values, which objects do not reach. */
function noiseOf(sample: readonly number[]): { level: number; deviation: number } {
  const limit = otsu(sample);
  const ground = sample.filter((value) => value <= limit);
  const level = quantile(ground, 0.5);
  return { level, deviation: level - quantile(ground, 0.16) };
}

/** What stands out, with its holes filled. The threshold is Otsu's on square roots, so that a few bright objects do not hide the dim. */
function foreground(flat: Plane): Plane {
  const sample = sampled(flat);
  const { level, deviation } = noiseOf(sample);
  const parting = otsu(sample.map((value) => Math.sqrt(Math.max(0, value - level)))) ** 2;
  const threshold = level + Math.max(parting, SIGNIFICANT * deviation);
  const gaps = connectedParts(
    mapped(flat, (value) => Number(value <= threshold)),
    false,
  );
  const holes = regionsOf(gaps);
  const mask = mapped(flat, (value) => Number(value > threshold));
  const thickness = quantile(sampled(distanceTransform(mask)).filter(Boolean), 0.9);
  const isFilled = holes.map(({ area, isAtEdge }) => !isAtEdge && area < 4 * thickness ** 2);
  return mapped(mask, (value, i) => value || Number(isFilled[gaps.values[i] - 1]));
}

function segmented(flat: Plane): { labels: Labels; width: number } {
  const mask = foreground(flat);
  const distance = distanceTransform(mask);
  const smooth = boxBlur(distance, 1);
  const depth = mapped(smooth, (value, i) => value * mask.values[i]);
  const labels = splitAtNecks(depth, (peak, saddle) => peak - saddle > Math.max(0.5, NECK * peak));
  const regions = regionsOf(labels);
  const radii = new Float32Array(regions.length + 1);
  for (let i = 0; i < labels.values.length; i++)
    radii[labels.values[i]] = Math.max(radii[labels.values[i]], distance.values[i]);
  return { labels, width: 2 * typicalOf(regions, ({ label }) => radii[label]) };
}

/** Flattens the background, thresholds, splits touching objects and drops specks. */
export function findObjects(field: Picture, options: FindOptions, selected?: readonly number[]): Labels {
  const { findIn, diameter, polarity } = options;
  const [height, width, count] = field.shape;
  const channels =
    findIn === undefined ? (selected ?? range(count - Number(field.alpha ?? false))) : [findIn];
  const planes = channels.map((channel) => channelOf(field, channel, polarity));
  const combined = (radius: number): Plane =>
    planes
      .map((plane) => flattened(plane, radius))
      .map((flat) => {
        const top = quantile(sampled(flat), 0.99) || 1;
        return mapped(flat, (value) => value / top);
      })
      .reduce((sum, flat) => mapped(sum, (value, i) => value + flat.values[i]));
  const typical = diameter ?? segmented(combined(Math.min(height, width) / 6)).width;
  const { labels } = segmented(combined(Math.max(8, 2 * typical)));
  const regions = regionsOf(labels);
  const usual = diameter ? (Math.PI / 4) * diameter ** 2 : typicalOf(regions, ({ area }) => area);
  let next = 0;
  const kept = [0, ...regions.map(({ area }) => (area >= Math.max(LEAST_AREA, SPECK * usual) ? ++next : 0))];
  return { height, width, values: labels.values.map((label) => kept[label]) };
}
