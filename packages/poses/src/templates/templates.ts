// Poses from learned templates. An image becomes a few planes of foreground (foreground.ts), in which a rough centre is
// found (locator.ts). Its values and edges about that centre become a spectrum, which a bank matches against every template
// at every rotation: plane/ does that for images, and volume/ for volumes. survey.ts, learn.ts and agree.ts fit it all to a set.
import type { Packed, Shape } from '@gsub/support/internal';

/** What is measured of a set of images, before any template is learnt. */
export interface Geometry {
  /** [height, width, channels], with a depth before them for volumes. */
  readonly shape: Shape;
  /** Whether objects are looked for only near the middle. */
  readonly centred: boolean;
  /** Whether light that falls off towards the corners is taken out of any image that has it. */
  readonly removesVignettes?: boolean;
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
  readonly shape: Shape;
  image(index: number): Float32Array;
}
