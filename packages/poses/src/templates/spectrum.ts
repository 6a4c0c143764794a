// What images and volumes share. A spectrum is [coefficient, plane, part, ring]: an object's harmonics about its centre.

import type { Matrix } from '@gsub/arrays/internal';
import type { Matrix as Orthogonal } from '@gsub/groups';

/** Circles in an image, and spheres in a volume. */
export const RINGS = 10;
/** The value, and two components of the edge. */
export const PARTS = 3;

export interface Sampler {
  /** planes × PARTS × RINGS */
  readonly rows: number;
  /** The angular frequency of each coefficient. */
  readonly frequencies: readonly number[];
  /** Not yet normalised. `zoom` is the object's size over the usual one. */
  of(planes: readonly Matrix[], centre: readonly number[], zoom?: number): Float32Array;
}

/** How a template lies in an object. */
export interface Turn {
  readonly matrix: Orthogonal;
}

/** Correlates a spectrum with all templates, in all the poses that the group allows. */
export interface Bank<T extends Turn = Turn> {
  load(templates: readonly Float32Array[]): this;
  /** Each template's best correlation. With `bestOnly`, any but the highest may come out too low. */
  match(spectrum: Float32Array, bestOnly?: boolean): Float32Array;
  /** After `match`. */
  turnOf(template: number): T;
  /** After `match`: the best score in a pose that is mirrored against that one, or over 30° from it. */
  rivalOf(template: number): number;
  /** Adds to `sum` the spectrum as it is in the frame of a template that lies in it at `turn`. */
  addUpright(sum: Float32Array, spectrum: Float32Array, turn: T): Float32Array;
  /** The turn in which these templates together are longest from top to bottom. */
  leanOf(templates: readonly Float32Array[]): T;
}

/** The summed squares of the values, and of the edges. */
export function energiesOf(spectrum: Float32Array): [number, number] {
  const sums: [number, number] = [0, 0];
  for (let at = 0; at < spectrum.length; at += PARTS * RINGS)
    for (let i = 0; i < PARTS * RINGS; i++) sums[i < RINGS ? 0 : 1] += spectrum[at + i] * spectrum[at + i];
  return sums;
}

/** Gives a spectrum unit length, in place, with `valueShare` of it in the values. A blank one stays 0. */
export function balance(spectrum: Float32Array, valueShare: number): Float32Array {
  const gains = energiesOf(spectrum).map((energy, part) =>
    Math.sqrt((part ? 1 - valueShare : valueShare) / (energy + 1e-6)),
  );
  for (let at = 0; at < spectrum.length; at += PARTS * RINGS)
    for (let i = 0; i < PARTS * RINGS; i++) spectrum[at + i] *= gains[i < RINGS ? 0 : 1];
  return spectrum;
}
