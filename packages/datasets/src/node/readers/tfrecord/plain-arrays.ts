// Images that a record holds as lists of numbers, or as the bytes of an array.
import { sizeOf } from '@gsub/support/internal';
import type { Picture } from '../../../source.js';
import { decodeNumbers, NUMBER_TYPES } from '../number-types.js';
import type { Feature } from './records.js';

type Features = ReadonlyMap<string, Feature>;

/** Shorter lists are labels and boxes. */
const LEAST = 64;

function statedShape(features: Features): number[] | undefined {
  const stated = (pattern: RegExp): number[] | undefined =>
    [...features].find(([key]) => pattern.test(key))?.[1].numbers();
  const sizes = [/(^|[/_])(height|rows)$/, /(^|[/_])(width|cols|columns)$/].flatMap(
    (pattern) => stated(pattern) ?? [],
  );
  const shape = sizes.length === 2 ? sizes : stated(/(^|[/_])shape$/);
  return shape &&
    shape.length >= 2 &&
    shape.length <= 3 &&
    shape.every((size) => Number.isInteger(size) && size > 0)
    ? [...shape, ...(shape.length === 2 ? (stated(/(^|[/_])(depth|channels)$/)?.slice(0, 1) ?? []) : [])]
    : undefined;
}

/** A record that states no shape is taken for a square, grey or in colour. */
function shapeFor(length: number, stated?: readonly number[]): [number, number, number] | undefined {
  const shapes = stated
    ? [[stated[0], stated[1], stated[2] ?? length / (stated[0] * stated[1])]]
    : [1, 3].map((channels) => [Math.sqrt(length / channels), Math.sqrt(length / channels), channels]);
  return shapes.find(
    (shape) => shape.every(Number.isInteger) && sizeOf(shape) === length && length >= (stated ? 1 : LEAST),
  ) as [number, number, number];
}

export function plainPicture(features: Features, key: string): Picture | undefined {
  const stated = statedShape(features);
  const bytes = features.get(key)?.string();
  if (!bytes) {
    const numbers = features.get(key)?.numbers() ?? [];
    const shape = numbers.length > 4 && shapeFor(numbers.length, stated);
    if (!shape) return undefined;
    return features.get(key)?.isFloats
      ? { shape, values: Float32Array.from(numbers), type: 'float32' }
      : { shape, values: Float64Array.from(numbers), type: 'int64' };
  }
  if (!stated && !/image|img|pixel/i.test(key)) return undefined;
  // Without a stated depth, four bytes to a pixel are one float.
  const width = stated ? bytes.length / sizeOf(stated) : 1;
  const type = NUMBER_TYPES[{ 2: 'u2', 4: 'f4', 8: 'f8', 12: 'f4' }[width] ?? 'u1'];
  const shape = shapeFor(bytes.length / type.bytes, stated);
  return shape && { shape, values: decodeNumbers(bytes, type, false), type: type.name };
}
