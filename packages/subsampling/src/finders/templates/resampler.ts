import type { Matrix, Workspace } from '@gsub/support/internal';

export interface Window {
  /** Where the middle of the result lies in the plane. */
  readonly centre: readonly number[];
  /** The plane's pixels to one of the result's, along each axis. */
  readonly steps: readonly number[];
  /** The deviation of a Gaussian blur, in the plane's pixels. 0 takes the nearest pixel. */
  readonly blur: number;
}

/** Blurs, shifts and scales a periodic plane at once, as A·X·B. What is over half a period from the centre is 0. */
export class Resampler {
  private readonly down: Matrix;
  private readonly across: Matrix;
  private readonly half: Matrix;

  constructor(
    private readonly space: Workspace,
    [height, width]: readonly number[],
    private readonly side: number,
  ) {
    this.down = space.matrix(side, height);
    this.across = space.matrix(width, side);
    this.half = space.matrix(side, width);
  }

  aim({ centre, steps, blur }: Window): this {
    const { down, across } = this;
    this.weigh(this.space.view(down), down.stride, 1, down.columns, centre[0], steps[0], blur);
    this.weigh(this.space.view(across), 1, across.stride, across.rows, centre[1], steps[1], blur);
    return this;
  }

  /** `to` is side × side, and may be `from`. */
  apply(from: Matrix, to: Matrix): void {
    this.space.multiply(this.down, from, this.half);
    this.space.multiply(this.half, this.across, to);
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
