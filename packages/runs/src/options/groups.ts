import { groupNames } from '@gsub/groups';
import { isEuclidean, motionsOf } from '@gsub/poses/internal';
import { gridOf, isVolume, UsageError } from '@gsub/support/internal';

function exists(group: string, shape: readonly number[]): boolean {
  try {
    motionsOf(group, shape);
    return true;
  } catch {
    return false;
  }
}

/** Refuses a group that does not act on items of this shape, in the words of options. An unknown name is left to the group. */
export function assertGroupSuits(group: string, shape: readonly number[]): void {
  if (!(isEuclidean(group) || (groupNames as readonly string[]).includes(group)) || exists(group, shape))
    return;
  const grid = gridOf(shape).join('×');
  const square = shape.map(() => 4);
  if (!exists(group, square))
    throw new UsageError(
      `\`group: '${group}'\` does not suit data of ${grid}.${isVolume(shape) ? ' For volumes there are volume, cube, cubeMirror, se3 and e3.' : ''}`,
    );
  throw new UsageError(
    isVolume(shape)
      ? `A quarter turn does not keep ${grid} volumes. Give one \`size\` for all sides, or \`group: 'e3'\` or \`group: 'volume'\`.`
      : `A quarter turn does not keep ${grid} images. Give a square \`size\`, or a group without quarter turns, such as \`group: 'pmm'\`.`,
  );
}
