import { argMax, gridOf, type Matrix, roundUp, type Workspace } from '@gsub/support/internal';
import { boxPoints } from '../../ops/window.js';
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
      const values = this.blurred(plane);
      const floor = floors[index];
      for (let i = 0; i < mass.length; i++) mass[i] += Math.max(0, Math.abs(values[i]) - floor);
    }
    const pixelAt = (index: number, axis: number): number =>
      middle[axis] + (index - (side - 1) / 2) * steps[axis];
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
    const offsets = steps.map(() => new Float64Array(side));
    const weights = steps.map(() => new Float64Array(side));
    const moments = (deviation: number): { firsts: number[]; total: number; squares: number } => {
      for (const axis of steps.keys()) {
        const size = side * steps[axis];
        for (let i = 0; i < side; i++) {
          const offset = pixelAt(i, axis) - centre[axis];
          offsets[axis][i] = offset - size * Math.round(offset / size);
          weights[axis][i] = Math.exp(-0.5 * (offsets[axis][i] / deviation) ** 2);
        }
      }
      const sums = { firsts: steps.map(() => 0), total: 0, squares: 0 };
      const [across, window] = [offsets[last], weights[last]];
      for (let r = 0; r < lines.length; r++) {
        let [total, first, second] = [0, 0, 0];
        for (let c = 0; c < side; c++) {
          const value = mass[r * side + c] * window[c];
          total += value;
          first += value * across[c];
          second += value * across[c] * across[c];
        }
        let weight = 1;
        for (let axis = 0; axis < last; axis++) weight *= weights[axis][lines[r][axis]];
        for (let axis = 0; axis < last; axis++) {
          const offset = offsets[axis][lines[r][axis]];
          sums.firsts[axis] += weight * total * offset;
          second += total * offset ** 2;
        }
        sums.firsts[last] += weight * first;
        sums.total += weight * total;
        sums.squares += weight * second;
      }
      return sums;
    };
    for (let round = 0; round < 8; round++) {
      const { firsts, total } = moments(0.7 * radius);
      centre = centre.map((value, axis) => value + (firsts[axis] / total || 0));
    }
    if (centred) {
      const share = Math.min(
        1,
        radius / 4 / Math.hypot(...centre.map((value, axis) => value - middle[axis])),
      );
      centre = centre.map((value, axis) => middle[axis] + share * (value - middle[axis]));
    }
    const { total, squares } = moments(2 * radius);
    return {
      centre,
      mass: steps.reduce((product, step) => product * step, total),
      spread: Math.sqrt(Math.max(0, squares / total - steps.length * this.blur ** 2)) || 0,
    };
  }
}
