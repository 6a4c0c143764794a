// An object's outlines at several heights. Each pixel is inside by degrees, so that nothing here jumps.
import type { Matrix, Workspace } from '@gsub/arrays/internal';
import { range } from '@gsub/support/internal';

const LEVELS = [0.1, 0.35, 0.7, 1.1];
const SOFTNESS = 0.15;
const DIRECTIONS = 32;
const STEP = (2 * Math.PI) / DIRECTIONS;

/** The lowest levels also get their convex hull. */
const HULLS = 2;

export const OUTLINE_NAMES: readonly string[] = LEVELS.flatMap((_, index) =>
  [
    'area',
    'raggedness',
    'euler',
    ...(index < HULLS ? ['solidity', 'length', 'aspect', 'hull_elongation'] : []),
  ].map((name) => `outline${index}_${name}`),
);

/** The convex hull's solidity, length, aspect and roundness, from how far the object reaches in each direction. */
function hull(reach: Float32Array, area: number): number[] {
  const [cos, sin] = [Math.cos(STEP), Math.sin(STEP)];
  let [enclosed, longest, shortest, total] = [0, 0, Infinity, 0];
  for (let d = 0; d < DIRECTIONS; d++) {
    const a = reach[d] + 0.5;
    const b = reach[(d + 1) % DIRECTIONS] + 0.5;
    const width = a + reach[(d + DIRECTIONS / 2) % DIRECTIONS] + 0.5;
    enclosed += (2 * a * b - (a * a + b * b) * cos) / (2 * sin);
    longest = Math.max(longest, width);
    shortest = Math.min(shortest, width);
    total += width / DIRECTIONS;
  }
  enclosed = Math.max(1, enclosed);
  return [area / enclosed, longest, shortest / longest, total ** 2 / enclosed].map(Math.log);
}

export class Outlines {
  private readonly inside: number;
  private readonly directions: number;
  private readonly result: Matrix;

  constructor(
    private readonly space: Workspace,
    private readonly side: number,
  ) {
    // The kernel reads above the first row, so the buffer starts with two rows of zeros.
    const margin = 2 * side;
    const buffer = space.matrix(side + 2, side);
    this.inside = Float32Array.BYTES_PER_ELEMENT * (buffer.at + margin);
    const waves = [Math.cos, Math.sin].flatMap((wave) => range(DIRECTIONS).map((d) => wave(d * STEP)));
    this.directions = space.table(Float32Array.from(waves));
    this.result = space.matrix(1, DIRECTIONS);
  }

  /** `height` is the object's typical value. */
  of(patch: Matrix, height: number): number[] {
    const { space, side, inside, result } = this;
    const found = space.view(result);
    return LEVELS.flatMap((level, index) => {
      space.kernels.outline(
        4 * patch.at,
        inside,
        side,
        1 / (height * SOFTNESS),
        0.5 - level / SOFTNESS,
        4 * result.at,
      );
      const [area, perimeter] = [found[0] + 1, found[1] + 1];
      const own = [Math.log(area), Math.log(perimeter / Math.sqrt(area)), Math.asinh(found[2])];
      if (index >= HULLS) return own;
      space.kernels.reaches(inside, side, this.directions, 4 * result.at);
      return [...own, ...hull(found, area)];
    });
  }
}
