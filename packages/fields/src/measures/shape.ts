// The measures of shape. Their names and values are those of scikit-image's regionprops.
import { eigensystem } from '@gsub/arrays/internal';
import { boundaryOf, eulerNumberOf } from './boundary.js';
import { hullOf } from './hull.js';
import type { Patch } from './patch.js';

interface Geometry {
  /** 2 for an image, and 3 for a volume. */
  readonly axes: number;
  readonly pixels: number;
  /** The area or the volume, where a pixel's width is 1. */
  readonly content: number;
  readonly hull: ReturnType<typeof hullOf>;
  readonly boundary: number;
  /** Along the principal axes, the greatest first. */
  readonly variances: readonly number[];
  readonly euler: number;
}

export interface ShapeMeasure {
  readonly name: string;
  readonly meaning: string;
  /** The power of length that it has. `'pixels'` is a count of them. */
  readonly power: number | 'pixels';
  /** Where it is only for images or only for volumes. */
  readonly axes?: 2 | 3;
  of(geometry: Geometry): number;
}

const axisLength = ({ axes }: Geometry, variance = 0): number => 2 * Math.sqrt((axes + 2) * variance);

const SHAPE_MEASURES: readonly ShapeMeasure[] = [
  {
    name: 'area',
    meaning: 'How many pixels or voxels its mask has',
    power: 'pixels',
    of: ({ pixels }) => pixels,
  },
  {
    name: 'area_convex',
    meaning: 'How many its convex hull has',
    power: 'pixels',
    of: ({ hull }) => hull.area,
  },
  {
    name: 'solidity',
    meaning: 'The share of its convex hull that it fills',
    power: 0,
    of: ({ pixels, hull }) => pixels / hull.area,
  },
  {
    name: 'eccentricity',
    meaning: 'Of the ellipse with its second moments: 0 for a circle, and near 1 for a line',
    power: 0,
    of: ({ variances, axes }) => Math.sqrt(1 - variances[axes - 1] / variances[0]) || 0,
  },
  {
    name: 'axis_major_length',
    meaning: "That ellipse's longest axis",
    power: 1,
    of: (shape) => axisLength(shape, shape.variances[0]),
  },
  {
    name: 'axis_minor_length',
    meaning: "That ellipse's shortest axis",
    power: 1,
    of: (shape) => axisLength(shape, shape.variances.at(-1)),
  },
  {
    name: 'feret_diameter_max',
    meaning: 'The longest distance across it',
    power: 1,
    of: ({ hull }) => hull.diameter,
  },
  {
    name: 'equivalent_diameter_area',
    meaning: 'The diameter of a disc or ball of its size',
    power: 1,
    of: ({ content, axes }) => ((2 * axes * content) / Math.PI) ** (1 / axes),
  },
  {
    name: 'euler_number',
    meaning: 'Its parts less its holes. In a volume: less its tunnels, plus its cavities.',
    power: 0,
    of: ({ euler }) => euler,
  },
  {
    name: 'perimeter',
    meaning: "The length of its outline, by Crofton's formula in four directions",
    power: 1,
    axes: 2,
    of: ({ boundary }) => boundary,
  },
  {
    name: 'circularity',
    meaning: '4π · area / perimeter², which is 1 for a circle',
    power: 0,
    axes: 2,
    of: ({ content, boundary }) => (4 * Math.PI * content) / boundary ** 2,
  },
  {
    name: 'surface_area',
    meaning: "The area of its surface, by Crofton's formula in 13 directions",
    power: 2,
    axes: 3,
    of: ({ boundary }) => boundary,
  },
  {
    name: 'sphericity',
    meaning: 'The surface of a ball of its volume, over its own',
    power: 0,
    axes: 3,
    of: ({ content, boundary }) => Math.cbrt(36 * Math.PI * content ** 2) / boundary,
  },
];

const [OF_IMAGES, OF_VOLUMES] = [2, 3].map((count) =>
  SHAPE_MEASURES.filter(({ axes = count }) => axes === count),
);
export const shapeMeasuresFor = (isVolume: boolean): readonly ShapeMeasure[] =>
  isVolume ? OF_VOLUMES : OF_IMAGES;

/** The sums are of whole numbers, so a rotated object gives the same bits. */
function variancesOf({ sides: [, height, width], own, isVolume, stretch }: Patch): number[] {
  let [sumZ, sumY, sumX] = [0, 0, 0];
  let [zz, zy, zx, yy, yx, xx] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < own.length; i++) {
    const line = (own[i] / width) | 0;
    const z = (line / height) | 0;
    const y = line - z * height;
    const x = own[i] - line * width;
    sumZ += z;
    sumY += y;
    sumX += x;
    zz += z * z;
    zy += z * y;
    zx += z * x;
    yy += y * y;
    yx += y * x;
    xx += x * x;
  }
  const [count, sums] = [own.length, [sumZ, sumY, sumX]];
  const covariance = [
    [zz, zy, zx],
    [zy, yy, yx],
    [zx, yx, xx],
  ].map((row, a) =>
    row.map((product, b) => (stretch[a] * stretch[b] * (count * product - sums[a] * sums[b])) / count ** 2),
  );
  if (isVolume) {
    const { values } = eigensystem(covariance);
    return values.map((value) => (value > 1e-12 * values[0] ? value : 0));
  }
  const [, [, down, both], [, , across]] = covariance;
  const gap = Math.sqrt(((down - across) / 2) ** 2 + both ** 2);
  return [(down + across) / 2 + gap, Math.max(0, (down + across) / 2 - gap)];
}

/** In the order of `shapeMeasuresFor`. */
export function measureShape(patch: Patch): number[] {
  const { own, stretch, isVolume } = patch;
  const geometry = {
    axes: isVolume ? 3 : 2,
    pixels: own.length,
    content: own.length * stretch[0] * stretch[1],
    hull: hullOf(patch),
    boundary: boundaryOf(patch),
    variances: variancesOf(patch),
    euler: eulerNumberOf(patch),
  };
  return shapeMeasuresFor(isVolume).map(({ of }) => of(geometry));
}
