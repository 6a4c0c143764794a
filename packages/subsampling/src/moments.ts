import type { Group } from '@gsub/groups';
import { bestIndices, itemsOf, type Views } from './pose-finder.js';

const LEVELS = 32;
/** A prime above 32³, so that colours of up to three channels never share a bin. */
const BINS = 32771;

/**
 * The commonest colour: the mean of the fullest bin of the histogram over all channels at once. Taken channel by
 * channel, a large object of varied colour would outvote a small plain ground.
 */
function groundOf(item: Float32Array, channels: number): Float64Array {
  const bins = new Int32Array(item.length / channels);
  for (let channel = 0; channel < channels; channel++) {
    let [low, high] = [Infinity, -Infinity];
    for (let i = channel; i < item.length; i += channels) {
      if (item[i] < low) low = item[i];
      if (item[i] > high) high = item[i];
    }
    const scale = high > low ? (LEVELS - 1) / (high - low) : 0;
    for (let pixel = 0, i = channel; pixel < bins.length; pixel++, i += channels) {
      const bin = bins[pixel] * LEVELS + (((item[i] - low) * scale + 0.5) | 0);
      bins[pixel] = bin < BINS ? bin : bin % BINS;
    }
  }
  const counts = new Int32Array(channels < 3 ? LEVELS ** channels : BINS);
  let fullest = bins[0];
  for (let pixel = 0; pixel < bins.length; pixel++) {
    const lead = ++counts[bins[pixel]] - counts[fullest];
    if (lead > 0 || (lead === 0 && bins[pixel] < fullest)) fullest = bins[pixel];
  }
  const sums = new Float64Array(channels);
  for (let pixel = 0; pixel < bins.length; pixel++) {
    for (let channel = 0; bins[pixel] === fullest && channel < channels; channel++)
      sums[channel] += item[pixel * channels + channel];
  }
  return sums.map((sum) => sum / counts[fullest]);
}

/** The grid points that stand out from the ground: their coordinates along each axis, and by how much. */
function massOf(item: Float32Array, shape: readonly number[]): { points: Int32Array[]; mass: Float64Array } {
  const positions = shape.reduce((a, b) => a * b);
  const channels = item.length / positions;
  const ground = groundOf(item, channels);
  const points = shape.map(() => new Int32Array(positions));
  const mass = new Float64Array(positions);
  let count = 0;
  for (let position = 0, i = 0; position < positions; position++) {
    let distance = 0;
    for (let c = 0; c < channels; c++) distance += Math.abs(item[i++] - ground[c]);
    if (distance === 0) continue;
    for (let axis = shape.length - 1, rest = position; axis >= 0; rest = (rest / shape[axis--]) | 0) {
      points[axis][count] = rest % shape[axis];
    }
    mass[count++] = distance;
  }
  return { points, mass: mass.subarray(0, count) };
}

/** The mean position on a circle of `size` points, or undefined where the mass is balanced around it. */
function circularMean(coordinates: Int32Array, mass: Float64Array, size: number): number | undefined {
  const profile = new Float64Array(size);
  for (let i = 0; i < mass.length; i++) profile[coordinates[i]] += mass[i];
  let [x, y, total] = [0, 0, 0];
  for (let i = 0; i < size; i++) {
    x += profile[i] * Math.cos((2 * Math.PI * i) / size);
    y += profile[i] * Math.sin((2 * Math.PI * i) / size);
    total += profile[i];
  }
  return Math.hypot(x, y) > 1e-9 * total ? (Math.atan2(y, x) * size) / (2 * Math.PI) : undefined;
}

/** The grid points nearest to `centre`: two where it lies halfway, and all where it is undefined. */
function nearest(centre: number | undefined, size: number): number[] {
  if (centre === undefined) return Array.from({ length: size }, (_, i) => i);
  return [...new Set([-1e-6, 1e-6].map((nudge) => (Math.round(centre + nudge) + size) % size))];
}

/**
 * A direction in the canonical frame that lies on no mirror, along which the object is long and has its tail.
 * Its components fall with the axis, so objects stand upright.
 */
const REFERENCE = [0.92, 0.38, 0.15];

/** For each member h of the fibre, the spread plus the skew of the mass along the reference direction of h⁻¹·x. */
function fibreScores({ fibre, shape }: Group, offsets: Float64Array[], mass: Float64Array): Float64Array {
  let [total, spread] = [0, 0];
  for (let i = 0; i < mass.length; i++) {
    total += mass[i];
    for (const along of offsets) spread += mass[i] * along[i] ** 2;
  }
  const radius = Math.sqrt(spread / total) || 1;
  return Float64Array.from(fibre.inverses, (inverse) => {
    const matrix = fibre.matrices[inverse];
    const direction = shape.map((_, j) =>
      matrix.reduce((sum, row, i) => sum + (REFERENCE[i] * row[j]) / radius, 0),
    );
    let score = 0;
    for (let i = 0; i < mass.length; i++) {
      let u = 0;
      for (let axis = 0; axis < offsets.length; axis++) u += direction[axis] * offsets[axis][i];
      score += mass[i] * u * u * (1 + u / 2);
    }
    return score;
  });
}

function posesOf(item: Float32Array, group: Group): number[] {
  const { points, mass } = massOf(item, group.shape);
  if (mass.length === 0) return [0];
  const centres = group.shape.map((size, axis) => circularMean(points[axis], mass, size));
  const offsets = group.shape.map((size, axis) => {
    const centre = centres[axis];
    const along = new Float64Array(mass.length);
    for (let i = 0; centre !== undefined && i < mass.length; i++) {
      const offset = points[axis][i] - centre;
      along[i] = offset - size * Math.round(offset / size);
    }
    return along;
  });
  const turns = group.fibre.order === 1 ? [0] : bestIndices(fibreScores(group, offsets, mass));
  const positions = group.shape.reduce(
    (found, size, axis) =>
      found.flatMap((position) => nearest(centres[axis], size).map((i) => position * size + i)),
    [0],
  );
  return positions.flatMap((position) => turns.map((h) => position * group.fibre.order + h));
}

/**
 * A finder with no parameters: the circular centroid of what differs from the ground colour, then the turn or flip
 * that best fits the second and third moments.
 */
export function moments(views: Views): number[][] {
  if (views.domain !== 'grid')
    throw new TypeError('moments: it reads images. For a feature map use strongest or salient.');
  return itemsOf(views).map((item) => posesOf(item, views.group));
}
