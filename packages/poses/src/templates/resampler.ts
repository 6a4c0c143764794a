import type { Matrix, Workspace } from '@gsub/arrays/internal';
import { sizeOf } from '@gsub/support/internal';

export interface Window {
  /** Where the middle of the result lies in the plane. */
  readonly centre: readonly number[];
  /** The plane's pixels to one of the result's, along each axis. */
  readonly steps: readonly number[];
  /** The deviation of a Gaussian blur, in the plane's pixels. 0 takes the nearest pixel. */
  readonly blur: number;
}

/** Blurs, shifts and scales a periodic plane at once, with a product along each axis. What is over half a period from the centre is 0. */
export class Resampler {
  /** For each axis but the last: its weights, and the plane once they are applied. */
  private readonly passes: readonly { weights: Matrix; result: Matrix }[];
  private readonly across: Matrix;

  /** A plane of a volume has its slices one below another. */
  constructor(
    private readonly space: Workspace,
    grid: readonly number[],
    private readonly side: number,
  ) {
    const width = grid[grid.length - 1];
    this.passes = grid.slice(0, -1).map((size, axis) => ({
      weights: space.matrix(side, size),
      result: space.matrix((side ** (axis + 1) + 4) * sizeOf(grid.slice(axis + 1, -1)), width),
    }));
    this.across = space.matrix(width, side);
  }

  aim({ centre, steps, blur }: Window): this {
    const { space, passes, across } = this;
    for (const [axis, { weights }] of passes.entries())
      this.weigh(space.view(weights), weights.stride, 1, weights.columns, centre[axis], steps[axis], blur);
    this.weigh(
      space.view(across),
      1,
      across.stride,
      across.rows,
      centre[passes.length],
      steps[passes.length],
      blur,
    );
    return this;
  }

  /** `to` has `side` points along each axis, and may be `from`. */
  apply(from: Matrix, to: Matrix): void {
    const { space, side } = this;
    let current = from;
    for (const [axis, { weights, result }] of this.passes.entries()) {
      const blocks = side ** axis;
      const stride = (current.rows * current.stride) / (blocks * weights.columns);
      const part = (at: number, rows: number, block: number): Matrix => ({
        at: at + block * rows * stride,
        rows,
        columns: stride,
        stride,
      });
      for (let block = 0; block < blocks; block++)
        space.multiply(weights, part(current.at, weights.columns, block), part(result.at, side, block));
      current = { ...result, rows: (current.rows / weights.columns) * side };
    }
    space.multiply(current, this.across, to);
  }

  private weigh(
    weights: Float32Array,
    outStride: number,
    inStride: number,
    size: number,
    centre: number,
    step: number,
    blur: number,
  ): void {
    weights.fill(0);
    for (let i = 0; i < this.side; i++) {
      const offset = (i - (this.side - 1) / 2) * step;
      if (Math.abs(offset) > size / 2) continue;
      const place = centre + offset;
      const first = blur > 0 ? Math.ceil(place - 3.5 * blur) : Math.round(place);
      const last = blur > 0 ? Math.floor(place + 3.5 * blur) : first;
      const rate = blur > 0 ? -0.5 / blur ** 2 : 0;
      // Each weight of a Gaussian is the one before times a ratio, which itself falls by a fixed factor.
      let weight = Math.exp(rate * (first - place) ** 2);
      let ratio = Math.exp(rate * (2 * (first - place) + 1));
      const fall = Math.exp(2 * rate);
      let sum = 0;
      for (
        let j = first, at = ((first % size) + size) % size;
        j <= last;
        j++, at = at + 1 === size ? 0 : at + 1
      ) {
        weights[i * outStride + at * inStride] += weight;
        sum += weight;
        weight *= ratio;
        ratio *= fall;
      }
      for (
        let j = first, at = ((first % size) + size) % size;
        j <= last && j < first + size;
        j++, at = at + 1 === size ? 0 : at + 1
      )
        weights[i * outStride + at * inStride] /= sum;
    }
  }
}
