import type { Workspace } from '@gsub/arrays/internal';
import { nthLeast, sizeOf } from '@gsub/support/internal';
import { Medians, PROBES } from './medians.js';

/** A quantile, by default the median. It reorders the values. */
export const middleOf = (values: Float32Array, share = 0.5): number =>
  nthLeast(values, Math.round(share * (values.length - 1)));

/**
 * Uneven light along one axis of a periodic grid. It shows as a seam: one line or sheet across which nearly every pixel
 * jumps alike, and a slope that undoes it.
 */
export class Ramp {
  private readonly lines: number;
  /** From a pixel to the same one of the next line. */
  private readonly step: number;
  /** The places of the first line's pixels. */
  private readonly offsets: Int32Array;
  private readonly ofOffsets: Float32Array;
  /** Each line's median jump to the next. */
  private readonly typicalJumps: Medians;

  /** `at` is the plane's place in the workspace. */
  constructor(space: Workspace, at: number, grid: readonly number[], axis: number) {
    const [lines, step] = [grid[axis], sizeOf(grid.slice(axis + 1))];
    const length = sizeOf(grid) / lines;
    this.lines = lines;
    this.step = step;
    this.offsets = Int32Array.from({ length }, (_, i) => i + Math.floor(i / step) * step * (lines - 1));
    this.ofOffsets = new Float32Array(length);
    this.typicalJumps = new Medians(space, PROBES, lines, (probe, line) => {
      const first = at + this.offsets[Math.floor((probe * length) / PROBES)];
      return [first + ((line + 1) % lines) * step, first + line * step];
    });
  }

  /** Takes it out of the plane's `values`, where they have one. */
  remove(values: Float32Array): void {
    const { lines, step, offsets } = this;
    if (Math.min(lines, offsets.length) < 8) return;
    const typical = this.typicalJumps.take();
    let seam = 0;
    for (let line = 0; line < lines; line++)
      if (Math.abs(typical[line]) > Math.abs(typical[seam])) seam = line;
    if (typical[seam] === 0) return;
    const all = this.jumps(values, seam);
    const jump = middleOf(all);
    const slope = middleOf(typical);
    for (let line = 0; line < lines; line++) typical[line] = Math.abs(typical[line] - slope);
    const scatter = 1.5 * middleOf(typical);
    const weakest = Math.sign(jump) * middleOf(all, jump > 0 ? 0.15 : 0.85);
    const isUndone =
      Math.abs(slope + jump / lines) < (0.7 * Math.abs(jump)) / lines + (4 * scatter) / Math.sqrt(lines);
    if (Math.abs(jump) < 3 * scatter || weakest < Math.abs(jump) / 2 - 2 * scatter || !isUndone) return;
    for (let line = 0; line < lines; line++) {
      const level = (jump * ((line - seam - 1 + lines) % lines)) / (lines - 1);
      for (let i = 0; i < offsets.length; i++) values[line * step + offsets[i]] += level;
    }
  }

  private jumps(values: Float32Array, line: number): Float32Array {
    const { offsets: places, ofOffsets: into } = this;
    const from = line * this.step;
    const to = ((line + 1) % this.lines) * this.step;
    for (let i = 0; i < into.length; i++) into[i] = values[to + places[i]] - values[from + places[i]];
    return into;
  }
}
