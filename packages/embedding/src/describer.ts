import { dot } from '@gsub/analysis/internal';
import type { Templates } from '@gsub/subsampling';
import {
  anchorOf,
  boxPoints,
  exactPart,
  type Match,
  Matcher,
  PARTS,
  Resampler,
  RINGS,
  type Sampler,
} from '@gsub/subsampling/internal';
import { gridOf, type Matrix, range } from '@gsub/support/internal';
import { PlaneTexture } from './plane-texture.js';
import { VolumeTexture } from './volume-texture.js';

export type Ignorable = 'size' | 'brightness';

/** An object's measurements, before they are weighed against one another. */
export interface Description {
  readonly match: Match;
  readonly texture: readonly number[];
  readonly size: readonly number[];
}

const TINY = 1e-6;

/** For values and for edges: the power at each angular frequency, and the mean in each ring. */
function powersOf(spectrum: Float32Array, { rows, frequencies }: Sampler, plane: number): number[] {
  const count = frequencies[frequencies.length - 1] + 1;
  const powers = new Float64Array(2 * count);
  const first = plane * PARTS * RINGS;
  for (const [line, frequency] of frequencies.entries())
    for (let i = 0; i < PARTS * RINGS; i++)
      powers[(i < RINGS ? 0 : count) + frequency] += spectrum[line * rows + first + i] ** 2;
  return [...powers.map((power) => Math.log(power + 1e-4)), ...spectrum.subarray(first, first + 2 * RINGS)];
}

/** Measures images, one at a time. */
export class Describer {
  readonly matcher: Matcher;

  private readonly step: number;
  private readonly cut: Resampler;
  private readonly patches: readonly Matrix[];
  private readonly texture: PlaneTexture | VolumeTexture;
  /** The address of each pixel's weight, or 0. */
  private readonly fade: number = 0;
  private readonly sums: Matrix;

  constructor(
    templates: Templates,
    private readonly ignore: readonly Ignorable[],
  ) {
    this.matcher = new Matcher(templates);
    const { space } = this.matcher;
    const { shape, reach, radius, noises, centred, mix } = templates;
    const grid = gridOf(shape);
    const width = Math.min(2 * reach, Math.max(...grid));
    const side = width <= 36 && !ignore.includes('size') ? 32 : grid.length === 2 ? 64 : 48;
    this.step = side === 32 ? 1 : Math.max(ignore.includes('size') ? 0 : 1, width / side);
    this.cut = new Resampler(space, grid, side);
    this.patches = mix.map(() => space.matrix(side ** (grid.length - 1), side));
    this.texture = new (grid.length === 2 ? PlaneTexture : VolumeTexture)(space, side);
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

  /** The view of an image that all its moved copies share. */
  anchored(image: Float32Array): Float32Array {
    const { motions, templates } = this.matcher;
    return anchorOf(exactPart(motions), image, 'grid', templates.centred).view;
  }

  /** `scale` is the file's pixels to one of the image's. */
  describe(view: Float32Array, scale: number): Description {
    const { matcher, fade, patches } = this;
    const match = matcher.match(view);
    const step = this.step * match.zoom;
    const isWhole = this.step === 1 && !this.ignore.includes('size');
    const centre = isWhole ? match.centre.map((value) => Math.floor(value) + 0.5) : match.centre;
    this.cut.aim({ centre, steps: centre.map(() => step), blur: isWhole ? 0 : Math.max(0.45, 0.45 * step) });
    const strengths: number[][] = [];
    const texture = patches.flatMap((patch, plane) => {
      this.cut.apply(matcher.foreground.planes[plane], patch);
      matcher.space.kernels.powerSums(4 * patch.at, fade, patch.rows * patch.columns, 4 * this.sums.at);
      const sums = matcher.space.view(this.sums);
      const [sizes, squares, cubes] = [1, 2, 3].map((power) => sums[power - 1] + TINY ** power);
      const signed = sums[3];
      const height = cubes / squares;
      const found = this.texture.of(patch, height + 1e-4);
      strengths.push([height, sizes, Math.sqrt(squares)].map(Math.log).concat(found.strengths));
      return [signed / cubes, ...found.shapes, ...powersOf(match.spectrum, matcher.sampler, plane)];
    });
    // Without brightness, each strength counts against the first plane's height.
    const base = this.ignore.includes('brightness') ? strengths[0][0] : 0;
    const area = match.mass / Math.exp(strengths[0][0]);
    const size = this.ignore.includes('size')
      ? []
      : [scale, scale * (match.spread + 1), scale * (area + 1) ** (1 / centre.length)].map(Math.log);
    return {
      match,
      size,
      texture: [...texture, ...strengths.flat().map((value) => value - base), ...this.overlaps()],
    };
  }

  /** The correlation of each pair of planes, as of two stains. */
  private overlaps(): number[] {
    const planes = this.patches.map((patch) => this.matcher.space.view(patch));
    const product = (a: number, b: number): number => dot(planes[a], planes[b]);
    return range(planes.length).flatMap((a) =>
      range(a).map((b) => product(a, b) / (Math.sqrt(product(a, a) * product(b, b)) + TINY)),
    );
  }
}
