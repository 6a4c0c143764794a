// COCO's annotations: one file for many fields, with polygons or run lengths.
import { DataError, groupBy, plural } from '@gsub/support/internal';
import { areNumbers, dig, listIn, numbersOr, textIn } from './json-values.js';
import type { Drawing, Outline } from './outline.js';

/** Each number has five bits to a letter, lowest first, and from the fourth on is its difference from the last but one. */
function decodedRuns(text: string): number[] {
  const [MORE, SIGN] = [0x20, 0x10];
  const runs: number[] = [];
  let [value, weight] = [0, 1];
  for (let i = 0; i < text.length; i++) {
    const letter = text.charCodeAt(i) - 48;
    value += (letter & 0x1f) * weight;
    weight *= 32;
    if (letter & MORE) continue;
    runs.push(value - (letter & SIGN ? weight : 0) + (runs.length > 2 ? runs[runs.length - 2] : 0));
    [value, weight] = [0, 1];
  }
  return runs;
}

function shapeOf(
  segmentation: unknown,
  grid: readonly number[],
  file: string,
): Pick<Outline, 'polygons' | 'runs'> | undefined {
  if (segmentation === undefined || segmentation === null) return undefined;
  if (Array.isArray(segmentation)) {
    if (!segmentation.every(areNumbers))
      throw new DataError(file, 'it is damaged: a polygon is not a list of numbers');
    return segmentation.length > 0 ? { polygons: segmentation.map((ring) => [ring]) } : undefined;
  }
  const counts = dig(segmentation, 'counts');
  const runs = typeof counts === 'string' ? decodedRuns(counts) : counts;
  const fits =
    areNumbers(runs) &&
    String(dig(segmentation, 'size')) === String(grid) &&
    runs.every((run) => Number.isInteger(run) && run >= 0) &&
    runs.reduce((sum, run) => sum + run, 0) <= grid[0] * grid[1];
  if (!fits) throw new DataError(file, "it is damaged: an annotation's run lengths do not fit its image");
  return { runs };
}

/** Undefined for other JSON. */
export function cocoDrawings(json: unknown, file: string): Drawing[] | undefined {
  const [images, stored] = [dig(json, 'images'), dig(json, 'annotations')];
  if (!Array.isArray(images) || typeof stored !== 'object' || stored === null) return undefined;
  // Some files keep the annotations by their ids.
  const all = Object.values(stored);
  const isCrowd = (annotation: unknown): boolean => Boolean(dig(annotation, 'iscrowd'));
  // Some programs call every run-length annotation a crowd.
  const heedsCrowds = !all.every(isCrowd);
  const categories = new Map(
    listIn(dig(json, 'categories')).map((one) => [dig(one, 'id'), textIn(dig(one, 'name'))]),
  );
  const byImage = groupBy(all, (annotation) => String(dig(annotation, 'image_id')));
  return images.map((image) => {
    const name = textIn(dig(image, 'file_name'))?.replaceAll('\\', '/');
    const grid = [dig(image, 'height'), dig(image, 'width')];
    if (!name || !areNumbers(grid))
      throw new DataError(file, 'it is damaged: an image lacks its file_name, height or width');
    const own = byImage.get(String(dig(image, 'id'))) ?? [];
    const singles = own.filter((annotation) => !(heedsCrowds && isCrowd(annotation)));
    const numbers = numbersOr(singles.map((annotation) => dig(annotation, 'id')));
    const outlines = singles.flatMap((annotation, i) => {
      const shape = shapeOf(dig(annotation, 'segmentation'), grid, file);
      const category = categories.size > 1 ? categories.get(dig(annotation, 'category_id')) : undefined;
      return shape ? [{ number: numbers[i], class: category, ...shape }] : [];
    });
    const others = own.length - outlines.length;
    return {
      name,
      grid,
      outlines,
      leftOut: others > 0 ? [`${plural(others, 'annotation')} of a crowd or with only a box`] : [],
    };
  });
}
