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

/** Where a patch is read, ring by ring, as `samplePoints` wants it. */
function pointsOf(centred: boolean | undefined): Int32Array {
  const middle = (SIDE - 1) / 2;
  const words = new Int32Array(6 * RINGS * ANGLES);
  const floats = new Float32Array(words.buffer);
  for (let i = 0; i < RINGS * ANGLES; i++) {
    const ring = Math.floor(i / ANGLES);
    const [radius, angle] = [((ring + 0.5) * RADIUS) / RINGS, (2 * Math.PI * i) / ANGLES];
    const [row, column] = [middle + radius * Math.cos(angle), middle + radius * Math.sin(angle)];
    // A neighbour may reach into the outer rings of a centred object.
    const fade = centred ? Math.min(1, (RINGS - ring) / 2.5) : 1;
    words[6 * i] = 4 * (Math.floor(row) * SIDE + Math.floor(column));
    floats.set(
      [row % 1, column % 1, Math.cos(2 * angle), Math.sin(2 * angle), fade * Math.sqrt(radius)],
      6 * i + 1,
    );
  }
  return words;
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
  private readonly points: number;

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
    this.points = space.table(pointsOf(geometry.centred));
  }

  of(planes: readonly Matrix[], centre: readonly number[], zoom = 1): Float32Array {
    const { space, rows, patches, samples, spectrum } = this;
    const step = (1.1 * zoom * this.geometry.radius) / RADIUS;
    this.cut.aim({ centre, steps: [step, step], blur: Math.max(0.5, (step * RADIUS) / 24) });
    for (const [index, plane] of planes.entries()) {
      this.cut.apply(plane, patches[0]);
      this.sample(samples.at + index * PARTS * RINGS * ANGLES);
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

  /** Finds the first patch's edges, and reads all three patches along the rings. */
  private sample(into: number): void {
    const { kernels } = this.space;
    const [values, even, odd] = this.patches.map(({ at }) => 4 * at);
    kernels.edges(values, even, odd, SIDE);
    for (const patch of this.patches.slice(1)) this.soften.apply(patch, patch);
    kernels.samplePoints(4 * into, values, even, odd, SIDE, this.points, RINGS * ANGLES);
  }
}
