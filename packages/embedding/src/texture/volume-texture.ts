// A volume's texture: how its surfaces slope and curve, at four scales. No measure depends on the orientation.
import { eigensystem, type Matrix, type Workspace } from '@gsub/arrays/internal';
import { Resampler, spherePoints } from '@gsub/poses/internal';
import { range } from '@gsub/support/internal';

/** Each scale's blur, and the step of its grid. */
const SCALES = [
  [0.7, 1],
  [1.3, 1],
  [2.2, 2],
  [4, 2],
];
const LEVELS = [0.15, 0.45, 0.8];
const SOFTNESS = 0.15;
const DIRECTIONS = spherePoints(128).slice(0, 64);

/** Of a symmetric matrix that is given by its upper triangle, from the largest. */
const eigenvalues = ([a, b, c, d, e, f]: Float64Array): number[] =>
  eigensystem([
    [a, b, c],
    [b, d, e],
    [c, e, f],
  ]).values;

/** The mean slope, and then the others. `height` is the object's typical value. */
function surfacesOf(x: Float32Array, side: number, height: number): number[] {
  const slab = side * side;
  const sums = new Float64Array(12);
  const second = new Float64Array(6);
  const fourth = new Float64Array(15);
  const faint = 1e-4 * height;
  for (let s = 1; s < side - 1; s++) {
    for (let r = 1; r < side - 1; r++) {
      for (let at = s * slab + r * side + 1, end = at + side - 2; at < end; at++) {
        const gu = (x[at + slab] - x[at - slab]) / 2;
        const gv = (x[at + side] - x[at - side]) / 2;
        const gw = (x[at + 1] - x[at - 1]) / 2;
        const slope = Math.sqrt(gu * gu + gv * gv + gw * gw);
        if (slope <= faint) continue;
        const uu = x[at + slab] + x[at - slab] - 2 * x[at];
        const vv = x[at + side] + x[at - side] - 2 * x[at];
        const ww = x[at + 1] + x[at - 1] - 2 * x[at];
        const uv =
          (x[at + slab + side] + x[at - slab - side] - x[at + slab - side] - x[at - slab + side]) / 4;
        const uw = (x[at + slab + 1] + x[at - slab - 1] - x[at + slab - 1] - x[at - slab + 1]) / 4;
        const vw = (x[at + side + 1] + x[at - side - 1] - x[at + side - 1] - x[at - side + 1]) / 4;
        const u = gu / slope;
        const v = gv / slope;
        const w = gw / slope;
        const outward = u * (uu * u + 2 * (uv * v + uw * w)) + v * (vv * v + 2 * vw * w) + ww * w * w;
        // The level surface's two curvatures, times the slope, are bend ± split.
        const bend = (outward - uu - vv - ww) / 2;
        const gauss =
          u * (u * (vv * ww - vw * vw) + 2 * v * (uw * vw - uv * ww) + 2 * w * (uv * vw - uw * vv)) +
          v * (v * (uu * ww - uw * uw) + 2 * w * (uv * uw - uu * vw)) +
          w * w * (uu * vv - uv * uv);
        const split = Math.sqrt(Math.max(0, bend * bend - gauss));
        sums[0] += slope;
        sums[1] += slope * slope;
        sums[bend + split > 0 ? 2 : 3] += Math.abs(bend + split);
        sums[bend - split > 0 ? 4 : 5] += Math.abs(bend - split);
        sums[outward > 0 ? 6 : 7] += Math.abs(outward);
        sums[8] += x[at] * x[at];
        sums[9] += Math.abs(x[at]) * slope;
        sums[10] += Math.abs(x[at]) * Math.max(0, split - bend);
        sums[11] += Math.abs(x[at]) * Math.max(0, bend - split);
        const a = gu * u;
        const b = gu * v;
        const c = gu * w;
        const d = gv * v;
        const e = gv * w;
        const f = gw * w;
        second[0] += a;
        second[1] += b;
        second[2] += c;
        second[3] += d;
        second[4] += e;
        second[5] += f;
        fourth[0] += a * u * u;
        fourth[1] += d * v * v;
        fourth[2] += f * w * w;
        fourth[3] += a * u * v;
        fourth[4] += a * u * w;
        fourth[5] += d * v * u;
        fourth[6] += d * v * w;
        fourth[7] += f * w * u;
        fourth[8] += f * w * v;
        fourth[9] += a * v * v;
        fourth[10] += a * w * w;
        fourth[11] += d * w * w;
        fourth[12] += a * v * w;
        fourth[13] += d * u * w;
        fourth[14] += f * u * v;
      }
    }
  }
  const total = sums[0] + 100 * faint;
  const share = (value: number): number => Math.log(Math.max(0, value) / total + 1e-3);
  // How much the surfaces face a few ways: 1/5 for a ball, 1/3 for a cube, and 1 for a sheet.
  const boxiness = fourth.reduce(
    (sum, moment, i) => sum + [1, 4, 4, 6, 12][Math.floor(i / 3)] * (moment / total) ** 2,
    0,
  );
  const facings = eigenvalues(second);
  const squares = facings.reduce((sum, value) => sum + (value / total) ** 2, 0);
  return [
    Math.log(total),
    ...[1, 8, 9, 10, 11].map((i) => share(sums[i] / height)),
    ...sums.subarray(2, 8).map(share),
    ...facings.map(share),
    Math.log(Math.max(0, boxiness - (6 * squares) / 7 + 3 / 35) + 1e-3),
  ];
}

/** A convex hull's volume and widths, from how far it reaches along each direction and then against each. */
function hullOf(reaches: Float32Array, volume: number): number[] {
  const count = DIRECTIONS.length;
  const widths = DIRECTIONS.map((_, d) => reaches[d] + reaches[count + d]);
  let enclosed = 0;
  for (const [a, b, c] of DIRECTIONS) {
    let [ahead, behind] = [Infinity, Infinity];
    for (const [d, [x, y, z]] of DIRECTIONS.entries()) {
      const cos = a * x + b * y + c * z;
      ahead = Math.min(ahead, reaches[cos > 0 ? d : count + d] / Math.abs(cos));
      behind = Math.min(behind, reaches[cos > 0 ? count + d : d] / Math.abs(cos));
    }
    enclosed += (2 * Math.PI * (ahead ** 3 + behind ** 3)) / (3 * count);
  }
  const typical = widths.reduce((a, b) => a + b) / count;
  const skew = Math.hypot(...DIRECTIONS.map((_, d) => reaches[d] - reaches[count + d])) / Math.sqrt(count);
  return [
    volume / enclosed,
    typical,
    Math.min(...widths) / typical,
    Math.max(...widths) / typical,
    typical ** 3 / enclosed,
    skew / typical + 0.02,
  ].map(Math.log);
}

/** Of what lies above a level: its volume, area and axes, how its mass lies about its middle, and its hull. */
function solidOf(inside: Float32Array, side: number, withHull: boolean): number[] {
  const points: number[] = [];
  const centre = [0, 0, 0];
  let [volume, area] = [1, 1];
  const slab = side * side;
  for (let s = 1; s < side - 1; s++) {
    for (let r = 1; r < side - 1; r++) {
      for (let c = 1, at = s * slab + r * side + 1; c < side - 1; c++, at++) {
        const u = inside[at + slab] - inside[at - slab];
        const v = inside[at + side] - inside[at - side];
        const w = inside[at + 1] - inside[at - 1];
        const edge = u * u + v * v + w * w;
        if (edge > 0) area += Math.sqrt(edge) / 2;
        if (inside[at] === 0) continue;
        volume += inside[at];
        centre[0] += inside[at] * (s - side / 2);
        centre[1] += inside[at] * (r - side / 2);
        centre[2] += inside[at] * (c - side / 2);
        points.push(s, r, c, inside[at], edge);
      }
    }
  }
  const [s0, r0, c0] = centre.map((sum) => side / 2 + sum / volume);
  const second = new Float64Array(6);
  const powers = new Float64Array(2);
  const reaches = new Float32Array(2 * DIRECTIONS.length).fill(0.5);
  const directions = Float32Array.from(DIRECTIONS.flat());
  for (let i = 0; i < points.length; i += 5) {
    const u = points[i] - s0;
    const v = points[i + 1] - r0;
    const w = points[i + 2] - c0;
    const weight = points[i + 3] / volume;
    const square = u * u + v * v + w * w;
    second[0] += weight * u * u;
    second[1] += weight * u * v;
    second[2] += weight * u * w;
    second[3] += weight * v * v;
    second[4] += weight * v * w;
    second[5] += weight * w * w;
    powers[0] += weight * Math.sqrt(square);
    powers[1] += weight * square * square;
    if (!withHull || points[i + 4] === 0) continue;
    // A faint voxel reaches only part of the way.
    const trust = Math.min(1, 3 * points[i + 3]);
    for (let d = 0; d < DIRECTIONS.length; d++) {
      const along = u * directions[3 * d] + v * directions[3 * d + 1] + w * directions[3 * d + 2];
      const reach = trust * (Math.abs(along) + points[i + 3] - 0.5);
      const slot = along > 0 ? d : DIRECTIONS.length + d;
      if (reach > reaches[slot]) reaches[slot] = reach;
    }
  }
  const axes = eigenvalues(second).map((value) => Math.max(0, value) + 0.1);
  const spread = axes[0] + axes[1] + axes[2];
  return [
    ...[
      volume,
      area / volume ** (2 / 3),
      spread,
      ...axes.map((axis) => axis / spread),
      (powers[0] ** 2 + 0.3) / spread,
      (powers[1] + 0.09) / spread ** 2,
    ].map(Math.log),
    ...(withHull ? hullOf(reaches, volume) : []),
  ];
}

const SURFACE_NAMES = [
  ...['sharpness', 'power', 'value', 'hollows', 'bumps'],
  ...['convex_most', 'concave_least', 'convex_least', 'concave_most', 'steepening', 'flattening'],
  ...['facing0', 'facing1', 'facing2', 'boxiness'],
];
const SOLID_NAMES = ['volume', 'raggedness', 'spread', 'axis0', 'axis1', 'axis2', 'hollowness', 'kurtosis'];
const HULL_NAMES = ['solidity', 'width', 'least_width', 'most_width', 'hull_elongation', 'skew'];
/** The lowest levels also get their convex hull. */
const HULLS = 2;

export class VolumeTexture {
  readonly names: { strengths: string[]; shapes: string[] } = {
    strengths: SCALES.map((_, j) => `surface${j}_strength`),
    shapes: [
      ...SCALES.flatMap((_, j) => SURFACE_NAMES.map((name) => `surface${j}_${name}`)),
      ...LEVELS.flatMap((_, i) =>
        [...SOLID_NAMES, ...(i < HULLS ? HULL_NAMES : [])].map((name) => `solid${i}_${name}`),
      ),
    ],
  };
  private readonly scales: readonly { blur: Resampler; blurred: Matrix }[];
  private readonly inside: Float32Array;

  constructor(
    private readonly space: Workspace,
    private readonly side: number,
  ) {
    const thrice = (value: number): number[] => range(3).map(() => value);
    this.scales = SCALES.map(([blur, step]) => ({
      blur: new Resampler(space, thrice(side), side / step).aim({
        centre: thrice((side - 1) / 2),
        steps: thrice(step),
        blur,
      }),
      blurred: space.matrix((side / step) ** 2, side / step),
    }));
    this.inside = new Float32Array(side ** 3);
  }

  /** `height` is the object's typical value. `strengths` grow with it, as logarithms, and `shapes` do not. */
  of(patch: Matrix, height: number): { strengths: number[]; shapes: number[] } {
    const { space, side, inside } = this;
    const surfaces = this.scales.map(({ blur, blurred }) => {
      blur.apply(patch, blurred);
      return surfacesOf(space.view(blurred), blurred.columns, height);
    });
    const values = space.view(patch);
    const solids = LEVELS.flatMap((level, index) => {
      for (let i = 0; i < inside.length; i++)
        inside[i] = Math.max(0, Math.min(1, 0.5 + (Math.abs(values[i]) / height - level) / SOFTNESS));
      return solidOf(inside, side, index < HULLS);
    });
    return {
      strengths: surfaces.map(([slope]) => slope),
      shapes: [...surfaces.flatMap((own) => own.slice(1)), ...solids],
    };
  }
}
