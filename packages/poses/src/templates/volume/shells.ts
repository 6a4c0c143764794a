import type { Matrix, Workspace } from '@gsub/arrays/internal';
import { range } from '@gsub/support/internal';
import { Resampler } from '../resampler.js';
import { PARTS, RINGS, type Sampler } from '../spectrum.js';
import type { Geometry } from '../templates.js';
import { HARMONICS, harmonicsAt, spherePoints } from './harmonics.js';

const SIDE = 32;
/** The outermost shell's radius in the patch. */
const RADIUS = 14.5;
const MIDDLE = (SIDE - 1) / 2;
const POINTS = 640;

/**
 * A volume's spherical harmonics, on shells about its centre. Edges are the gradient's strength along the radius and
 * across it, blurred.
 */
export class Shells implements Sampler {
  readonly rows: number;
  readonly frequencies: readonly number[] = range(HARMONICS).map((i) => Math.floor(Math.sqrt(i)));
  private readonly cut: Resampler;
  private readonly soften: Resampler;
  private readonly patches: readonly Matrix[];
  private readonly samples: Matrix;
  private readonly waves: Matrix;
  private readonly spectrum: Matrix;
  private readonly corners = new Int32Array(RINGS * POINTS);
  /** For each sample: its fractions along the three axes, and its shell's weight. */
  private readonly terms = new Float32Array(4 * RINGS * POINTS);

  constructor(
    private readonly space: Workspace,
    private readonly geometry: Pick<Geometry, 'shape' | 'mix' | 'radius' | 'centred'>,
  ) {
    this.rows = geometry.mix.length * PARTS * RINGS;
    this.cut = new Resampler(space, geometry.shape.slice(0, -1), SIDE);
    this.soften = new Resampler(space, [SIDE, SIDE, SIDE], SIDE).aim({
      centre: [MIDDLE, MIDDLE, MIDDLE],
      steps: [1, 1, 1],
      blur: RADIUS / 14,
    });
    this.patches = range(PARTS).map(() => space.matrix(SIDE * SIDE, SIDE));
    this.samples = space.matrix(this.rows, POINTS);
    const points = spherePoints(POINTS);
    this.waves = space.matrix(
      POINTS,
      HARMONICS,
      points.flatMap((point) => Array.from(harmonicsAt(point), (value) => value / POINTS)),
    );
    this.spectrum = space.matrix(this.rows, HARMONICS);
    for (let i = 0; i < this.corners.length; i++) {
      const ring = Math.floor(i / POINTS);
      const radius = ((ring + 0.5) * RADIUS) / RINGS;
      const place = points[i % POINTS].map((along) => MIDDLE + radius * along);
      // A neighbour may reach into the outer shells of a centred object.
      const fade = geometry.centred ? Math.min(1, (RINGS - ring) / 2.5) : 1;
      this.corners[i] = place.reduce((index, along) => index * SIDE + Math.floor(along), 0);
      this.terms.set([...place.map((along) => along % 1), fade * radius], 4 * i);
    }
  }

  of(planes: readonly Matrix[], centre: readonly number[], zoom = 1): Float32Array {
    const { space, rows, patches, samples, spectrum } = this;
    const step = (1.1 * zoom * this.geometry.radius) / RADIUS;
    this.cut.aim({ centre, steps: [step, step, step], blur: Math.max(0.5, 0.7 * step) });
    for (const [index, plane] of planes.entries()) {
      this.cut.apply(plane, patches[0]);
      this.findEdges();
      for (const [part, patch] of patches.entries())
        this.sample(space.view(patch), space.view(samples).subarray((index * PARTS + part) * RINGS * POINTS));
    }
    space.multiply(samples, this.waves, spectrum);
    const found = space.view(spectrum);
    const result = new Float32Array(HARMONICS * rows);
    for (let row = 0; row < rows; row++)
      for (let k = 0; k < HARMONICS; k++) result[k * rows + row] = found[row * spectrum.stride + k];
    return result;
  }

  private findEdges(): void {
    const [values, along, across] = this.patches.map((patch) => this.space.view(patch));
    along.fill(0);
    across.fill(0);
    for (let s = 1; s < SIDE - 1; s++) {
      for (let r = 1; r < SIDE - 1; r++) {
        for (let c = 1, at = (s * SIDE + r) * SIDE + 1; c < SIDE - 1; c++, at++) {
          const u = values[at + SIDE * SIDE] - values[at - SIDE * SIDE];
          const v = values[at + SIDE] - values[at - SIDE];
          const w = values[at + 1] - values[at - 1];
          const square = u * u + v * v + w * w;
          if (square < 1e-12) continue;
          const outward = u * (s - MIDDLE) + v * (r - MIDDLE) + w * (c - MIDDLE);
          const strength = Math.sqrt(square);
          along[at] = outward ** 2 / (strength * ((s - MIDDLE) ** 2 + (r - MIDDLE) ** 2 + (c - MIDDLE) ** 2));
          across[at] = strength - along[at];
        }
      }
    }
    for (const patch of this.patches.slice(1)) this.soften.apply(patch, patch);
  }

  private sample(values: Float32Array, into: Float32Array): void {
    const { corners, terms } = this;
    const read = (at: number, down: number, right: number): number =>
      (1 - down) * (values[at] + right * (values[at + 1] - values[at])) +
      down * (values[at + SIDE] + right * (values[at + SIDE + 1] - values[at + SIDE]));
    for (let i = 0, t = 0; i < corners.length; i++, t += 4) {
      const near = read(corners[i], terms[t + 1], terms[t + 2]);
      const far = read(corners[i] + SIDE * SIDE, terms[t + 1], terms[t + 2]);
      into[i] = terms[t + 3] * (near + terms[t] * (far - near));
    }
  }
}
