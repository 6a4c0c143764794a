import { channelsOf, gridOf, shapeOn, sizeOf } from '@gsub/support/internal';
import { DataError, type Picture, type Spacing, type Values } from '../source.js';
import { axesOf, shapeIn } from './layout.js';
import { assertPlausible } from './limits.js';
import { gatherStrided, stridesOf } from './strided.js';

/** Every index into `sizes`, with the last changing fastest. */
export function* indicesOf(sizes: readonly number[]): Generator<number[]> {
  const strides = stridesOf({ shape: sizes });
  for (let i = 0, count = sizeOf(sizes); i < count; i++)
    yield sizes.map((size, axis) => Math.floor(i / strides[axis]) % size);
}

/** The images of an array in memory. `layout` has a letter for each axis: w, perhaps d, h and c, and any number of n. */
export function* picturesOfArray(
  values: Values,
  array: { shape: readonly number[]; fortran?: boolean },
  layout: string,
  type: string,
): Generator<Picture> {
  const strides = stridesOf(array);
  const axes = axesOf(layout).map((axis) => layout.indexOf(axis));
  const shape = shapeIn(array.shape, layout);
  const steps = axes.map((axis) => strides[axis] ?? 0);
  const size = sizeOf(shape);
  if (!array.fortran && /^n*d?h?wc?$/.test(layout)) {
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
  const grid = gridOf(first.shape);
  const odd = parts.find(({ shape }) => gridOf(shape).join() !== grid.join());
  if (odd)
    throw new DataError(
      file,
      `its channels differ in size: ${grid.join('×')} and ${gridOf(odd.shape).join('×')}`,
    );
  const channels = parts.reduce((sum, { shape }) => sum + channelsOf(shape), 0);
  assertPlausible(file, [...grid, channels], first.values.BYTES_PER_ELEMENT);
  const isAlike = parts.every(({ type, white }) => type === first.type && white === first.white);
  const Type = (isAlike ? first.values.constructor : Float32Array) as new (length: number) => Values;
  const values = new Type(sizeOf(grid) * channels);
  let next = 0;
  for (const { shape, values: part } of parts) {
    const own = channelsOf(shape);
    for (let k = 0; k < own; k++, next++)
      for (let i = k, at = next; i < part.length; i += own, at += channels) values[at] = part[i];
  }
  const channelNames = parts.flatMap((part) => part.channelNames ?? []);
  const how = isAlike ? { type: first.type, white: first.white } : { type: 'float32' };
  return {
    channelNames,
    shape: shapeOn(grid, channels),
    values,
    spacing: first.spacing,
    pixelSize: first.pixelSize,
    ...how,
    areStains: true,
  };
}

/** Slices as one volume. `depth` is how many will come, where that is known, so that too many are refused at the first. */
export async function stackSlices(
  file: string,
  slices: AsyncIterable<Picture>,
  { depth = 1, spacing }: { depth?: number; spacing?: Spacing } = {},
): Promise<Picture> {
  const parts: Picture[] = [];
  for await (const slice of slices) {
    const [first = slice] = parts;
    if (slice.shape.join() !== first.shape.join() || slice.type !== first.type)
      throw new DataError(
        file,
        `its slices differ: ${first.shape.join('×')} ${first.type} and ${slice.shape.join('×')} ${slice.type}`,
      );
    assertPlausible(
      file,
      [Math.max(depth, parts.push(slice)), ...slice.shape],
      slice.values.BYTES_PER_ELEMENT,
    );
  }
  if (parts.length < 2) throw new DataError(file, 'it has one slice, and so is not a volume');
  const [first] = parts;
  const size = sizeOf(first.shape);
  const values = new (first.values.constructor as new (length: number) => Values)(parts.length * size);
  for (const [i, part] of parts.entries()) values.set(part.values.subarray(0, size), i * size);
  const shape = shapeOn([parts.length, ...gridOf(first.shape)], channelsOf(first.shape));
  return {
    ...first,
    shape,
    values,
    spacing,
    name: undefined,
    page: undefined,
    isPlainPage: undefined,
    segments: undefined,
  };
}
