import { type Matrix, roundUp, type Workspace } from '@gsub/arrays/internal';
import { channelsOf, gridOf, sizeOf } from '@gsub/support/internal';
import { Differences } from './differences.js';
import { Ramp } from './ramp.js';
import type { Geometry } from './templates.js';
import { Vignette } from './vignette.js';

/** How many of a plane's values its ground is found from. */
const SAMPLED = 1021;

/** An image as planes with the ground at 0. Nothing here knows where the image's edge is, since a view may be shifted. */
export class Foreground {
  readonly planes: readonly Matrix[];
  /** What was taken out of each plane of the last image. */
  readonly grounds: number[] = [];
  private readonly pixels: number;
  /** The places of an image, and of the plane that is being made from it. */
  private readonly image: number;
  private readonly values: number;
  /** Some of that plane's values, and room to sort them. */
  private readonly sample: Differences;
  private readonly spare: Matrix;
  private readonly ramps: readonly Ramp[];
  private readonly vignette?: Vignette;

  constructor(
    private readonly space: Workspace,
    private readonly geometry: Pick<Geometry, 'shape' | 'mix' | 'grounds' | 'removesVignettes'>,
  ) {
    const grid = gridOf(geometry.shape);
    this.planes = geometry.mix.map(() => space.matrix(sizeOf(grid.slice(0, -1)), grid[grid.length - 1]));
    const pixels = sizeOf(grid);
    const roomFor = (channels: number): number => space.matrix(channels * Math.ceil(pixels / 8), 8).at;
    this.pixels = pixels;
    this.image = roomFor(channelsOf(geometry.shape));
    this.values = roomFor(1);
    // A large prime step visits places all over the image, in no pattern that an object could share.
    this.sample = new Differences(space, 1, Math.min(pixels, SAMPLED), (_, i) => [
      this.values + ((i * 7919) % pixels),
    ]);
    this.spare = space.matrix(1, SAMPLED);
    this.ramps = grid.map((_, axis) => new Ramp(space, this.values, grid, axis));
    if (geometry.removesVignettes) this.vignette = new Vignette(space, this.values, grid);
  }

  /** One plane with uneven light taken out, and its ground left in. It lasts until the next call. */
  levelled(image: Float32Array, plane: number): Float32Array {
    this.load(image);
    return this.levelledPlane(plane);
  }

  read(image: Float32Array): void {
    const { space } = this;
    this.load(image);
    for (const [plane, matrix] of this.planes.entries()) {
      const values = this.levelledPlane(plane);
      const { at, columns } = this.sample.fill();
      const rank = Math.round((this.geometry.grounds[plane] ?? 0.5) * (columns - 1));
      const ground = space.kernels.nthLeast(4 * at, columns, rank, 4 * this.spare.at);
      this.grounds[plane] = ground;
      if (ground !== 0) space.kernels.lower(4 * this.values, roundUp(this.pixels, 4), ground);
      space.write(matrix, values);
    }
  }

  private load(image: Float32Array): void {
    const { shape } = this.geometry;
    if (image.length !== sizeOf(shape))
      throw new RangeError(
        `An image of ${shape.join('×')} has ${sizeOf(shape)} values, and not ${image.length}.`,
      );
    this.space.floats.set(image, this.image);
  }

  private levelledPlane(plane: number): Float32Array {
    const { image, pixels } = this;
    const { floats, kernels } = this.space;
    const values = floats.subarray(this.values, this.values + pixels);
    const channels = channelsOf(this.geometry.shape);
    const mix = this.geometry.mix[plane];
    if (channels === 1 && mix[0] === 1) floats.copyWithin(this.values, image, image + pixels);
    else {
      values.fill(0);
      for (let k = 0; k < channels; k++)
        if (mix[k] !== 0)
          kernels.addChannel(4 * this.values, 4 * (image + k), 4 * channels, roundUp(pixels, 4), mix[k]);
    }
    for (const ramp of this.ramps) ramp.remove(values);
    this.vignette?.remove(values);
    return values;
  }
}
