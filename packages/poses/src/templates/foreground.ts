import type { Matrix, Workspace } from '@gsub/arrays/internal';
import { channelsOf, gridOf, sizeOf } from '@gsub/support/internal';
import { Ramp } from './ramp.js';
import type { Geometry } from './templates.js';
import { Vignette } from './vignette.js';

// Loops over all pixels are functions of their own, which the engine compiles to tighter code.

function addChannel(
  sum: Float32Array,
  image: Float32Array,
  channel: number,
  channels: number,
  weight: number,
): void {
  for (let i = 0, at = channel, end = sum.length; i < end; i++, at += channels) sum[i] += weight * image[at];
}

function subtract(values: Float32Array, level: number): void {
  for (let i = 0, end = values.length; i < end; i++) values[i] -= level;
}

/** An image as planes with the ground at 0. Nothing here knows where the image's edge is, since a view may be shifted. */
export class Foreground {
  readonly planes: readonly Matrix[];
  /** What was taken out of each plane of the last image. */
  readonly grounds: number[] = [];
  private readonly values: Float32Array;
  /** Some of a plane's values, and room to sort them. */
  private readonly sample: Matrix;
  /** Where the sample is taken. */
  private readonly sampled: Int32Array;
  private readonly ramps: readonly Ramp[];
  private readonly vignette?: Vignette;

  constructor(
    private readonly space: Workspace,
    private readonly geometry: Pick<Geometry, 'shape' | 'mix' | 'grounds' | 'removesVignettes'>,
  ) {
    const grid = gridOf(geometry.shape);
    this.planes = geometry.mix.map(() => space.matrix(sizeOf(grid.slice(0, -1)), grid[grid.length - 1]));
    this.values = new Float32Array(sizeOf(grid));
    this.sample = space.matrix(2, Math.min(sizeOf(grid), 1021));
    // A large prime step visits places all over the image, in no pattern that an object could share.
    this.sampled = Int32Array.from({ length: this.sample.columns }, (_, i) => (i * 7919) % sizeOf(grid));
    this.ramps = grid.map((_, axis) => new Ramp(space, grid, axis));
    if (geometry.removesVignettes) this.vignette = new Vignette(space, grid);
  }

  /** One plane with uneven light taken out, and its ground left in. It lasts until the next call. */
  levelled(image: Float32Array, plane: number): Float32Array {
    const { values } = this;
    const channels = channelsOf(this.geometry.shape);
    const mix = this.geometry.mix[plane];
    if (channels === 1 && mix[0] === 1) values.set(image);
    else {
      values.fill(0);
      for (let k = 0; k < channels; k++) if (mix[k] !== 0) addChannel(values, image, k, channels, mix[k]);
    }
    for (const ramp of this.ramps) ramp.remove(values);
    this.vignette?.remove(values);
    return values;
  }

  read(image: Float32Array): void {
    const { sample, sampled, space } = this;
    for (const [plane, matrix] of this.planes.entries()) {
      const values = this.levelled(image, plane);
      const { floats } = space;
      for (let i = 0; i < sampled.length; i++) floats[sample.at + i] = values[sampled[i]];
      const rank = Math.round((this.geometry.grounds[plane] ?? 0.5) * (sampled.length - 1));
      const ground = space.kernels.nthLeast(
        4 * sample.at,
        sampled.length,
        rank,
        4 * (sample.at + sample.stride),
      );
      this.grounds[plane] = ground;
      if (ground !== 0) subtract(values, ground);
      space.write(matrix, values);
    }
  }
}
