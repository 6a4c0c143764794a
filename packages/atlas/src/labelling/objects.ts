/** What the aids to labelling know of a set. */
export interface Objects {
  readonly count: number;
  vectors(): readonly Float32Array[];
  /** Whether it has a picture, and so can be offered. */
  canShow(object: number): boolean;
}

/** How many objects are offered at once: three rows of a gallery. */
export const PAGE = 21;
