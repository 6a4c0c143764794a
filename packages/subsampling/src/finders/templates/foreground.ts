import { channelsOf, gridOf, type Matrix, nthLeast, sizeOf, type Workspace } from '@gsub/support/internal';
import type { Geometry } from './templates.js';

const PROBES = 15;

const middleOf = (values: Float32Array, share = 0.5): number =>
  nthLeast(values, Math.round(share * (values.length - 1)));

/** An image as planes with the ground at 0. Nothing here knows where the image's edge is, since a view may be shifted. */
export class Foreground {
  readonly planes: readonly Matrix[];
  private readonly values: Float32Array;
  private readonly sample: Float32Array;

  constructor(
    private readonly space: Workspace,
    private readonly geometry: Pick<Geometry, 'shape' | 'mix' | 'grounds'>,
  ) {
    const grid = gridOf(geometry.shape);
    this.planes = geometry.mix.map(() => space.matrix(sizeOf(grid.slice(0, -1)), grid[grid.length - 1]));
    this.values = new Float32Array(sizeOf(grid));
    this.sample = new Float32Array(Math.min(sizeOf(grid), 1021));
  }

  /** One plane with its ramp taken out and its ground left in. It lasts until the next call. */
  levelled(image: Float32Array, plane: number): Float32Array {
    const { values } = this;
    const grid = gridOf(this.geometry.shape);
    const channels = channelsOf(this.geometry.shape);
    const mix = this.geometry.mix[plane];
    if (channels === 1 && mix[0] === 1) values.set(image);
    else {
      values.fill(0);
      for (let k = 0; k < channels; k++) {
        const weight = mix[k];
        if (weight !== 0)
          for (let i = 0, at = k; i < values.length; i++, at += channels) values[i] += weight * image[at];
      }
    }
    for (const [axis, size] of grid.entries()) this.removeRamp(size, sizeOf(grid.slice(axis + 1)));
    return values;
  }

  read(image: Float32Array): void {
    const { sample, space } = this;
    for (const [plane, matrix] of this.planes.entries()) {
      const values = this.levelled(image, plane);
      // A large prime step visits places all over the image, in no pattern that an object could share.
      for (let i = 0; i < sample.length; i++) sample[i] = values[(i * 7919) % values.length];
      const ground = middleOf(sample, this.geometry.grounds[plane]);
      if (ground !== 0) for (let i = 0; i < values.length; i++) values[i] -= ground;
      space.write(matrix, values);
    }
  }

  /** Uneven light shows as a seam: one line or sheet across which nearly every pixel jumps alike, and a slope that undoes it. */
  private removeRamp(lines: number, step: number): void {
    const { values } = this;
    const length = values.length / lines;
    if (Math.min(lines, length) < 8) return;
    const offsetOf = (i: number): number => i + Math.floor(i / step) * step * (lines - 1);
    const jumps = (line: number, into: Float32Array): Float32Array => {
      const [from, to] = [line * step, ((line + 1) % lines) * step];
      for (let i = 0; i < into.length; i++) {
        const offset = offsetOf(Math.floor((i * length) / into.length));
        into[i] = values[to + offset] - values[from + offset];
      }
      return into;
    };
    const probes = new Float32Array(PROBES);
    const typical = new Float32Array(lines);
    let seam = 0;
    for (let line = 0; line < lines; line++) {
      typical[line] = middleOf(jumps(line, probes));
      if (Math.abs(typical[line]) > Math.abs(typical[seam])) seam = line;
    }
    if (typical[seam] === 0) return;
    const all = jumps(seam, new Float32Array(length));
    const jump = middleOf(all);
    const slope = middleOf(typical);
    const scatter = 1.5 * middleOf(typical.map((value) => Math.abs(value - slope)));
    const weakest = Math.sign(jump) * middleOf(all, jump > 0 ? 0.15 : 0.85);
    const isUndone =
      Math.abs(slope + jump / lines) < (0.7 * Math.abs(jump)) / lines + (4 * scatter) / Math.sqrt(lines);
    if (Math.abs(jump) < 3 * scatter || weakest < Math.abs(jump) / 2 - 2 * scatter || !isUndone) return;
    for (let line = 0; line < lines; line++) {
      const level = (jump * ((line - seam - 1 + lines) % lines)) / (lines - 1);
      for (let i = 0; i < length; i++) values[line * step + offsetOf(i)] += level;
    }
  }
}
