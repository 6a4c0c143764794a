// The length or the area of an object's boundary, and its Euler number.
import { argMax, range } from '@gsub/support/internal';
import type { Patch } from './patch.js';

/** One of each opposite pair of steps to a neighbouring voxel. Those within a slice come first. */
const STEPS = range(13, 14).map((i) => [Math.floor(i / 9) - 1, (Math.floor(i / 3) % 3) - 1, (i % 3) - 1]);
const IN_PLANE = 4;
const SPHERE_RADIUS = 30;

const stretched = (step: readonly number[], stretch: readonly number[]): number[] =>
  step.map((along, axis) => along * stretch[axis]);

const knownShares = new Map<string, number[]>();

/** The share of all directions that is nearest to each step. They are counted over a ball of lattice points, which has the cube's symmetry. */
function sharesOf(stretch: readonly number[]): number[] {
  const known = knownShares.get(String(stretch));
  if (known) return known;
  const units = STEPS.map((step) => stretched(step, stretch)).map((step) =>
    step.map((along) => along / Math.hypot(...step)),
  );
  const counts = new Array<number>(STEPS.length).fill(0);
  const along = range(2 * SPHERE_RADIUS + 1, -SPHERE_RADIUS);
  for (const z of along)
    for (const y of along)
      for (const x of along) {
        if (z * z + y * y + x * x > SPHERE_RADIUS ** 2) continue;
        const cosines = units.map((unit) => Math.abs(unit[0] * z + unit[1] * y + unit[2] * x));
        const best = cosines[argMax(cosines)];
        for (const [i, cosine] of cosines.entries()) if (cosine > best - 1e-9) counts[i]++;
      }
  const total = counts.reduce((a, b) => a + b);
  const shares = counts.map((count) => count / total);
  knownShares.set(String(stretch), shares);
  return shares;
}

/** How often the lines of pixels along a step enter the object. */
function entriesAlong({ sides, mask, own }: Patch, step: readonly number[]): number {
  const offset = (step[0] * sides[1] + step[1]) * sides[2] + step[2];
  let inside = 0;
  for (let i = 0; i < own.length; i++) inside += mask[own[i] - offset];
  return own.length - inside;
}

/** By Crofton's formula: from how often lines in 4 directions, or in a volume 13, cross it. */
export function boundaryOf(patch: Patch): number {
  const { isVolume, stretch } = patch;
  const widthAcross = (step: readonly number[]): number =>
    (entriesAlong(patch, step) * stretch[0] * stretch[1]) / Math.hypot(...stretched(step, stretch));
  if (!isVolume)
    return (Math.PI / IN_PLANE) * STEPS.slice(0, IN_PLANE).reduce((sum, step) => sum + widthAcross(step), 0);
  const shares = sharesOf(stretch);
  return 4 * STEPS.reduce((sum, step, i) => sum + shares[i] * widthAcross(step), 0);
}

/** Corners less edges plus faces, and so on. Widening a mask along an axis marks the ends of its cells along that axis. */
function alternatingCount(mask: Uint8Array, offsets: readonly number[]): number {
  const [offset, ...others] = offsets;
  if (others.length === 0) {
    let runs = 0;
    for (let at = offset; at < mask.length; at++) runs += mask[at] & ~mask[at - offset];
    return runs;
  }
  const widened = mask.slice();
  for (let at = offset; at < mask.length; at++) widened[at] |= mask[at - offset];
  return alternatingCount(widened, others) - alternatingCount(mask, others);
}

/** Pixels that meet at a corner are connected. */
export const eulerNumberOf = ({ sides, mask, isVolume }: Patch): number =>
  alternatingCount(mask, [...(isVolume ? [sides[1] * sides[2]] : []), sides[2], 1]);
