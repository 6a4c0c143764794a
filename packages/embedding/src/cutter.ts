import type { Matrix } from '@gsub/arrays/internal';
import type { Templates } from '@gsub/poses';
import { type Match, Matcher, Resampler } from '@gsub/poses/internal';
import { boxPoints, gridOf } from '@gsub/support/internal';

export type Ignorable = 'size' | 'brightness';

export const TINY = 1e-6;

/** One plane of an object: a channel, or a mixture of channels that repeat one another. */
export interface Patch {
  /** The pixels about the object's centre, with the background at 0. They last until the next object is cut. */
  readonly values: Matrix;
  /** The object's typical value. */
  readonly height: number;
  /** The sum of the values' sizes, and the root of the sum of their squares. */
  readonly sum: number;
  readonly norm: number;
  /** From −1 for an object that is darker than its background, to 1 for one that is brighter. */
  readonly polarity: number;
}

/** What every block of features is measured on. */
export interface Cutout {
  readonly match: Match;
  readonly patches: readonly Patch[];
  /** The file's pixels to one of the image's. */
  readonly scale: number;
}

/** Matches an image to the templates, and cuts its object out. */
export class Cutter {
  readonly matcher: Matcher;
  /** Of each patch. */
  readonly side: number;
  /** The image's pixels to one of a patch's. */
  readonly step: number;
  private readonly resampler: Resampler;
  private readonly buffers: readonly Matrix[];
  /** The address of each pixel's weight, or 0. */
  private readonly fade: number = 0;
  private readonly sums: Matrix;

  constructor(
    readonly templates: Templates,
    readonly ignore: readonly Ignorable[],
  ) {
    this.matcher = new Matcher(templates);
    const { space } = this.matcher;
    const { shape, reach, radius, noises, centred, mix } = templates;
    const grid = gridOf(shape);
    const width = Math.min(2 * reach, Math.max(...grid));
    const side = width <= 36 && !ignore.includes('size') ? 32 : grid.length === 2 ? 64 : 48;
    this.side = side;
    this.step = side === 32 ? 1 : Math.max(ignore.includes('size') ? 0 : 1, width / side);
    this.resampler = new Resampler(space, grid, side);
    this.buffers = mix.map(() => space.matrix(side ** (grid.length - 1), side));
    this.sums = space.matrix(1, 4);
    const edge = Math.min(side / 2 + 1, (centred ? 1.2 * radius : reach + 1) / this.step);
    const distance = (point: number[]): number => Math.hypot(...point.map((i) => i - (side - 1) / 2));
    if (centred || noises.some((noise) => noise > 0))
      this.fade = space.table(
        Float32Array.from(boxPoints(grid.map(() => side)), (point) =>
          Math.max(0, Math.min(1, (edge - distance(point)) / 3)),
        ),
      );
  }

  cut(view: Float32Array, scale: number): Cutout {
    const { matcher, resampler } = this;
    const { space } = matcher;
    const match = matcher.match(view);
    const step = this.step * match.zoom;
    const isWhole = this.step === 1 && !this.ignore.includes('size');
    const centre = isWhole ? match.centre.map((value) => Math.floor(value) + 0.5) : match.centre;
    resampler.aim({ centre, steps: centre.map(() => step), blur: isWhole ? 0 : Math.max(0.45, 0.45 * step) });
    const patches = this.buffers.map((values, plane): Patch => {
      resampler.apply(matcher.foreground.planes[plane], values);
      space.kernels.powerSums(4 * values.at, this.fade, values.rows * values.columns, 4 * this.sums.at);
      const sums = space.view(this.sums);
      const [sum, squares, cubes] = [1, 2, 3].map((power) => sums[power - 1] + TINY ** power);
      return { values, height: cubes / squares, sum, norm: Math.sqrt(squares), polarity: sums[3] / cubes };
    });
    return { match, patches, scale };
  }
}
