// What is measured of a set before templates are learnt. Only this may look at the images' edges.
import { covarianceOf, eigensystem, Workspace } from '@gsub/arrays/internal';
import {
  argMax,
  boxPoints,
  channelsOf,
  edgePoints,
  gridOf,
  isVolume,
  mean,
  nthLeast,
  range,
  type Shape,
  sizeOf,
} from '@gsub/support/internal';
import { Foreground } from './foreground.js';
import { Spotter } from './matcher.js';
import type { Geometry } from './templates.js';

const MOST_PLANES = 4;
const SHARES = 40;
const ROUNDS = 3;

/** Awaited after each image, since large ones take a while. */
type Pause = () => Promise<void>;

async function eachOf<T>(
  images: readonly Float32Array[],
  pause: Pause,
  measure: (image: Float32Array) => T,
): Promise<T[]> {
  const results: T[] = [];
  for (const image of images) {
    results.push(measure(image));
    await pause();
  }
  return results;
}

export const quantileOf = (values: ArrayLike<number>, share = 0.5): number =>
  nthLeast(Float32Array.from(values), Math.round(share * (values.length - 1)));

/** The median along the edge. An image's corners count for both their sides. */
function edgeLevel(values: ArrayLike<number>, shape: Shape, step = 1, first = 0): number {
  const [height, width] = shape;
  const corners = isVolume(shape) ? [] : [0, width - 1, (height - 1) * width, height * width - 1];
  return quantileOf([...edgePoints(gridOf(shape)), ...corners].map((pixel) => values[pixel * step + first]));
}

/** Stains stay apart. Channels that mostly repeat one another, as red, green and blue do, become their main mixtures. */
function mixOf(images: readonly Float32Array[], shape: Shape): number[][] {
  const channels = channelsOf(shape);
  if (channels === 1) return [[1]];
  const pixels = images.flatMap((image) => {
    const grounds = range(channels).map((k) => edgeLevel(image, shape, channels, k));
    return range(200).map((i) =>
      grounds.map((ground, k) => image[((i * 7919) % sizeOf(gridOf(shape))) * channels + k] - ground),
    );
  });
  const powers = range(channels).map((k) => mean(pixels.map((pixel) => pixel[k] ** 2)));
  const top = Math.max(...powers);
  // A weak channel is lifted half way to the strongest, since it may be noise.
  const gains = powers.map((power) => (power > 1e-6 * top ? (top / power) ** 0.25 : 0));
  const { values, vectors } = eigensystem(
    covarianceOf(
      pixels.map((pixel) => pixel.map((value, k) => value * gains[k])),
      gains.map(() => 0),
    ),
  );
  const used = range(channels).filter((k) => gains[k] > 0);
  if (used.length === 0) return [gains.map(() => 1 / channels)];
  if (used.length <= MOST_PLANES && values[used.length - 1] > 0.02 * values[0])
    return used.map((own) => gains.map((gain, k) => (k === own ? gain : 0)));
  const kept = vectors.filter((_, i) => i < MOST_PLANES && values[i] > 1e-3 * values[0]);
  return kept.map((vector, i) =>
    gains.map((gain, k) => (gain * vector[k] * (values[0] / values[i]) ** 0.25) / Math.sqrt(channels)),
  );
}

/** The quantile of an image's values that best foretells its edge, and the deviation of its noise. */
async function groundAndNoise(
  foreground: Foreground,
  images: readonly Float32Array[],
  shape: Shape,
  plane: number,
  pause: Pause,
): Promise<[number, number]> {
  const errors = new Float64Array(SHARES - 1);
  const noises = await eachOf(images, pause, (image) => {
    const values = foreground.levelled(image, plane);
    const ground = edgeLevel(values, shape);
    const sorted = values.toSorted();
    for (let i = 0; i < errors.length; i++)
      errors[i] += Math.abs(sorted[Math.floor(((i + 1) * sorted.length) / SHARES)] - ground);
    return (
      quantileOf(
        values.subarray(1).map((value, i) => Math.abs(value - values[i])),
        0.25,
      ) / 0.45 || 0
    );
  });
  const least = Math.min(...errors);
  const best = [...errors.keys()].filter((i) => errors[i] <= 1.02 * least);
  return [(best[best.length >> 1] + 1) / SHARES, quantileOf(noises)];
}

/** From the objects' mean energy in each ring about their centres, less the floor that noise and neighbours set. */
async function radiiOf(
  spotter: Spotter,
  images: readonly Float32Array[],
  pause: Pause,
): Promise<{ radius: number; reach: number }> {
  const { space, foreground, locator, geometry } = spotter;
  const grid = gridOf(geometry.shape);
  const width = grid[grid.length - 1];
  const lines = boxPoints(grid.slice(0, -1));
  const rings = Math.ceil(Math.hypot(...grid) / 2) + 1;
  const [energies, counts] = [new Float64Array(rings), new Float64Array(rings)];
  const profiles = await eachOf(images, pause, (image) => {
    foreground.read(image);
    const { centre } = locator.locate(foreground.planes);
    const profile = new Float64Array(rings);
    const apart = (place: number, axis: number, size: number): number =>
      place - centre[axis] - size * Math.round((place - centre[axis]) / size);
    const { floats } = space;
    for (const [r, line] of lines.entries()) {
      const square = line.reduce((sum, i, axis) => sum + apart(i, axis, grid[axis]) ** 2, 0);
      for (let c = 0; c < width; c++) {
        const ring = Math.round(Math.sqrt(square + apart(c, line.length, width) ** 2));
        counts[ring]++;
        // The product of neighbours, which white noise adds nothing to.
        for (const { at, stride } of foreground.planes)
          profile[ring] += floats[at + r * stride + c] * floats[at + r * stride + ((c + 1) % width)];
      }
    }
    return profile;
  });
  const totals = profiles.map((profile) => profile.reduce((a, b) => a + b));
  const least = Math.max(1e-9, quantileOf(totals) / 2);
  for (const [i, profile] of profiles.entries())
    for (let ring = 0; ring < rings; ring++) energies[ring] += profile[ring] / Math.max(least, totals[i]);
  const densities = energies.map((energy, ring) => energy / counts[ring] || 0);
  const top = argMax(densities);
  const last = Math.min(rings - 1, Math.round(0.6 * Math.max(...grid)));
  const near = (ring: number): number => mean(densities.subarray(Math.max(0, ring - 2), ring + 3));
  const lowest = Math.max(0, Math.min(...range(Math.max(1, last - top), top).map(near)));
  const floor = geometry.centred ? lowest : Math.min(densities[top] / 4, Math.max(lowest, near(last)));
  const end = range(rings).find((ring) => ring > top && near(ring) <= floor + 1e-3 * densities[top]) ?? rings;
  let sum = 0;
  const sums = range(Math.min(rings, end + 1)).map((ring) => {
    sum += Math.max(0, energies[ring] - floor * counts[ring]);
    return sum;
  });
  const holding = (share: number): number => sums.findIndex((each) => each >= share * sum) + 1;
  const radius = Math.max(3, Math.min(Math.max(...grid) / 2, sum > 0 ? holding(0.97) : Infinity));
  return { radius, reach: Math.max(1.2 * radius, Math.min(2 * radius, holding(0.998) + 2)) };
}

export async function survey(
  images: readonly Float32Array[],
  shape: Shape,
  {
    centred,
    evensSizes,
    removesVignettes,
  }: { centred: boolean; evensSizes: boolean; removesVignettes: boolean },
  report: (share: number) => Promise<void>,
): Promise<Geometry> {
  const mix = mixOf(images, shape);
  const visits = images.length * (mix.length + ROUNDS + Number(evensSizes));
  let visited = 0;
  const pause = (): Promise<void> => report(++visited / visits);
  const foreground = new Foreground(new Workspace(), { shape, mix, grounds: [], removesVignettes });
  const planes: [number, number][] = [];
  for (const plane of mix.keys()) planes.push(await groundAndNoise(foreground, images, shape, plane, pause));
  const radius = Math.max(3, Math.max(...gridOf(shape)) / 4);
  let geometry: Geometry = {
    shape,
    centred,
    ...(removesVignettes && { removesVignettes }),
    mix,
    grounds: planes.map(([ground]) => ground),
    noises: planes.map(([, noise]) => noise),
    floors: [],
    radius,
    reach: radius,
  };
  const withFloors = (): Geometry => {
    const { foreground, locator } = new Spotter(geometry);
    const quiet = images.slice(0, 60).map((image) => {
      foreground.read(image);
      return foreground.planes.map((plane) => quantileOf(locator.blurred(plane).map(Math.abs), 0.2));
    });
    // Two deviations, where a fifth of a normal's sizes are under 0.253.
    return {
      ...geometry,
      floors: mix.map(
        (_, plane) =>
          (2 *
            quantileOf(
              quiet.map((each) => each[plane]),
              0.25,
            )) /
          0.253,
      ),
    };
  };
  for (let round = 0; round < ROUNDS; round++) {
    geometry = withFloors();
    geometry = { ...geometry, ...(await radiiOf(new Spotter(geometry), images, pause)) };
  }
  geometry = withFloors();
  if (!evensSizes) return geometry;
  const spotter = new Spotter(geometry);
  // The radius suits the larger objects, so the others are grown to match those.
  return {
    ...geometry,
    spread: quantileOf(await eachOf(images, pause, (image) => spotter.spot(image).spread), 0.75) || 1,
  };
}
