import { type Matrix, roundUp, type Workspace } from '@gsub/arrays/internal';
import { EuclideanGroup } from '@gsub/groups';
import { range } from '@gsub/support/internal';
import { isMirror } from '../../matrices.js';
import type { AnyGroup } from '../../motions.js';
import { type Bank, RINGS, type Turn } from '../spectrum.js';
import { ANGLES, FREQUENCIES } from './polar.js';

/** How a template lies in an image: mirrored left to right if `flip`, then turned anticlockwise by `angle` radians. */
export interface Angle extends Turn {
  readonly angle: number;
  readonly flip: boolean;
}

const STEP = (2 * Math.PI) / ANGLES;

/** A pose as an index: its angle in steps, plus `ANGLES` if it is mirrored. */
export const angleAt = (pose: number): Pick<Angle, 'angle' | 'flip'> => ({
  angle: (pose % ANGLES) * STEP,
  flip: pose >= ANGLES,
});

function turnBy(angle: number, flip: boolean): Angle {
  const [cos, sin, sign] = [Math.cos(angle), Math.sin(angle), flip ? -1 : 1];
  return {
    angle,
    flip,
    matrix: [
      [cos, -sign * sin],
      [sin, sign * cos],
    ],
  };
}

function posesOf(motions: AnyGroup): number[] {
  const { matrices } = (motions instanceof EuclideanGroup ? motions.exact : motions).fibre;
  const flips = matrices.map(isMirror);
  if (motions instanceof EuclideanGroup) return range(flips.includes(true) ? 2 * ANGLES : ANGLES);
  if (matrices.some((matrix) => matrix.some((row) => !row.includes(0))))
    throw new RangeError(`Templates are for square pixels, and ${motions.name} is for a hexagonal grid.`);
  return matrices.map(
    ([[cos], [sin]], i) =>
      ((Math.round(Math.atan2(sin, cos) / STEP) + ANGLES) % ANGLES) + (flips[i] ? ANGLES : 0),
  );
}

/** A small GEMM for each frequency, and one to return to angles. */
export class AngleBank implements Bank<Angle> {
  /** Those that the group allows. */
  readonly poses: readonly number[];
  private readonly isContinuous: boolean;
  private readonly width: number;
  private readonly templates: Matrix;
  private readonly object: Matrix;
  private readonly products: Matrix;
  private readonly waves: Matrix;
  private readonly scores: Matrix;
  /** Where each pose's scores start. */
  private readonly offsets: number;
  private readonly best: Matrix;
  private readonly where: Matrix;
  private readonly ofPoses: Matrix;
  /** Each template's best pose in the last match. */
  private readonly found: Uint8Array;

  constructor(
    private readonly space: Workspace,
    motions: AnyGroup,
    private readonly rows: number,
    readonly count: number,
  ) {
    this.poses = posesOf(motions);
    this.isContinuous = motions instanceof EuclideanGroup;
    this.width = roundUp(count, 8);
    this.templates = space.matrix(2 * FREQUENCIES * rows, this.width);
    this.object = space.matrix(4, 2 * rows);
    this.products = space.matrix(2 * FREQUENCIES, 2 * this.width);
    const waves = range(ANGLES).flatMap((a) =>
      range(FREQUENCIES).flatMap((k) => [Math.cos(k * a * STEP), -Math.sin(k * a * STEP)]),
    );
    this.waves = space.matrix(ANGLES, 2 * FREQUENCIES, waves);
    this.scores = space.matrix(ANGLES, 2 * this.width);
    this.offsets = space.table(
      Int32Array.from(this.poses, (pose) => 4 * (this.startOf(pose) - this.scores.at)),
    );
    this.best = space.matrix(1, count);
    this.where = space.matrix(1, count);
    this.ofPoses = space.matrix(1, this.poses.length);
    this.found = new Uint8Array(count);
  }

  load(templates: readonly Float32Array[]): this {
    const into = this.space.view(this.templates);
    for (const [t, template] of templates.entries())
      for (let i = 0; i < template.length; i++) into[i * this.width + t] = template[i];
    return this;
  }

  match(spectrum: Float32Array): Float32Array {
    const { space, rows, width, count, object, products } = this;
    const z = space.view(object);
    const { stride } = object;
    for (let k = 0; k < FREQUENCIES; k++) {
      // The real parts of Σ z·conj(t) and of Σ z·t, which serves the mirror, and then their imaginary parts.
      for (let i = 0, at = 2 * k * rows; i < rows; i++, at++) {
        const re = spectrum[at];
        const im = spectrum[at + rows];
        z[i] = z[stride + i] = z[3 * stride + rows + i] = re;
        z[rows + i] = z[2 * stride + i] = z[3 * stride + i] = im;
        z[stride + rows + i] = -im;
        z[2 * stride + rows + i] = -re;
      }
      const part = {
        at: this.templates.at + 2 * k * rows * width,
        rows: 2 * rows,
        columns: width,
        stride: width,
      };
      space.multiply(object, part, {
        at: products.at + 4 * k * width,
        rows: 4,
        columns: width,
        stride: width,
      });
    }
    const hasMirrors = this.poses.some((pose) => pose >= ANGLES);
    space.multiply(this.waves, { ...products, columns: hasMirrors ? 2 * width : width }, this.scores);
    const { best, where, ofPoses } = this;
    space.kernels.maxima(
      4 * this.scores.at,
      this.offsets,
      this.poses.length,
      count,
      4 * best.at,
      4 * where.at,
      4 * ofPoses.at,
    );
    const scores = new Float32Array(count);
    const poses = this.found;
    for (let t = 0; t < count; t++) {
      poses[t] = this.poses[space.floats[where.at + t]];
      scores[t] = this.peak(t, poses[t]).score;
    }
    return scores;
  }

  turnOf(template: number): Angle {
    const { angle, flip } = this.peak(template, this.found[template]);
    return turnBy(angle, flip);
  }

  rivalOf(template: number): number {
    const own = this.found[template];
    const isDistinct = (pose: number): boolean => {
      const apart = Math.abs(pose - own);
      return pose >= ANGLES !== own >= ANGLES || Math.min(apart, ANGLES - apart) > ANGLES / 12;
    };
    return this.profile().reduce(
      (most, score, i) => (isDistinct(this.poses[i]) ? Math.max(most, score) : most),
      0,
    );
  }

  addUpright(sum: Float32Array, spectrum: Float32Array, { angle, flip }: Angle): Float32Array {
    const { rows } = this;
    for (let k = 0; k < FREQUENCIES; k++) {
      const [cos, sin] = [Math.cos(k * angle), Math.sin(k * angle)];
      for (let re = 2 * k * rows, im = re + rows, end = im; re < end; re++, im++) {
        sum[re] += spectrum[re] * cos - spectrum[im] * sin;
        sum[im] += (flip ? -1 : 1) * (spectrum[im] * cos + spectrum[re] * sin);
      }
    }
    return sum;
  }

  leanOf(templates: readonly Float32Array[]): Angle {
    const lean = [0, 0];
    for (const template of templates) {
      const sign = Math.sign(template.subarray(0, RINGS).reduce((a, b) => a + b));
      for (let ring = 0; ring < RINGS; ring++)
        for (const part of [0, 1]) lean[part] += sign * ring * template[(4 + part) * this.rows + ring];
    }
    return turnBy(-Math.atan2(lean[1], lean[0]) / 2, false);
  }

  /** After `match`: the top of the parabola through a template's scores at a pose and beside it. */
  private peak(template: number, pose: number): { angle: number; flip: boolean; score: number } {
    const { angle, flip } = angleAt(pose);
    const { floats } = this.space;
    const first = flip ? ANGLES : 0;
    const before = floats[this.startOf(first + ((pose + ANGLES - 1) % ANGLES)) + template];
    const score = floats[this.startOf(pose) + template];
    const after = floats[this.startOf(first + ((pose + 1) % ANGLES)) + template];
    const curve = before + after - 2 * score;
    const offset = this.isContinuous && curve < -1e-6 ? (before - after) / (2 * curve) : 0;
    return { angle: angle + offset * STEP, flip, score: score + ((after - before) * offset) / 4 };
  }

  /** After `match`: the best score in each of `poses`. */
  profile(): Float32Array {
    return this.space.view(this.ofPoses).slice(0, this.poses.length);
  }

  private startOf(pose: number): number {
    return this.scores.at + (pose % ANGLES) * this.scores.stride + (pose >= ANGLES ? this.width : 0);
  }
}
