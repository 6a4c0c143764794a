// Pictures that stand for many objects.

import { principalAxes, squaredDistance } from '@gsub/analysis/internal';
import { dot, meanOf } from '@gsub/arrays/internal';
import { nthLeast, range, spaced } from '@gsub/support/internal';
import { takeRows } from '../jobs/batches.js';
import type { With } from '../kinds/network.js';

const TYPICAL = 12;
const QUANTILES = [0.02, 0.12, 0.3, 0.5, 0.7, 0.88, 0.98];

/** The objects in each of `count` groups. */
export function membersOf(groups: Int32Array, count: number): number[][] {
  const members = range(count).map((): number[] => []);
  for (const [object, group] of groups.entries()) members[group]?.push(object);
  return members;
}

/** A spread of those that are nearer to the middle than half the others. */
export function typicalOf(vectors: readonly Float32Array[], members: readonly number[]): number[] {
  if (members.length === 0) return [];
  const some = spaced(members, 2000);
  const centre = meanOf(some.map((object) => vectors[object]));
  const ranked = some
    .map((object) => [squaredDistance(vectors[object], centre), object])
    .sort((a, b) => a[0] - b[0]);
  return spaced(ranked.slice(0, Math.max(TYPICAL, ranked.length / 2)), TYPICAL).map(([, object]) => object);
}

/** The decoder's pictures along the codes' principal components. */
export async function modesOf(
  network: With<'drawAligned'>,
  all: readonly Float32Array[],
  most: number,
): Promise<{ share: number; images: Float32Array[] }[]> {
  const codes = spaced(all, 5000);
  const centre = meanOf(codes);
  const { values, vectors } = principalAxes(codes, centre);
  const total = values.reduce((a, b) => a + b);
  const modes = [];
  for (const [mode, axis] of vectors.slice(0, most).entries()) {
    if (!(total > 1e-10 && values[mode] > 0.005 * total)) break;
    const places = Float32Array.from(codes, (code) => dot(code, axis) - dot(centre, axis));
    const steps = QUANTILES.map((share) => nthLeast(places, Math.round(share * (places.length - 1))));
    const images = await takeRows(
      network.drawAligned(steps.map((step) => centre.map((value, i) => value + step * axis[i]))),
    );
    modes.push({ share: values[mode] / total, images });
  }
  return modes;
}
