import type { Group } from '@gsub/groups';
import { isMirror } from '@gsub/poses/internal';
import { circularMean, massOf } from './mass.js';
import { planePose } from './plane-pose.js';
import { bestIndices, itemsOf, type PoseFinder, type Views } from './pose-finder.js';
import { skewsAbout } from './skews.js';
import { volumePose } from './volume-pose.js';

/** The grid points nearest to `centre`: two where it lies halfway, and all where it is undefined. */
function nearest(centre: number | undefined, size: number): number[] {
  if (centre === undefined) return Array.from({ length: size }, (_, i) => i);
  return [...new Set([-1e-6, 1e-6].map((nudge) => (Math.round(centre + nudge) + size) % size))];
}

/**
 * A direction in the canonical frame that lies on no mirror, along which the object is long and has its tail.
 * Its components fall with the axis, so objects stand upright.
 */
export const REFERENCE: readonly number[] = [0.92, 0.38, 0.15];

/** For each member h of the fibre, the spread plus the skew of the mass along the reference direction of h⁻¹·x. */
function fibreScores(
  { fibre, shape }: Group,
  { radius, along }: ReturnType<typeof skewsAbout>,
): Float64Array {
  return along(
    fibre.inverses.map((inverse) =>
      shape.map((_, j) =>
        fibre.matrices[inverse].reduce((sum, row, i) => sum + (REFERENCE[i] * row[j]) / radius, 0),
      ),
    ),
  );
}

/** How far each coordinate of a periodic axis is from `centre`. */
const offsetsFrom = (centre: number | undefined, size: number): Float64Array =>
  new Float64Array(size).map((_, i) =>
    centre === undefined ? 0 : i - centre - size * Math.round((i - centre) / size),
  );

function posesOf(item: Float32Array, group: Group): number[] {
  const { points, mass } = massOf(item, group.shape);
  if (mass.length === 0) return [0];
  const centres = group.shape.map((size, axis) => circularMean(points[axis], mass, size));
  const offsets = group.shape.map((size, axis) => offsetsFrom(centres[axis], size));
  const turns =
    group.fibre.order === 1 ? [0] : bestIndices(fibreScores(group, skewsAbout(offsets, points, mass)));
  const positions = group.shape.reduce(
    (found, size, axis) =>
      found.flatMap((position) => nearest(centres[axis], size).map((i) => position * size + i)),
    [0],
  );
  return positions.flatMap((position) => turns.map((h) => position * group.fibre.order + h));
}

function onGrid(views: Views): number[][] {
  if (views.domain !== 'grid')
    throw new TypeError('moments: it reads images. For a feature map use strongest or salient.');
  return itemsOf(views).map((item) => posesOf(item, views.group));
}

/**
 * A finder with no parameters: the circular centroid of what differs from the ground colour, then the turn or flip
 * that best fits the second and third moments. On `e2` it gives the true centroid, and the angle of moments 2 to 4, and on `e3` the principal axes.
 * @example
 * const frames = await findFrames(images, e2([64, 64]), { finder: moments });
 */
export const moments: ((views: Views) => number[][]) & PoseFinder = /* @__PURE__ */ Object.assign(onGrid, {
  anyAngle: (views: Views) => {
    const { shape, fibre } = views.group;
    const poseOf = shape.length === 2 ? planePose : volumePose;
    return itemsOf(views).map((item) => poseOf(item, shape, fibre.matrices.some(isMirror)));
  },
});
