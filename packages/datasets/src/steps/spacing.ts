import { isVolume, UsageError } from '@gsub/support/internal';
import { noteOnce, type Picture, type Reading, type Spacing } from '../source.js';

export function checkSpacing(spacing?: Spacing): void {
  if (
    spacing === undefined ||
    (spacing?.length === 3 && spacing.every((size) => size > 0 && size < Infinity))
  )
    return;
  throw new UsageError(`\`spacing\` must be three numbers above 0, for z, y and x, but got ${spacing}.`);
}

/** A voxel's sides, counted in its width. Within a hundredth, they count as equal. */
export const stretchOf = ({ shape, spacing }: Pick<Picture, 'shape' | 'spacing'>): number[] =>
  shape.slice(1).map((_, axis) => {
    const ratio = spacing ? spacing[axis] / spacing[2] : 1;
    return Math.abs(ratio - 1) < 0.01 ? 1 : ratio;
  });

/** A volume with the spacing that applies: the one given, the run's for files that say what the run's said, or its own. */
export function withSpacing(picture: Picture, reading: Reading): Picture {
  const { spacing: given, remembered } = reading;
  if (!isVolume(picture.shape)) {
    if (given) throw new UsageError('`spacing` needs `volumes`.');
    return picture;
  }
  if (given) return { ...picture, spacing: given };
  const isAlike = String(picture.spacing) === String(remembered?.source.spacing);
  const spacing = (isAlike && remembered?.spacing) || picture.spacing;
  const [z, y] = stretchOf({ ...picture, spacing }).map((ratio) => Number(ratio.toPrecision(3)));
  if (!spacing)
    noteOnce(
      reading,
      'Took voxels for cubes, since no spacing is stored. If slices are further apart, pass `spacing` for z, y and x.',
    );
  else if (z !== 1 || y !== 1)
    noteOnce(
      reading,
      `Took voxels for ${z} by ${y} by 1 along z, y and x, as ${spacing === picture.spacing ? 'stored' : 'in the run'}. To change that, pass \`spacing\`.`,
    );
  return { ...picture, spacing };
}
