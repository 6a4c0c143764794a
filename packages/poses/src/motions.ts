import { type Element, EuclideanGroup, type EuclideanName, Group, type GroupName } from '@gsub/groups';

/** A group of the grid, or one with any angle, such as `e2` and `e3`. */
export type AnyGroup = Group | EuclideanGroup;

export const isEuclidean = (name: string): name is EuclideanName => /^(s?e[23]|sim2)$/.test(name);

/** The group of that name, for items of `shape`. */
export const motionsOf = (name: string, shape: readonly number[]): AnyGroup =>
  isEuclidean(name)
    ? new EuclideanGroup(shape.slice(0, -1), name)
    : Group.of(name as GroupName, shape.slice(0, -1));

/** The part of a group that only permutes pixels. */
export const exactPart = (group: AnyGroup): Group => (group instanceof EuclideanGroup ? group.exact : group);

/** Positions are multiples of this, so that moving one by whole pixels never rounds. */
const GRAIN = 2 ** -10;

export const onGrain = ({ shift, matrix }: Element): Element => ({
  shift: shift.map((value) => Math.round(value / GRAIN) * GRAIN),
  matrix,
});
