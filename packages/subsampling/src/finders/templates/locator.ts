import { argMax, type Matrix, roundUp, type Workspace } from '@gsub/support/internal';
import { Resampler } from './resampler.js';
import type { Geometry } from './templates.js';

export interface Place {
  /** The object's row and column. */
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
  private readonly coarse: Matrix;
  private readonly mass: Matrix;

  constructor(
    private readonly space: Workspace,
    private readonly geometry: Pick<Geometry, 'shape' | 'centred' | 'radius' | 'floors'>,
  ) {
    const { shape, radius } = geometry;
    const sizes = shape.slice(0, 2);
    const side = Math.max(16, Math.min(64, roundUp((6 * Math.max(...sizes)) / radius, 8)));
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
    this.widen = new Resampler(space, [side, side], side).aim({
      centre: [(side - 1) / 2, (side - 1) / 2],
      steps: [1, 1],
      blur,
    });
    this.coarse = space.matrix(side, side);
    this.mass = space.matrix(side, side);
  }

  /** A plane on the coarse grid. It lasts until the next call. */
  blurred(plane: Matrix): Float32Array {
    this.coarsen.apply(plane, this.coarse);
    return this.space.view(this.coarse);
  }

  locate(planes: readonly Matrix[]): Place {
    const { side, steps, middle, space } = this;
    const { centred, radius, floors } = this.geometry;
    const mass = space.view(this.mass).fill(0);
    for (const [index, plane] of planes.entries()) {
      const values = this.blurred(plane);
      const floor = floors[index];
      for (let i = 0; i < mass.length; i++) mass[i] += Math.max(0, Math.abs(values[i]) - floor);
    }
    const pixelAt = (index: number, axis: number): number =>
      middle[axis] + (index - (side - 1) / 2) * steps[axis];
    let centre = middle;
    if (centred) {
      for (let i = 0; i < mass.length; i++) {
        const distance = Math.sqrt(
          (pixelAt(Math.floor(i / side), 0) - middle[0]) ** 2 + (pixelAt(i % side, 1) - middle[1]) ** 2,
        );
        mass[i] *= Math.max(0, Math.min(1, 6 - (5 * distance) / radius));
      }
    } else {
      this.widen.apply(this.mass, this.coarse);
      const peak = argMax(space.view(this.coarse));
      centre = [pixelAt(Math.floor(peak / side), 0), pixelAt(peak % side, 1)];
    }
    const offsets = [new Float64Array(side), new Float64Array(side)];
    const weights = [new Float64Array(side), new Float64Array(side)];
    const moments = (deviation: number): number[] => {
      for (const axis of [0, 1]) {
        const size = side * steps[axis];
        for (let i = 0; i < side; i++) {
          const offset = pixelAt(i, axis) - centre[axis];
          offsets[axis][i] = offset - size * Math.round(offset / size);
          weights[axis][i] = Math.exp(-0.5 * (offsets[axis][i] / deviation) ** 2);
        }
      }
      const sums = [0, 0, 0, 0];
      const [across, window] = [offsets[1], weights[1]];
      for (let r = 0; r < side; r++) {
        let [total, first, second] = [0, 0, 0];
        for (let c = 0; c < side; c++) {
          const value = mass[r * side + c] * window[c];
          total += value;
          first += value * across[c];
          second += value * across[c] * across[c];
        }
        sums[0] += weights[0][r] * total * offsets[0][r];
        sums[1] += weights[0][r] * first;
        sums[2] += weights[0][r] * total;
        sums[3] += weights[0][r] * (second + total * offsets[0][r] ** 2);
      }
      return sums;
    };
    for (let round = 0; round < 8; round++) {
      const sums = moments(0.7 * radius);
      centre = centre.map((value, axis) => value + (sums[axis] / sums[2] || 0));
    }
    if (centred) {
      const share = Math.min(1, radius / 4 / Math.hypot(centre[0] - middle[0], centre[1] - middle[1]));
      centre = centre.map((value, axis) => middle[axis] + share * (value - middle[axis]));
    }
    const [, , total, squares] = moments(2 * radius);
    return {
      centre,
      mass: total * steps[0] * steps[1],
      spread: Math.sqrt(Math.max(0, squares / total - 2 * this.blur ** 2)) || 0,
    };
  }
}
