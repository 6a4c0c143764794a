import { type Element, type Group, PlaneGroup } from '@gsub/groups';

/** A group of the grid, `e2` or `se2`. */
export type AnyGroup = Group | PlaneGroup;

/** The part of a group that only permutes pixels. */
export const exactPart = (group: AnyGroup): Group => (group instanceof PlaneGroup ? group.exact : group);

/** Where each item of a batch is. The item's canonical view is pose⁻¹·x. */
export interface Frames<G extends AnyGroup = Group> {
  readonly group: G;
  readonly poses: readonly Element[];
  /** For each item, generators of the symmetries of its canonical view. Most items have none. */
  readonly symmetries?: readonly (readonly Element[])[];
  /** For each item, where the finder knows: how far its pose beats the best distinctly different one, from 0 to 1. */
  readonly confidence?: readonly number[];
  /** Set by `centred` for e2, whose poses cannot take in the shift to the middle. */
  readonly isCentred?: boolean;
}
