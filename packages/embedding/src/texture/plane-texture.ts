import type { Matrix, Workspace } from '@gsub/arrays/internal';
import { range } from '@gsub/support/internal';
import { OUTLINE_NAMES, Outlines } from './outline.js';
import { SCATTERING_NAMES, Scattering } from './scattering.js';
import { SCALES } from './wavelets.js';

/** An image's texture: its scattering transform and its outlines. */
export class PlaneTexture {
  readonly names: { strengths: string[]; shapes: string[] } = {
    strengths: range(SCALES).map((j) => `wavelet${j}_strength`),
    shapes: [...SCATTERING_NAMES, ...OUTLINE_NAMES],
  };
  private readonly scattering: Scattering;
  private readonly outlines: Outlines;

  constructor(space: Workspace, side: number) {
    this.scattering = new Scattering(space, side);
    this.outlines = new Outlines(space, side);
  }

  /** `height` is the object's typical value. `strengths` grow with it, as logarithms, and `shapes` do not. */
  of(patch: Matrix, height: number): { strengths: number[]; shapes: number[] } {
    const responses = this.scattering.of(patch);
    return {
      strengths: responses.slice(0, SCALES),
      shapes: [...responses.slice(SCALES), ...this.outlines.of(patch, height)],
    };
  }
}
