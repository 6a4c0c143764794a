import type { Workspace } from '@gsub/arrays/internal';
import { range } from '@gsub/support/internal';
import { Medians, PROBES } from './medians.js';
import { middleOf } from './ramp.js';

const FEWEST_LINES = 24;
/** A parabola must leave at most these shares of what a constant and a cosine leave unexplained. */
const [OF_CONSTANT, OF_COSINE] = [0.2, 0.6];

/** The least-squares gain of a profile that starts at line `seam`, and the squares that it leaves. */
function fit(
  levels: Float32Array,
  lines: readonly number[],
  profile: Float32Array,
  seam: number,
): { gain: number; left: number } {
  let x = 0;
  let y = 0;
  let xx = 0;
  let xy = 0;
  let yy = 0;
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    const term = profile[line < seam ? line - seam + profile.length : line - seam];
    const level = levels[line];
    x += term;
    y += level;
    xx += term * term;
    xy += term * level;
    yy += level * level;
  }
  const covariance = xy - (x * y) / lines.length;
  const gain = covariance / (xx - (x * x) / lines.length) || 0;
  return { gain, left: yy - (y * y) / lines.length - gain * covariance };
}

/** The background's level along one axis. */
class Falloff {
  private readonly parabola: Float32Array;
  private readonly cosine: Float32Array;
  /** Each probe's median over the lines, and then each line's median over what its probes have above those. */
  private readonly ofProbes: Medians;
  private readonly ofLines: Medians;

  /** A line is `step` values from the next, and has `length` pixels that are `along` apart. */
  constructor(
    space: Workspace,
    at: number,
    private readonly lines: number,
    step: number,
    length: number,
    along: number,
  ) {
    const places = Float32Array.from(range(lines), (line) => (2 * line + 1) / lines - 1);
    this.parabola = places.map((place) => place ** 2);
    this.cosine = places.map((place) => Math.cos(Math.PI * place));
    const placeOf = (line: number, probe: number): number =>
      at + line * step + Math.floor((probe * length) / PROBES) * along;
    this.ofProbes = new Medians(space, lines, PROBES, (line, probe) => [placeOf(line, probe)]);
    this.ofLines = new Medians(space, PROBES, lines, (probe, line) => [
      placeOf(line, probe),
      this.ofProbes.at + probe,
    ]);
  }

  /** Each line's level, where those make a parabola. */
  find(): Float32Array | undefined {
    const { lines, parabola } = this;
    this.ofProbes.take();
    const levels = this.ofLines.take();
    // Lines that are mostly object lie far from the others.
    const usual = middleOf(levels.map(Math.abs));
    if (usual === 0) return undefined;
    const kept = range(lines).filter((line) => Math.abs(levels[line]) < 5 * usual);
    const bestOf = (profile: Float32Array) =>
      range(lines)
        .map((seam) => ({ seam, ...fit(levels, kept, profile, seam) }))
        .reduce((a, b) => (b.left < a.left ? b : a));
    const { seam, gain, left } = bestOf(parabola);
    if (
      left > OF_CONSTANT * fit(levels, kept, new Float32Array(lines), 0).left ||
      left > OF_COSINE * bestOf(this.cosine).left
    )
      return undefined;
    return levels.map((_, line) => gain * parabola[(line - seam + lines) % lines]);
  }
}

/**
 * Light that falls off towards an image's corners, wherever a shift has put those. Along each axis it is a parabola, which is
 * steepest at the edge. An object's own halo is flat there, and is left alone.
 */
export class Vignette {
  private readonly axes: readonly Falloff[];

  /** `at` is the plane's place in the workspace. */
  constructor(
    space: Workspace,
    at: number,
    private readonly grid: readonly number[],
  ) {
    const [height, width] = grid;
    this.axes = [
      new Falloff(space, at, height, width, width, 1),
      new Falloff(space, at, width, 1, height, width),
    ];
  }

  /** Takes it out of the plane's `values`, where they have one. */
  remove(values: Float32Array): void {
    const [height, width] = this.grid;
    const down = Math.min(height, width) >= FEWEST_LINES && this.axes[0].find();
    const across = down && this.axes[1].find();
    if (!down || !across) return;
    for (let row = 0; row < height; row++)
      for (let column = 0; column < width; column++)
        values[row * width + column] -= down[row] + across[column];
  }
}
