import type { Matrix, Workspace } from '@gsub/arrays/internal';
import { range } from '@gsub/support/internal';
import { frequencyAt, ORIENTATIONS as L, SCALES, twiddlesOf, wavelets } from './wavelets.js';

/** One scale's responses, [point, orientation], on a grid as coarse as its band allows. */
interface Level {
  readonly side: number;
  readonly twiddles: number;
  readonly re: Matrix;
  readonly im: Matrix;
  readonly pairs: number;
  readonly weights: number;
  readonly count: number;
  /** For each point: 1, r, r², cos 2θ and sin 2θ about the middle. */
  readonly places: Matrix;
}

/** The step of each scale's grid. The second order reads the finest at the next one's. */
const STEPS = [1, 2, 4, 4];
const TINY = 1e-6;

const sum = (count: number, term: (i: number) => number): number => {
  let total = 0;
  for (let i = 0; i < count; i++) total += term(i);
  return total;
};

/** The degrees between orientations that are `apart` steps from each other. */
const degrees = (apart: number): number => (180 * apart) / L;

const OF_EACH_SCALE = ['sparseness', 'anisotropy', 'squareness', 'radius', 'radius_spread', 'radiality'];

/** What `Scattering.of` gives, after the strengths. */
export const SCATTERING_NAMES: readonly string[] = [
  ...range(SCALES).flatMap((j) => OF_EACH_SCALE.map((name) => `wavelet${j}_${name}`)),
  ...range(SCALES).flatMap((j) => [2, 4].map((apart) => `wavelet${j}_with${j}_at${degrees(apart)}`)),
  ...range(SCALES - 1).flatMap((j) =>
    [0, 2, 4].map((apart) => `wavelet${j}_with${j + 1}_at${degrees(apart)}`),
  ),
  ...range(SCALES - 1).flatMap((j) =>
    range(SCALES - 1 - j, j + 1).flatMap((k) =>
      [0, 2, 4].map((apart) => `wavelet${j}_then${k}_at${degrees(apart)}`),
    ),
  ),
];

/**
 * A second-order scattering transform: group convolutions with steerable wavelets, U = |x ∗ ψ|, pooled over all shifts,
 * turns and flips. Sums over l depend only on relative angles, and so are invariant.
 */
export class Scattering {
  private readonly levels: Level[];
  private readonly re: Matrix;
  private readonly im: Matrix;
  private readonly spare: Matrix;
  /** For each scale but the last: a copy of U on its second-order grid, and the coarser wavelets' squares there. */
  private readonly seconds: { level: Level; copy: Matrix; filters: Matrix }[];
  private readonly shrunk: Matrix;
  private readonly result: Matrix;

  constructor(
    private readonly space: Workspace,
    private readonly side: number,
  ) {
    this.re = space.matrix(side, side);
    this.im = space.matrix(side, side);
    this.spare = space.matrix(side, side);
    this.levels = range(SCALES).map((scale) => this.levelOf(scale));
    this.seconds = range(SCALES - 1).map((scale) => {
      const level = this.levels[Math.max(1, scale)];
      const frequency = (index: number): number => (frequencyAt(index, level.side) * level.side) / side;
      const filters = range(level.side ** 2).flatMap((i) =>
        range(SCALES - 1 - scale, scale + 1).flatMap((coarser) =>
          wavelets(coarser, frequency(Math.floor(i / level.side)), frequency(i % level.side)).map(
            (value) => value ** 2,
          ),
        ),
      );
      const points = level.side ** 2;
      return {
        level,
        copy: space.matrix(points, L),
        filters: space.matrix(points, filters.length / points, filters),
      };
    });
    this.shrunk = space.matrix(this.levels[2].side ** 2, L);
    this.result = space.matrix(L, SCALES * L);
  }

  /** `patch` is side × side. The first `SCALES` numbers are the logarithms of the responses' strength, and the others ignore it. */
  of(patch: Matrix): number[] {
    const { space, levels, seconds } = this;
    this.transform(patch);
    const means: number[] = [];
    const features: number[] = [];
    const energies = levels.map((level) => {
      this.respond(level);
      const points = level.side ** 2;
      const first = this.products(level.re, level.places);
      const strengths = range(L).map((l) => first(l, 0) / points);
      const second = this.products(level.im, level.places);
      const [total, radius, square] = [0, 1, 2].map((moment) => sum(L, (l) => second(l, moment)) + TINY ** 2);
      const strength = sum(L, (l) => strengths[l]) + TINY;
      const harmonic = (k: number): number =>
        Math.hypot(
          ...[Math.cos, Math.sin].map((wave) =>
            sum(L, (l) => strengths[l] * wave((2 * Math.PI * k * l) / L)),
          ),
        ) / strength;
      const radial = sum(
        L,
        (l) =>
          second(l, 3) * Math.cos((2 * Math.PI * l) / L) + second(l, 4) * Math.sin((2 * Math.PI * l) / L),
      );
      const reach = radius / total;
      means.push(Math.log(strength));
      features.push(Math.log((Math.sqrt((total / points) * L) + TINY) / strength), harmonic(1), harmonic(2));
      features.push(
        Math.log(reach + 1),
        Math.sqrt(Math.max(0, square / total - reach ** 2)) / (reach + 1),
        radial / total,
      );
      return total / points;
    });
    space.kernels.halve(4 * levels[0].re.at, 4 * seconds[0].copy.at, levels[1].side);
    space.kernels.halve(4 * levels[1].re.at, 4 * this.shrunk.at, levels[2].side);
    for (const scale of [1, 2]) space.view(seconds[scale].copy).set(space.view(levels[scale].re));
    // How responses at one place go together, within a scale and with the next.
    const own = [seconds[0].copy, ...levels.slice(1).map(({ re }) => re)];
    for (const [a, b, j, k] of [
      ...own.map((u, j) => [u, u, j, j] as const),
      [own[0], own[1], 0, 1],
      [this.shrunk, own[2], 1, 2],
      [own[2], own[3], 2, 3],
    ] as const) {
      const together = this.products(a, b);
      for (const apart of j === k ? [2, 4] : [0, 2, 4])
        features.push(atAngle(together, 0, apart) / a.rows / Math.sqrt(energies[j] * energies[k]));
    }
    for (const [scale, { level, copy, filters }] of seconds.entries()) {
      space.view(level.re).set(space.view(copy));
      space.view(level.im).fill(0);
      this.fourier(level, false);
      space.kernels.modulus(4 * level.re.at, 4 * level.im.at, L * level.side ** 2);
      // By Parseval's theorem, with no way back to the image.
      const energy = this.products(level.im, filters);
      for (let first = 0; first < filters.columns; first += L)
        for (const apart of [0, 2, 4])
          features.push(Math.log(atAngle(energy, first, apart) / level.side ** 4 / energies[scale] + TINY));
    }
    return [...means, ...features];
  }

  /** Reads aᵀ·b, until the next call. */
  private products(a: Matrix, b: Matrix): (row: number, column: number) => number {
    const { at, stride } = this.result;
    const { floats } = this.space;
    this.space.multiplyTransposed(a, b, this.result);
    return (row, column) => floats[at + row * stride + column];
  }

  /** Leaves the spectrum transposed, which `levelOf` allows for. */
  private transform(patch: Matrix): void {
    const { space, side } = this;
    const { re, im, spare } = this;
    const down = (): unknown =>
      space.kernels.fft(4 * re.at, 4 * im.at, 1, side, side, this.levels[0].twiddles, false);
    space.view(re).set(space.view(patch));
    space.view(im).fill(0);
    down();
    for (const part of [re, im]) {
      space.view(spare).set(space.view(part));
      space.kernels.transpose(4 * spare.at, 4 * part.at, side);
    }
    down();
  }

  private fourier({ re, im, side, twiddles }: Level, inverse: boolean): void {
    this.space.kernels.fft(4 * re.at, 4 * im.at, 1, side, side * L, twiddles, inverse);
    this.space.kernels.fft(4 * re.at, 4 * im.at, side, side, L, twiddles, inverse);
  }

  /** U in `re`, and U² in `im`. */
  private respond(level: Level): void {
    const { space } = this;
    for (const part of ['re', 'im'] as const) {
      space.view(level[part]).fill(0);
      space.kernels.spread(4 * level[part].at, 4 * this[part].at, level.pairs, level.weights, level.count);
    }
    this.fourier(level, true);
    space.kernels.modulus(4 * level.re.at, 4 * level.im.at, L * level.side ** 2);
  }

  private levelOf(scale: number): Level {
    const { space } = this;
    const step = STEPS[scale];
    const side = this.side / step;
    const pairs: number[] = [];
    const weights: number[] = [];
    for (let i = 0; i < this.side ** 2; i++) {
      const [column, row] = [Math.floor(i / this.side), i % this.side];
      const values = wavelets(scale, frequencyAt(row, this.side), frequencyAt(column, this.side));
      if (Math.max(...values) < 1e-3) continue;
      // In bit-reversed order, the frequencies that a coarser grid cannot tell apart lie together.
      pairs.push(4 * i, 4 * L * (Math.floor(row / step) * side + Math.floor(column / step)));
      weights.push(...values.map((value) => (value < 1e-6 ? 0 : value / this.side ** 2)));
    }
    const places = range(side ** 2).flatMap((i) => {
      const [u, v] = [Math.floor(i / side), i % side].map((index) => index * step - (this.side - 1) / 2);
      const square = u * u + v * v;
      return [1, Math.sqrt(square), square, (u * u - v * v) / square, (2 * u * v) / square];
    });
    return {
      side,
      twiddles: space.table(twiddlesOf(side)),
      re: space.matrix(side ** 2, L),
      im: space.matrix(side ** 2, L),
      pairs: space.table(Int32Array.from(pairs)),
      weights: space.table(Float32Array.from(weights)),
      count: pairs.length / 2,
      places: space.matrix(side ** 2, 5, places),
    };
  }
}

/** The sum over pairs of orientations that are `apart` steps from each other, either way. */
const atAngle = (read: (l: number, m: number) => number, first: number, apart: number): number =>
  sum(L, (l) => read(l, first + ((l + apart) % L)) + read(l, first + ((l + L - apart) % L))) / 2;
