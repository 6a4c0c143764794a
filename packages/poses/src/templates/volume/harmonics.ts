// Real spherical harmonics, and how a rotation mixes them. That of degree l and order m has the index l² + l + m.
// The last axis is the pole.
import { type Matrix, toQuaternion } from '@gsub/groups';
import { range } from '@gsub/support/internal';
import { times } from '../../matrices.js';

export const DEGREES: readonly number[] = range(11);
export const HARMONICS: number = DEGREES.length ** 2;

/** At a point of the unit sphere. Their mean squares over the sphere are 1. */
export function harmonicsAt([x, y, z]: readonly number[]): Float64Array {
  const values = new Float64Array(HARMONICS);
  let [cos, sin] = [1, 0];
  let diagonal = 1;
  for (const m of DEGREES) {
    let [before, legendre] = [0, diagonal];
    for (let l = m; l < DEGREES.length; l++) {
      values[l * l + l - m] = Math.SQRT2 * legendre * sin;
      values[l * l + l + m] = (m > 0 ? Math.SQRT2 : 1) * legendre * cos;
      const gain = (k: number): number => Math.sqrt((4 * k * k - 1) / (k * k - m * m));
      [before, legendre] = [legendre, gain(l + 1) * (z * legendre - (l > m ? before / gain(l) : 0))];
    }
    [cos, sin] = [cos * x - sin * y, sin * x + cos * y];
    diagonal *= Math.sqrt((2 * m + 3) / (2 * m + 2));
  }
  return values;
}

/** Points that cover the sphere evenly, on a Fibonacci spiral. */
export const spherePoints = (count: number): number[][] =>
  range(count).map((i) => {
    const z = 1 - (2 * i + 1) / count;
    const angle = i * Math.PI * (3 - Math.sqrt(5));
    return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
  });

/** For each degree, a square matrix by rows. */
export type Wigner = readonly Float64Array[];

/** Of the turn that takes the last axis to the second, by Fejér's quadrature, which is exact for these degrees. */
function tiltByQuadrature(): Wigner {
  const count = 2 * DEGREES.length;
  const blocks = DEGREES.map((l) => new Float64Array((2 * l + 1) ** 2));
  const tilt = [
    [1, 0, 0],
    [0, 0, 1],
    [0, -1, 0],
  ];
  for (const ring of range(count)) {
    const polar = ((ring + 0.5) * Math.PI) / count;
    const weight = range(count / 2, 1).reduce(
      (sum, k) => sum - (2 * Math.cos(2 * k * polar)) / (4 * k * k - 1),
      1,
    );
    for (const step of range(count)) {
      const angle = (2 * Math.PI * step) / count;
      const point = [Math.sin(polar) * Math.cos(angle), Math.sin(polar) * Math.sin(angle), Math.cos(polar)];
      const [moved, plain] = [harmonicsAt(times(tilt, point)), harmonicsAt(point)];
      for (const [l, block] of blocks.entries())
        for (let i = 0, n = 2 * l + 1; i < block.length; i++)
          block[i] += (weight * moved[l * l + Math.floor(i / n)] * plain[l * l + (i % n)]) / count ** 2;
    }
  }
  return blocks;
}

let tilts: Wigner | undefined;

/** Z·block, where Z turns about the pole. */
function spun(block: Float64Array, l: number, angle: number): Float64Array {
  const n = 2 * l + 1;
  const result = block.slice();
  for (let m = 1; m <= l; m++) {
    const cos = Math.cos(m * angle);
    const sin = Math.sin(m * angle);
    for (let even = (l + m) * n, odd = (l - m) * n, end = even + n; even < end; even++, odd++) {
      result[even] = cos * block[even] - sin * block[odd];
      result[odd] = sin * block[even] + cos * block[odd];
    }
  }
  return result;
}

/** The matrices D with Y(matrix·p) = D·Y(p), for any orthogonal matrix. */
export function wignerOf(matrix: Matrix): Wigner {
  tilts ??= tiltByQuadrature();
  const { flip } = toQuaternion(matrix);
  const [w, x, y, z] = toQuaternion(
    flip ? matrix.map((row) => row.map((entry) => -entry)) : matrix,
  ).quaternion;
  // Euler's angles, about the last, the second and the last axis: D = Z(α)·T·Z(β)·Tᵀ·Z(γ).
  const [sum, difference] = [Math.atan2(z, w), Math.atan2(-x, y)];
  const beta = 2 * Math.atan2(Math.hypot(x, y), Math.hypot(w, z));
  return tilts.map((tilt, l) => {
    const n = 2 * l + 1;
    const left = spun(tilt, l, sum + difference);
    const right = spun(tilt, l, difference - sum);
    const sign = flip && l % 2 === 1 ? -1 : 1;
    const cosines = Float64Array.from({ length: n }, (_, k) => sign * Math.cos((k - l) * beta));
    const sines = Float64Array.from({ length: n }, (_, k) => sign * Math.sin((k - l) * beta));
    for (let at = 0; at < n * n; at += n) {
      for (let m = 1; m <= l; m++) {
        const even = left[at + l + m];
        const odd = left[at + l - m];
        left[at + l + m] = even * cosines[l + m] + odd * sines[l + m];
        left[at + l - m] = odd * cosines[l + m] - even * sines[l + m];
      }
      left[at + l] *= sign;
    }
    const block = new Float64Array(n * n);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        let entry = 0;
        for (let k = 0; k < n; k++) entry += left[i * n + k] * right[j * n + k];
        block[i * n + j] = entry;
      }
    }
    return block;
  });
}
