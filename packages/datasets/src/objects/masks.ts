import { channelsOf, edgePoints, gridOf, shapeOn, sizeOf } from '@gsub/support/internal';
import { DataError, type Picture } from '../source.js';

import { connectedParts, type Labels } from './regions.js';

/** A number for each pixel: its value, or its colour's three bytes. What is transparent, negative or NaN is ground. */
function idsOf({ shape, values, alpha, white, isLossy }: Picture): Float64Array {
  const channels = channelsOf(shape);
  const colours = channels - Number(alpha ?? false);
  const ids = new Float64Array(sizeOf(shape) / channels);
  let isGrey = true;
  for (let i = 0; i < values.length && isGrey; i += channels)
    for (let k = 1; k < colours; k++) isGrey &&= values[i + k] === values[i];
  for (let pixel = 0, at = 0; pixel < ids.length; pixel++, at += channels) {
    let id = values[at];
    if (isLossy) id = Number(values.subarray(at, at + colours).some((value) => value > 127));
    else for (let k = 1; k < colours && !isGrey; k++) id = id * ((white ?? 255) + 1) + values[at + k];
    ids[pixel] = id > 0 && !(alpha && values[at + colours] === 0) ? id : 0;
  }
  return ids;
}

/** In a label mask each value is an object. In a binary one, each connected part is. */
export function labelsOfMask(mask: Picture, file: string, note: (text: string) => void): Labels {
  const [width, height, depth] = gridOf(mask.shape).reverse();
  const ids = idsOf(mask);
  const distinct = new Set<number>();
  let changes = 0;
  for (let i = 0; i < ids.length; i++) {
    if (i > 0 && ids[i] === ids[i - 1]) continue;
    distinct.add(ids[i]);
    changes += Number(ids[i] > 0 && ids[i - 1] > 0);
  }
  const numbers = [...distinct].filter(Boolean).sort((a, b) => a - b);
  if (!numbers.every(Number.isInteger) || (numbers.length > 2 && 2 * changes > ids.length))
    throw new DataError(
      file,
      'it is a picture or a map of probabilities, and not a mask of numbered objects. Threshold it first',
    );
  if (numbers.length > 1) {
    const labels = new Map(numbers.map((number, i) => [number, i + 1]));
    const values = new Int32Array(ids.length);
    for (let i = 0; i < ids.length; i++) if (ids[i] > 0) values[i] = labels.get(ids[i]) as number;
    return { depth, height, width, values, numbers };
  }
  const edge = edgePoints(gridOf(mask.shape));
  const isInverted = distinct.has(0) && edge.filter((at) => ids[at] > 0).length > 0.9 * edge.length;
  if (isInverted) note('Took black for the objects in masks whose edge is white.');
  const parts = connectedParts({
    depth,
    height,
    width,
    values: isInverted ? ids.map((id) => Number(id === 0)) : ids,
  });
  // One object that has its own number is a label mask still.
  const isNumbered = !isInverted && ![1, 255, 65535].includes(numbers[0]) && !parts.values.includes(2);
  return isNumbered ? { ...parts, numbers } : parts;
}

/** Masks of one object each, as one. */
export function mergeMasks(masks: readonly Picture[]): Picture {
  const grid = gridOf(masks[0].shape);
  const values = new Int32Array(sizeOf(grid));
  for (const [i, mask] of masks.entries()) {
    const ids = idsOf(mask);
    for (let at = 0; at < values.length; at++) if (ids[at] > 0) values[at] = i + 1;
  }
  return { shape: shapeOn(grid, 1), values, type: 'int32' };
}
