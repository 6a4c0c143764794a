// Objects with close embeddings may be copies of one picture, or only look alike. Their pixels tell which: a copy has the
// other's fine detail, down to its noise.
import { quantile } from '@gsub/support/internal';
import type { Duplicates } from '../content.js';
import { aligned, alignedTo, bestOf, poseLike, viewFrom } from '../tiles/frames.js';
import type { Framing, Posed, Tile } from '../tiles/tile.js';

/** Among plankton, different animals stay below this, and most copies that were rotated or compressed again pass it. */
const LEAST_LIKENESS = 0.85;
/** Less detail than this, in levels of 255, is none. */
const FLAT = 1;
/** Each takes some milliseconds. */
const MOST_COMPARISONS = 300;
/** Rounds of nudging the pose, in pixels. A degree at the rim is about a quarter of one. */
const NUDGES = [1, 0.5, 0.5, 0.25, 0.25];

function fitted(posed: Posed, target: Tile, other: Posed, framing: Framing): Tile {
  const { tile } = posed;
  if (tile.depth) return alignedTo(posed, other, framing);
  let pose = poseLike(posed, other, framing);
  for (const nudge of NUDGES)
    for (const [axis, size] of [nudge, nudge, framing.turns === 'none' ? 0 : 4 * nudge].entries())
      pose = bestOf(
        [0, -size, size].map((by) => pose.with(axis, pose[axis] + by)),
        tile,
        target,
        framing.crop,
      );
  return viewFrom(tile, pose, framing.crop);
}

/** Each value less the mean of its four neighbours within its slice. */
function detailOf({ width, planes }: Tile): number[] {
  return planes.flatMap((plane) =>
    Array.from(plane.subarray(width, -width), (value, i) =>
      i % width === 0 || i % width === width - 1
        ? 0
        : value - (plane[i] + plane[i + width - 1] + plane[i + width + 1] + plane[i + 2 * width]) / 4,
    ),
  );
}

/** An outline is much the same in two look-alikes, and must not outweigh the rest. */
function tempered(detail: number[]): number[] {
  const sizes = detail.map(Math.abs).filter((size) => size > FLAT);
  const most = sizes.length > 0 ? quantile(sizes, 0.75) : FLAT;
  return detail.map((value) => Math.max(-most, Math.min(most, value)));
}

/** It is 1 where both are 0. */
function correlation([a, b]: number[][]): number {
  const dot = (x: number[], y: number[]): number => x.reduce((sum, value, i) => sum + value * y[i], 1e-6);
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}

/** How well two objects' fine detail agrees, where they fit best. Both the strong and the faint must. */
export function likenessOf(posed: Posed, other: Posed, framing: Framing): number {
  const target = aligned(other, framing);
  const details = [fitted(posed, target, other, framing), target].map(detailOf);
  return Math.min(correlation(details), correlation(details.map(tempered)));
}

export interface Comparing {
  readonly framing: Framing;
  posed(object: number): Posed;
  /** Whether two have the very same embedding, as copies that were moved by whole pixels do. */
  areEqual(a: number, b: number): boolean;
}

/** Each group becomes its sets of copies, and a group of look-alikes with one member of each set. */
export function sortedOut(
  groups: readonly (readonly number[])[],
  { framing, posed, areEqual }: Comparing,
): Duplicates[] {
  let comparisons = 0;
  const areCopies = (a: number, b: number): boolean =>
    areEqual(a, b) ||
    (comparisons++ < MOST_COMPARISONS && likenessOf(posed(a), posed(b), framing) >= LEAST_LIKENESS);
  return groups.flatMap((group) => {
    const sets: number[][] = [];
    for (const object of group) {
      const own = sets.slice(-8).find(([first]) => areCopies(object, first));
      if (own) own.push(object);
      else sets.push([object]);
    }
    return [
      ...sets.map((members) => ({ count: members.length, members, areCopies: true })),
      { count: sets.length, members: sets.map(([first]) => first), areCopies: false },
    ].filter(({ count }) => count > 1);
  });
}
