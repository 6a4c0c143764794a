// Brings a mask or a drawing onto its field's pixels.
import { type Drawing, drawOutlines, enlarged, type Labels, reductionOf } from '@gsub/fields/internal';
import { gridOf, plural } from '@gsub/support/internal';
import { DataError, noteOnce, type Picture, type Reading } from '../../source.js';
import { within } from '../../steps/crop.js';
import type { Mask } from './mask-pages.js';

const fullGridOf = ({ shape, window }: Picture): readonly number[] => window?.grid ?? gridOf(shape);

/** At the field's scale, and cropped as it is. */
export function fitted(mask: Mask, file: string, field: Picture, reading: Reading): Mask {
  const [given, wanted] = [gridOf(mask.shape), fullGridOf(field)];
  let whole = mask;
  if (String(given) !== String(wanted)) {
    const factors = reductionOf(given, wanted);
    const factor = factors?.at(-1) ?? 0;
    const ratio =
      mask.pixelSize && field.pixelSize && !reading.pixelSize ? mask.pixelSize / field.pixelSize : factor;
    if (!factors || Math.abs(ratio / factor - 1) > 0.1)
      throw new DataError(file, `it is ${given.join('×')}, and the field is ${wanted.join('×')}`);
    noteOnce(reading, `Enlarged masks that are ${Math.max(...factors)} times coarser than their fields.`);
    whole = enlarged(mask, wanted, factors);
  }
  return field.window ? within(whole, field.window) : whole;
}

/** What is left out of the drawing is added to `omissions`. */
export function drawn(
  { outlines, grid: stated, leftOut = [] }: Drawing,
  file: string,
  field: Picture,
  omissions: Set<string>,
): Labels {
  const grid = fullGridOf(field);
  if (grid.length !== 2)
    throw new DataError(file, 'outlines are for images. For a volume, give a stack of labels');
  if (stated && String(stated) !== String(grid))
    throw new DataError(
      file,
      `it is for an image of ${stated.join('×')}, and the field is ${grid.join('×')}`,
    );
  const own = outlines.filter(({ page }) => !page || !field.page || page === field.page);
  const { empty, ...labels } = drawOutlines(
    own,
    grid[0],
    field.window ?? { top: 0, left: 0, height: grid[0], width: grid[1] },
  );
  if (empty > 0 && empty === own.length && !field.window)
    throw new DataError(
      file,
      `none of its outlines lies in the field of ${grid.join('×')}. They must be in its pixels`,
    );
  for (const what of [...leftOut, ...(empty > 0 ? [`${plural(empty, 'outline')} outside the field`] : [])])
    omissions.add(`${what} in ${file}`);
  return labels;
}
