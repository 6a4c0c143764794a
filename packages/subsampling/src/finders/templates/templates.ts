// Poses from learned templates. An image becomes a few planes of foreground (foreground.ts), in which a rough centre is
// found (locator.ts). Its values and edges about that centre become a polar spectrum (polar.ts), which bank.ts matches
// against every template at every angle. survey.ts, learn.ts and agree.ts fit all of that to a set.
import { e2, Group, type GroupName, se2 } from '@gsub/groups';
import type { Packed } from '@gsub/support/internal';
import type { AnyGroup } from '../../frames/frames.js';

/** What is measured of a set of images, before any template is learnt. */
export interface Geometry {
  /** [height, width, channels] */
  readonly shape: readonly [number, number, number];
  /** Whether objects are looked for only near the middle. */
  readonly centred: boolean;
  /** Each plane's weights of the channels. */
  readonly mix: readonly (readonly number[])[];
  /** For each plane, the share of its values that lie below the ground. */
  readonly grounds: readonly number[];
  /** For each plane, the deviation of its noise, and what that reaches in the locator's blur. */
  readonly noises: readonly number[];
  readonly floors: readonly number[];
  /** In pixels: the radius that holds 97% of the objects' energy, and the one that holds nearly all. */
  readonly radius: number;
  readonly reach: number;
  /** A typical object's root mean square radius, where each is scaled to that. */
  readonly spread?: number;
}

/** What `learnTemplates` gives. It is plain JSON, and what it means never changes. */
export interface Templates extends Geometry {
  readonly group: string;
  /** The share of a match that the values have. The edges have the rest. */
  readonly valueShare: number;
  readonly spectra: Packed;
}

/** Images of one shape that can be read in any order, as an `ImageSet` of `@gsub/datasets` can. */
export interface ImageList {
  readonly count: number;
  readonly shape: readonly [number, number, number];
  image(index: number): Float32Array;
}

export const motionsOf = (name: string, [height, width]: readonly number[]): AnyGroup =>
  name === 'e2'
    ? e2([height, width])
    : name === 'se2'
      ? se2([height, width])
      : Group.of(name as GroupName, [height, width]);
