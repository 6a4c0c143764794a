// Masks as runs of release e55aa01 read them, and must go on reading them.
import { DataError, edgePoints, gridOf } from '@gsub/support/internal';
import { connectedParts } from '../objects/parts.js';
import type { Labels } from '../objects/regions.js';
import type { Raster } from '../raster.js';
import { censusOf, packedIds } from './values.js';

/** In a mask of several values each is an object. In one of a single value, each connected part is. */
export function labelsAsReleased(mask: Raster, file: string): Labels {
  const ids = packedIds(mask);
  const { numbers, roughness } = censusOf(ids);
  if (!numbers.every(Number.isInteger) || (numbers.length > 2 && roughness > 0.5))
    throw new DataError(
      file,
      'it is a picture or a map of probabilities, and not a mask of numbered objects. Threshold it first',
    );
  if (numbers.length > 1) {
    const labels = new Map(numbers.map((number, i) => [number, i + 1]));
    return { ...ids, values: Int32Array.from(ids.values, (id) => labels.get(id) ?? 0), numbers };
  }
  const edge = edgePoints(gridOf(mask.shape));
  const isInverted =
    ids.values.includes(0) && edge.filter((at) => ids.values[at] > 0).length > 0.9 * edge.length;
  const found = connectedParts(
    isInverted ? { ...ids, values: ids.values.map((id) => Number(id === 0)) } : ids,
  );
  // One object that has its own number is a label mask still.
  const isNumbered = !isInverted && ![1, 255, 65535].includes(numbers[0]) && found.parts.length < 2;
  return isNumbered ? { ...found, numbers } : found;
}
