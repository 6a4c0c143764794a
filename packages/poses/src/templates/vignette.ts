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
  /** Where each of a line's probes is. */
  private readonly probes: readonly number[];
  private readonly ofProbes: Medians;
  private readonly ofLines: Medians;

  /** A line is `step` values from the next, and has `length` pixels that are `along` apart. */
  constructor(
    space: Workspace,
    private readonly lines: number,
    private readonly step: number,
    length: number,
    along: number,
  ) {
    const places = Float32Array.from(range(lines), (line) => (2 * line + 1) / lines - 1);
    this.parabola = places.map((place) => place ** 2);
    this.cosine = places.map((place) => Math.cos(Math.PI * place));
    this.probes = range(PROBES).map((probe) => Math.floor((probe * length) / PROBES) * along);
    this.ofProbes = new Medians(space, lines, PROBES);
    this.ofLines = new Medians(space, PROBES, lines);
  }

  /** Each line's level, where those make a parabola. */
  of(values: Float32Array): Float32Array | undefined {
    const { lines, parabola } = this;
    const levels = this.levelsOf(values);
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

  /** Each line's median over its probes, once each probe has lost its own median over the lines. */
  private levelsOf(values: Float32Array): Float32Array {
    const { lines, step, probes, ofProbes, ofLines } = this;
    const [byProbe, byLine] = [ofProbes.values, ofLines.values];
    for (let line = 0; line < lines; line++)
      for (let probe = 0; probe < PROBES; probe++)
        byProbe[line * ofProbes.matrix.stride + probe] = values[line * step + probes[probe]];
    const bases = ofProbes.take();
    for (let probe = 0; probe < PROBES; probe++)
      for (let line = 0; line < lines; line++)
        byLine[probe * ofLines.matrix.stride + line] = values[line * step + probes[probe]] - bases[probe];
    return ofLines.take();
  }
}

/**
 * Light that falls off towards an image's corners, wherever a shift has put those. Along each axis it is a parabola, which is
 * steepest at the edge. An object's own halo is flat there, and is left alone.
 */
export class Vignette {
  private readonly axes: readonly Falloff[];

  constructor(
    space: Workspace,
    private readonly grid: readonly number[],
  ) {
    const [height, width] = grid;
    this.axes = [new Falloff(space, height, width, width, 1), new Falloff(space, width, 1, height, width)];
  }

  /** Takes it out of `values`, where they have one. */
  remove(values: Float32Array): void {
    const [height, width] = this.grid;
    const down = Math.min(height, width) >= FEWEST_LINES && this.axes[0].of(values);
    const across = down && this.axes[1].of(values);
    if (!down || !across) return;
    for (let row = 0; row < height; row++)
      for (let column = 0; column < width; column++)
        values[row * width + column] -= down[row] + across[column];
  }
}
