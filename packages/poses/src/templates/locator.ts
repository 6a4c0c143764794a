import { type Matrix, roundUp, type Workspace } from '@gsub/arrays/internal';
import { argMax, boxPoints, gridOf } from '@gsub/support/internal';
import { Resampler } from './resampler.js';
import type { Geometry } from './templates.js';

export interface Place {
  /** The object's place along each axis. */
  readonly centre: readonly number[];
  /** Its root mean square radius in pixels, and the sum of what stands out. Both are 0 for a blank image. */
  readonly spread: number;
  readonly mass: number;
}

/** Finds a rough centre on a coarse grid: the peak of a wide blur of what stands out, then mean shift. */
export class Locator {
  private readonly side: number;
  private readonly steps: readonly number[];
  private readonly middle: readonly number[];
  private readonly blur: number;
  private readonly coarsen: Resampler;
  private readonly widen: Resampler;
  /** The place of each row of the coarse grid, along all axes but the last. */
  private readonly lines: readonly number[][];
  private readonly coarse: Matrix;
  private readonly mass: Matrix;
  /** For each axis, [2, side]: each point's weight, and its offset from the centre. */
  private readonly windows: readonly Float64Array[];
  /** Float64s: the last axis's window, and the rows' moments under it. */
  private readonly window: Matrix;
  private readonly ofRows: Matrix;

  constructor(
    private readonly space: Workspace,
    private readonly geometry: Pick<Geometry, 'shape' | 'centred' | 'radius' | 'floors'>,
  ) {
    const { shape, radius } = geometry;
    const sizes = gridOf(shape);
    const side = Math.max(
      16,
      Math.min(sizes.length === 2 ? 64 : 32, roundUp((6 * Math.max(...sizes)) / radius, 8)),
    );
    this.side = side;
    this.steps = sizes.map((size) => size / side);
    this.middle = sizes.map((size) => (size - 1) / 2);
    this.blur = Math.max(0.6, radius / 8, 0.6 * Math.max(...this.steps));
    this.coarsen = new Resampler(space, sizes, side).aim({
      centre: this.middle,
      steps: this.steps,
      blur: this.blur,
    });
    const blur = Math.max(0.6, radius / 3 / Math.max(...this.steps));
    this.widen = new Resampler(
      space,
      sizes.map(() => side),
      side,
    ).aim({
      centre: sizes.map(() => (side - 1) / 2),
      steps: sizes.map(() => 1),
      blur,
    });
    this.lines = boxPoints(sizes.slice(1).map(() => side));
    this.coarse = space.matrix(this.lines.length, side);
    this.mass = space.matrix(this.lines.length, side);
    this.windows = sizes.map(() => new Float64Array(2 * side));
    this.window = space.matrix(4, side);
    this.ofRows = space.matrix(6, this.lines.length);
  }

  /** A plane on the coarse grid. It lasts until the next call. */
  blurred(plane: Matrix): Float32Array {
    this.coarsen.apply(plane, this.coarse);
    return this.space.view(this.coarse);
  }

  locate(planes: readonly Matrix[]): Place {
    const { side, steps, middle, space, lines } = this;
    const { centred, radius, floors } = this.geometry;
    const mass = space.view(this.mass).fill(0);
    for (const [index, plane] of planes.entries()) {
      this.coarsen.apply(plane, this.coarse);
      space.kernels.addExcess(4 * this.mass.at, 4 * this.coarse.at, mass.length, floors[index]);
    }
    const pixelAt = (index: number, axis: number): number => this.pixelAt(index, axis);
    const last = steps.length - 1;
    let centre = middle;
    if (centred) {
      for (const [r, line] of lines.entries()) {
        const square = line.reduce((sum, i, axis) => sum + (pixelAt(i, axis) - middle[axis]) ** 2, 0);
        for (let c = 0; c < side; c++) {
          const distance = Math.sqrt(square + (pixelAt(c, last) - middle[last]) ** 2);
          mass[r * side + c] *= Math.max(0, Math.min(1, 6 - (5 * distance) / radius));
        }
      }
    } else {
      this.widen.apply(this.mass, this.coarse);
      const peak = argMax(space.view(this.coarse));
      centre = [...lines[Math.floor(peak / side)], peak % side].map(pixelAt);
    }
    for (let round = 0; round < 8; round++) {
      const { firsts, total } = this.moments(centre, 0.7 * radius);
      centre = centre.map((value, axis) => value + (firsts[axis] / total || 0));
    }
    if (centred) {
      const share = Math.min(
        1,
        radius / 4 / Math.hypot(...centre.map((value, axis) => value - middle[axis])),
      );
      centre = centre.map((value, axis) => middle[axis] + share * (value - middle[axis]));
    }
    const { total, squares } = this.moments(centre, 2 * radius);
    return {
      centre,
      mass: steps.reduce((product, step) => product * step, total),
      spread: Math.sqrt(Math.max(0, squares / total - steps.length * this.blur ** 2)) || 0,
    };
  }

  private pixelAt(index: number, axis: number): number {
    return this.middle[axis] + (index - (this.side - 1) / 2) * this.steps[axis];
  }

  /** The mass under a Gaussian window about `centre`, its first moment along each axis, and its second moment. */
  private moments(
    centre: readonly number[],
    deviation: number,
  ): { total: number; firsts: Float64Array; squares: number } {
    const { space, side, steps, lines, windows, window, ofRows } = this;
    const last = steps.length - 1;
    for (let axis = 0; axis <= last; axis++) {
      const size = side * steps[axis];
      for (let i = 0; i < side; i++) {
        const direct = this.pixelAt(i, axis) - centre[axis];
        const offset = direct - size * Math.round(direct / size);
        const deviations = offset / deviation;
        windows[axis][i] = Math.exp(-0.5 * (deviations * deviations));
        windows[axis][side + i] = offset;
      }
    }
    const rows = lines.length;
    space.doubles(window).set(windows[last]);
    space.kernels.rowMoments(4 * ofRows.at, 4 * this.mass.at, rows, side, 4 * window.at);
    const sums = space.doubles(ofRows);
    const firsts = new Float64Array(steps.length);
    let total = 0;
    let squares = 0;
    for (let r = 0; r < rows; r++) {
      const sum = sums[r];
      let second = sums[2 * rows + r];
      let weight = 1;
      for (let axis = 0; axis < last; axis++) weight *= windows[axis][lines[r][axis]];
      for (let axis = 0; axis < last; axis++) {
        const offset = windows[axis][side + lines[r][axis]];
        firsts[axis] += weight * sum * offset;
        second += sum * (offset * offset);
      }
      firsts[last] += weight * sums[rows + r];
      total += weight * sum;
      squares += weight * second;
    }
    return { total, firsts, squares };
  }
}
