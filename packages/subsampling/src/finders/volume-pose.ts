import type { Element, Matrix } from '@gsub/groups';
import { axesOf, isMirror, transposed } from '@gsub/poses/internal';
import { argMax } from '@gsub/support/internal';
import { type Cloud, cloudOf } from './cloud.js';
import { circularMean } from './mass.js';

/** Visits the mass as offsets from `centre`. It fades out towards the largest ball in the volume, which every turn keeps. */
function visit(
  { points: [slices, rows, columns], mass }: Cloud,
  [depth, height, width]: readonly number[],
  centre: readonly number[],
  add: (u: number, v: number, w: number, weight: number) => void,
): void {
  const reach = Math.max(depth, height, width) / 2;
  const wrapped = (offset: number, size: number): number => offset - size * Math.round(offset / size);
  for (let i = 0; i < mass.length; i++) {
    const u = wrapped(slices[i] - centre[0], depth);
    const v = wrapped(rows[i] - centre[1], height);
    const w = wrapped(columns[i] - centre[2], width);
    const fade = 5 * (1 - Math.sqrt(u * u + v * v + w * w) / reach);
    if (fade > 0) add(u, v, w, mass[i] * Math.min(1, fade));
  }
}

/** A volume's centroid and principal axes, each pointing to where its mass is skewed, as an element of E(3). */
export function volumePose(item: Float32Array, shape: readonly number[], mayFlip: boolean): Element {
  const cloud = cloudOf(item, shape);
  let centre = cloud.points.map((along, axis) => circularMean(along, cloud.mass, shape[axis]) ?? 0);
  for (let round = 0; round < 3; round++) {
    const sums = [0, 0, 0, 0];
    visit(cloud, shape, centre, (u, v, w, weight) => {
      sums[0] += weight * u;
      sums[1] += weight * v;
      sums[2] += weight * w;
      sums[3] += weight;
    });
    centre = centre.map((value, axis) => value + (sums[axis] / sums[3] || 0));
  }
  const second = new Float64Array(6);
  visit(cloud, shape, centre, (u, v, w, weight) => {
    second[0] += weight * u * u;
    second[1] += weight * u * v;
    second[2] += weight * u * w;
    second[3] += weight * v * v;
    second[4] += weight * v * w;
    second[5] += weight * w * w;
  });
  const [uu, uv, uw, vv, vw, ww] = second;
  const axes = axesOf([
    [uu, uv, uw],
    [uv, vv, vw],
    [uw, vw, ww],
  ]);
  const skews = transposed(axes).map(([a, b, c]) => {
    let skew = 0;
    visit(cloud, shape, centre, (u, v, w, weight) => {
      const along = a * u + b * v + c * w;
      skew += weight * along * along * along;
    });
    return skew;
  });
  const signs = skews.map((skew) => (skew < 0 ? -1 : 1));
  const signed = (): Matrix => axes.map((row) => row.map((entry, j) => signs[j] * entry));
  if (!mayFlip && isMirror(signed())) signs[argMax(skews.map((skew) => -Math.abs(skew)))] *= -1;
  return { shift: centre, matrix: signed() };
}
