import { sizeOf } from '@gsub/support/internal';
import type { ImageShape } from '../image-set.js';
import { DataError, MOST_BYTES, MOST_PIXELS, type Picture, type Values } from '../source.js';
import { gatherStrided, stridesOf } from './strided.js';

/** Refuses an image that is empty or too large, before anything is allocated for it. */
export function assertPlausible(
  file: string,
  [height, width, channels]: readonly number[],
  bytes: number,
): void {
  if (![height, width, channels].every((size) => Number.isInteger(size) && size > 0))
    throw new DataError(file, `its header is damaged: it claims an image of ${height}×${width}×${channels}`);
  if (height * width > MOST_PIXELS || height * width * channels * bytes > MOST_BYTES)
    throw new DataError(
      file,
      `it claims more than the limit of ${MOST_PIXELS} pixels or 2 GB, at ${height}×${width}×${channels}`,
    );
}

/** Every index into `sizes`, with the last changing fastest. */
export function* indicesOf(sizes: readonly number[]): Generator<number[]> {
  const strides = stridesOf({ shape: sizes });
  for (let i = 0, count = sizeOf(sizes); i < count; i++)
    yield sizes.map((size, axis) => Math.floor(i / strides[axis]) % size);
}

/** The images of an array in memory. `layout` has a letter for each axis: h, w, perhaps c, and any number of n. */
export function* picturesOfArray(
  values: Values,
  array: { shape: readonly number[]; fortran?: boolean },
  layout: string,
  type: string,
): Generator<Picture> {
  const strides = stridesOf(array);
  const axes = [...'hwc'].map((axis) => layout.indexOf(axis));
  const shape = axes.map((axis) => array.shape[axis] ?? 1) as object as ImageShape;
  const steps = axes.map((axis) => strides[axis] ?? 0);
  const size = sizeOf(shape);
  if (!array.fortran && /^n*hwc?$/.test(layout)) {
    for (let at = 0; at < values.length; at += size)
      yield { shape, type, values: values.subarray(at, at + size) };
    return;
  }
  const outer = [...array.shape.keys()].filter((axis) => layout[axis] === 'n');
  for (const index of indicesOf(outer.map((axis) => array.shape[axis]))) {
    const offset = outer.reduce((sum, axis, i) => sum + index[i] * strides[axis], 0);
    yield { shape, type, values: gatherStrided(values, offset, shape, steps) };
  }
}

/** Pictures of one size as the channels of one. */
export function stackChannels(file: string, parts: readonly Picture[]): Picture {
  const [first] = parts;
  if (parts.length === 1) return first;
  const [height, width] = first.shape;
  const odd = parts.find(({ shape }) => shape[0] !== height || shape[1] !== width);
  if (odd)
    throw new DataError(
      file,
      `its channels differ in size: ${height}×${width} and ${odd.shape[0]}×${odd.shape[1]}`,
    );
  const channels = parts.reduce((sum, { shape }) => sum + shape[2], 0);
  assertPlausible(file, [height, width, channels], first.values.BYTES_PER_ELEMENT);
  const isAlike = parts.every(({ type, white }) => type === first.type && white === first.white);
  const Type = (isAlike ? first.values.constructor : Float32Array) as new (length: number) => Values;
  const values = new Type(height * width * channels);
  let next = 0;
  for (const { shape, values: part } of parts) {
    for (let k = 0; k < shape[2]; k++, next++)
      for (let i = k, at = next; i < part.length; i += shape[2], at += channels) values[at] = part[i];
  }
  const how = isAlike ? { type: first.type, white: first.white } : { type: 'float32' };
  return { shape: [height, width, channels], values, ...how, areStains: true };
}
