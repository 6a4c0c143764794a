import { dot } from '@gsub/analysis/internal';
import type { Templates } from '@gsub/subsampling';
import {
  anchorOf,
  exactPart,
  FREQUENCIES,
  type Match,
  Matcher,
  PARTS,
  Resampler,
  RINGS,
} from '@gsub/subsampling/internal';
import { type Matrix, range } from '@gsub/support/internal';
import { Outlines } from './outline.js';
import { Scattering } from './scattering.js';
import { SCALES } from './wavelets.js';

export type Ignorable = 'size' | 'brightness';

/** An object's measurements, before they are weighed against one another. */
export interface Description {
  readonly match: Match;
  readonly texture: readonly number[];
  readonly size: readonly number[];
}

const TINY = 1e-6;

/** For values and for edges: the power at each angular frequency, and the mean in each ring. */
function powersOf(spectrum: Float32Array, plane: number): number[] {
  const rows = spectrum.length / (2 * FREQUENCIES);
  const powers = new Float64Array(2 * FREQUENCIES);
  const first = plane * PARTS * RINGS;
  for (let line = 0; line < 2 * FREQUENCIES; line++)
    for (let i = 0; i < PARTS * RINGS; i++)
      powers[(i < RINGS ? 0 : FREQUENCIES) + (line >> 1)] += spectrum[line * rows + first + i] ** 2;
  return [...powers.map((power) => Math.log(power + 1e-4)), ...spectrum.subarray(first, first + 2 * RINGS)];
}

/** Measures images, one at a time. */
export class Describer {
  readonly matcher: Matcher;
  private readonly side: number;
  private readonly step: number;
  private readonly cut: Resampler;
  private readonly patches: readonly Matrix[];
  private readonly scattering: Scattering;
  private readonly outlines: Outlines;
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
    const width = Math.min(2 * reach, Math.max(shape[0], shape[1]));
    const side = width <= 36 && !ignore.includes('size') ? 32 : 64;
    this.side = side;
    this.step = side === 32 ? 1 : Math.max(ignore.includes('size') ? 0 : 1, width / side);
    this.cut = new Resampler(space, shape, side);
    this.patches = mix.map(() => space.matrix(side, side));
    this.scattering = new Scattering(space, side);
    this.outlines = new Outlines(space, side);
    this.sums = space.matrix(1, 4);
    const edge = Math.min(side / 2 + 1, (centred ? 1.2 * radius : reach + 1) / this.step);
    const distance = (i: number): number =>
      Math.hypot(Math.floor(i / side) - (side - 1) / 2, (i % side) - (side - 1) / 2);
    if (centred || noises.some((noise) => noise > 0))
      this.fade = space.table(
        new Float32Array(side * side).map((_, i) => Math.max(0, Math.min(1, (edge - distance(i)) / 3))),
      );
  }

  /** The view of an image that all its moved copies share. */
  anchored(image: Float32Array): Float32Array {
    const { motions, templates } = this.matcher;
    return anchorOf(exactPart(motions), image, 'grid', templates.centred).view;
  }

  /** `scale` is the file's pixels to one of the image's. */
  describe(view: Float32Array, scale: number): Description {
    const { matcher, side, fade, patches } = this;
    const match = matcher.match(view);
    const step = this.step * match.zoom;
    const isWhole = this.step === 1 && !this.ignore.includes('size');
    const centre = isWhole ? match.centre.map((value) => Math.floor(value) + 0.5) : match.centre;
    this.cut.aim({ centre, steps: [step, step], blur: isWhole ? 0 : Math.max(0.45, 0.45 * step) });
    const strengths: number[][] = [];
    const texture = patches.flatMap((patch, plane) => {
      this.cut.apply(matcher.foreground.planes[plane], patch);
      matcher.space.kernels.powerSums(4 * patch.at, fade, side * side, 4 * this.sums.at);
      const sums = matcher.space.view(this.sums);
      const [sizes, squares, cubes] = [1, 2, 3].map((power) => sums[power - 1] + TINY ** power);
      const signed = sums[3];
      const height = cubes / squares;
      const responses = this.scattering.of(patch);
      strengths.push([height, sizes, Math.sqrt(squares)].map(Math.log).concat(responses.slice(0, SCALES)));
      return [
        signed / cubes,
        ...responses.slice(SCALES),
        ...this.outlines.of(patch, height + 1e-4),
        ...powersOf(match.spectrum, plane),
      ];
    });
    // Without brightness, each strength counts against the first plane's height.
    const base = this.ignore.includes('brightness') ? strengths[0][0] : 0;
    const area = match.mass / Math.exp(strengths[0][0]);
    const size = this.ignore.includes('size')
      ? []
      : [scale, scale * (match.spread + 1), scale * Math.sqrt(area + 1)].map(Math.log);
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
