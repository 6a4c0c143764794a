import type { Matrix, Workspace } from '@gsub/arrays/internal';
import { range } from '@gsub/support/internal';
import { Resampler } from '../resampler.js';
import { PARTS, RINGS, type Sampler } from '../spectrum.js';
import type { Geometry } from '../templates.js';

export const ANGLES = 48;
export const FREQUENCIES = 14;

const SIDE = 48;
/** The outermost ring's radius in the patch. */
const RADIUS = 22;

/** A patch's value at fractions of a pixel down and right from `at`. */
function bilinear(floats: Float32Array, at: number, down: number, right: number): number {
  const above = floats[at];
  const below = floats[at + SIDE];
  return (
    (1 - down) * (above + right * (floats[at + 1] - above)) +
    down * (below + right * (floats[at + SIDE + 1] - below))
  );
}

/**
 * An object's polar spectrum, [frequency, real or imaginary, plane, part, ring]. A turn by α multiplies frequency k by
 * e^(−ikα), and a mirror conjugates. Edges are the doubled angle of the gradient, taken against the radius and blurred.
 * They tolerate a bend or a thicker stroke, which the values do not.
 */
export class Polar implements Sampler {
  readonly rows: number;
  readonly frequencies: readonly number[] = range(2 * FREQUENCIES).map((i) => i >> 1);
  private readonly cut: Resampler;
  private readonly soften: Resampler;
  private readonly patches: readonly Matrix[];
  private readonly samples: Matrix;
  private readonly waves: Matrix;
  private readonly spectrum: Matrix;
  private readonly corners = new Int32Array(RINGS * ANGLES);
  /** For each sample: its fractions down and across, cos 2θ, sin 2θ, and its ring's weight. */
  private readonly terms = new Float32Array(5 * RINGS * ANGLES);

  constructor(
    private readonly space: Workspace,
    private readonly geometry: Pick<Geometry, 'shape' | 'mix' | 'radius' | 'centred'>,
  ) {
    const middle = (SIDE - 1) / 2;
    this.rows = geometry.mix.length * PARTS * RINGS;
    this.cut = new Resampler(space, geometry.shape.slice(0, -1), SIDE);
    this.soften = new Resampler(space, [SIDE, SIDE], SIDE).aim({
      centre: [middle, middle],
      steps: [1, 1],
      blur: RADIUS / 14,
    });
    this.patches = range(PARTS).map(() => space.matrix(SIDE, SIDE));
    this.samples = space.matrix(this.rows, ANGLES);
    const wave = (a: number, k: number): number[] => {
      const [angle, gain] = [(2 * Math.PI * a * k) / ANGLES, k > 0 ? Math.SQRT2 : 1];
      return [gain * Math.cos(angle), -gain * Math.sin(angle)];
    };
    this.waves = space.matrix(
      ANGLES,
      2 * FREQUENCIES,
      range(ANGLES).flatMap((a) => range(FREQUENCIES).flatMap((k) => wave(a, k))),
    );
    this.spectrum = space.matrix(this.rows, 2 * FREQUENCIES);
    for (let i = 0; i < this.corners.length; i++) {
      const ring = Math.floor(i / ANGLES);
      const [radius, angle] = [((ring + 0.5) * RADIUS) / RINGS, (2 * Math.PI * i) / ANGLES];
      const [row, column] = [middle + radius * Math.cos(angle), middle + radius * Math.sin(angle)];
      // A neighbour may reach into the outer rings of a centred object.
      const fade = geometry.centred ? Math.min(1, (RINGS - ring) / 2.5) : 1;
      this.corners[i] = Math.floor(row) * SIDE + Math.floor(column);
      this.terms.set(
        [row % 1, column % 1, Math.cos(2 * angle), Math.sin(2 * angle), fade * Math.sqrt(radius)],
        5 * i,
      );
    }
  }

  of(planes: readonly Matrix[], centre: readonly number[], zoom = 1): Float32Array {
    const { space, rows, patches, samples, spectrum } = this;
    const step = (1.1 * zoom * this.geometry.radius) / RADIUS;
    this.cut.aim({ centre, steps: [step, step], blur: Math.max(0.5, (step * RADIUS) / 24) });
    for (const [index, plane] of planes.entries()) {
      this.cut.apply(plane, patches[0]);
      this.findEdges();
      this.sample(space.view(samples).subarray(index * PARTS * RINGS * ANGLES));
    }
    space.multiply(samples, this.waves, spectrum);
    const found = space.view(spectrum);
    const result = new Float32Array(2 * FREQUENCIES * rows);
    for (let row = 0; row < rows; row++) {
      // A mirror negates the last part. Times i, it is conjugated like the others.
      const isOdd = Math.floor(row / RINGS) % PARTS === 2;
      for (let k = 0, at = row * spectrum.stride; k < FREQUENCIES; k++, at += 2) {
        result[2 * k * rows + row] = isOdd ? -found[at + 1] : found[at];
        result[(2 * k + 1) * rows + row] = isOdd ? found[at] : found[at + 1];
      }
    }
    return result;
  }

  private findEdges(): void {
    const [values, even, odd] = this.patches.map(({ at }) => 4 * at);
    this.space.kernels.edges(values, even, odd, SIDE);
    for (const patch of this.patches.slice(1)) this.soften.apply(patch, patch);
  }

  private sample(into: Float32Array): void {
    const { corners, terms } = this;
    const { floats } = this.space;
    const values = this.patches[0].at;
    const evens = this.patches[1].at;
    const odds = this.patches[2].at;
    for (let i = 0, t = 0; i < corners.length; i++, t += 5) {
      const down = terms[t];
      const right = terms[t + 1];
      const cos = terms[t + 2];
      const sin = terms[t + 3];
      const weight = terms[t + 4];
      const even = bilinear(floats, evens + corners[i], down, right);
      const odd = bilinear(floats, odds + corners[i], down, right);
      into[i] = weight * bilinear(floats, values + corners[i], down, right);
      into[i + corners.length] = weight * (even * cos + odd * sin);
      into[i + 2 * corners.length] = weight * (odd * cos - even * sin);
    }
  }
}
