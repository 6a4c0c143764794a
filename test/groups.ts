import { Group, groupNames } from '@gsub/groups';

export const dimensionOf = (name) => (name.startsWith('line') ? 1 : /cube|volume/.test(name) ? 3 : 2);

/** Every named group, on a grid with `size` points along each axis. */
export const allGroups = (size) =>
  groupNames.map((name) => Group.of(name, Array(dimensionOf(name)).fill(size)));

/** Rows for `test.each` that print the group's name. */
export const named = (groups) => groups.map((group) => [String(group), group]);

/** One element for each member of the fibre, with a random shift. */
export const someElements = (group, random) =>
  group.fibre.matrices.map((_, h) =>
    group.at(random.integer(group.order / group.fibre.order) * group.fibre.order + h),
  );

export const randomElement = (group, random) => group.at(random.integer(group.order));
