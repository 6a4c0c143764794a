import { type Element, EuclideanGroup, type EuclideanName, Group, type GroupName } from '@gsub/groups';

/** A group of the grid, or one with any angle, such as `e2` and `e3`. */
export type AnyGroup = Group | EuclideanGroup;

export const isEuclidean = (name: string): name is EuclideanName => /^s?e[23]$/.test(name);

/** The group of that name, for items of `shape`. */
export const motionsOf = (name: string, shape: readonly number[]): AnyGroup =>
  isEuclidean(name)
    ? new EuclideanGroup(shape.slice(0, -1), name)
    : Group.of(name as GroupName, shape.slice(0, -1));

/** The part of a group that only permutes pixels. */
export const exactPart = (group: AnyGroup): Group => (group instanceof EuclideanGroup ? group.exact : group);

/** Where each item of a batch is. The item's canonical view is pose⁻¹·x. */
export interface Frames<G extends AnyGroup = Group> {
  readonly group: G;
  readonly poses: readonly Element[];
  /** For each item, generators of the symmetries of its canonical view. Most items have none. */
  readonly symmetries?: readonly (readonly Element[])[];
  /** For each item, where the finder knows: how far its pose beats the best distinctly different one, from 0 to 1. */
  readonly confidence?: readonly number[];
  /** Set by `centred` at any angle, where poses cannot take in the shift to the middle. */
  readonly isCentred?: boolean;
}
