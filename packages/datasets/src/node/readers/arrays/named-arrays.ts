// The images, labels, names and segments among the arrays of an .npz, HDF5 or Zarr file.
import { sizeOf } from '@gsub/support/internal';
import { shapeIn } from '../../../arrays/layout.js';
import { assertPlausible } from '../../../arrays/limits.js';
import { indicesOf, picturesOfArray } from '../../../arrays/pictures.js';
import { SPRITE_KINDS } from '../../../generators/outlines.js';
import {
  MOST_BYTES,
  noteOnce,
  type Picture,
  type Pictures,
  type Reading,
  type Split,
  type Values,
} from '../../../source.js';
import { numberTypeOf } from './array-header.js';
import { layoutOf } from './array-pictures.js';
import { chooseKey, findKey, LABEL_KEYS, MASK_KEYS } from './choose-key.js';

export interface NamedArray {
  readonly shape: readonly number[];
  /** NumPy's code for its type: "u1", "f4", "U12". */
  readonly code: string;
  /** What the file calls its axes. */
  axisNames?(): readonly unknown[] | undefined;
  numbers(): Promise<Values>;
  texts(): Promise<string[]>;
  pictures(layout: string): Pictures;
}

type Arrays = ReadonlyMap<string, NamedArray>;

const SLAB_BYTES = 2 ** 24;

/** The images of an array that is read a box at a time. Boxes run along the last n axis, in whole `chunks`. */
export async function* slabPictures(
  file: string,
  array: Pick<NamedArray, 'shape' | 'code'> & { readonly chunks?: readonly number[] | null },
  layout: string,
  readBox: (starts: number[], sizes: number[]) => Values | Promise<Values>,
): AsyncGenerator<Picture> {
  const { shape, chunks } = array;
  const type = numberTypeOf(file, array);
  const image = shapeIn(shape, layout);
  assertPlausible(file, image, type.bytes);
  const along = layout.lastIndexOf('n');
  const bytes = sizeOf(image) * type.bytes;
  const unit = Math.max(1, Math.min(chunks?.[along] ?? 1, Math.floor(MOST_BYTES / 4 / bytes)));
  const batch = unit * Math.max(1, Math.floor(SLAB_BYTES / bytes / unit));
  const steps = shape.map((size, axis) => (axis === along ? batch : layout[axis] === 'n' ? 1 : size));
  for (const index of indicesOf(shape.map((size, axis) => Math.ceil(size / steps[axis])))) {
    const starts = index.map((i, axis) => i * steps[axis]);
    const sizes = steps.map((step, axis) => Math.min(step, shape[axis] - starts[axis]));
    yield* picturesOfArray(await readBox(starts, sizes), { shape: sizes }, layout, type.name);
  }
}

async function readLabels(
  arrays: Arrays,
  count: number,
  split: Split | undefined,
  reading: Reading,
): Promise<string[] | undefined> {
  const key = findKey(arrays, LABEL_KEYS, split) ?? 'latents_classes';
  const array = arrays.get(key);
  if (!array) return undefined;
  const columns = sizeOf(array.shape.slice(1));
  const isDSprites = key === 'latents_classes' && (columns === 5 || columns === 6);
  if (
    (array.shape[0] ?? 1) !== count ||
    ['O', 'records'].includes(array.code) ||
    (columns !== 1 && !isDSprites)
  ) {
    noteOnce(reading, `Left out "${key}", which is not one plain label for each of the ${count} images.`);
    return undefined;
  }
  if (!isDSprites) return array.texts();
  // The last five factors are shape, scale, orientation, x and y.
  const factors = await array.numbers();
  return Array.from({ length: count }, (_, i) => SPRITE_KINDS[factors[(i + 1) * columns - 5]]);
}

/** Each pixel's entity, from one mask for each. `entityStep` and `pixelStep` say how the masks are laid out. */
export function segmentsOfMasks(
  masks: ArrayLike<number>,
  pixels: number,
  entityStep: number,
  pixelStep: number,
): Uint8Array {
  const segments = new Uint8Array(pixels);
  for (let entity = 1; entity < masks.length / pixels; entity++) {
    for (let pixel = 0; pixel < pixels; pixel++) {
      const at = pixel * pixelStep;
      if (masks[at + entity * entityStep] > masks[at + segments[pixel] * entityStep])
        segments[pixel] = entity;
    }
  }
  return segments;
}

async function readSegments(
  arrays: Arrays,
  key: string | undefined,
  [count, ...grid]: number[],
  reading: Reading,
): Promise<((index: number) => Uint8Array) | undefined> {
  const array = arrays.get(key ?? '');
  if (!array) return undefined;
  const pixels = sizeOf(grid);
  const shape = array.shape.join().replace(/,1$/, '');
  const isMasks = shape === [count, array.shape[1], ...grid].join();
  const values = isMasks || shape === [count, ...grid].join() ? await array.numbers() : undefined;
  if (!values || (!isMasks && values.some((value) => value !== (value & 255)))) {
    noteOnce(reading, `Left out "${key}", which does not give each pixel an object from 0 to 255.`);
    return undefined;
  }
  const item = (index: number): Values =>
    values.subarray((index * values.length) / count, ((index + 1) * values.length) / count);
  return (index) =>
    isMasks ? segmentsOfMasks(item(index), pixels, pixels, 1) : Uint8Array.from(item(index));
}

export async function* namedArrayPictures(
  file: string,
  arrays: Arrays,
  reading: Reading,
): AsyncGenerator<Picture> {
  const maskKey = reading.wantsIndices ? findKey(arrays, [...MASK_KEYS, 'labels']) : undefined;
  const { key, split } = maskKey ? { key: maskKey } : chooseKey(file, arrays, reading);
  const array = arrays.get(key) as NamedArray;
  const layout = layoutOf(`${file}:${key}`, array, reading);
  const count = sizeOf(array.shape.filter((_, axis) => layout[axis] === 'n'));
  const sizes = [count, ...shapeIn(array.shape, layout).slice(0, -1)];
  // What lies beside the images in their own group comes first.
  const group = key.slice(0, key.lastIndexOf('/') + 1);
  const others = new Map([...arrays].filter(([name]) => name !== key));
  for (const [name, other] of [...others])
    if (group && !split && name.startsWith(group)) others.set(name.slice(group.length), other);
  const labels = await readLabels(others, sizes[0], split, reading);
  const segments = await readSegments(others, findKey(others, MASK_KEYS, split), sizes, reading);
  const texts = (name: string): Promise<string[]> | undefined =>
    /^[US]/.test(others.get(name)?.code ?? '') ? others.get(name)?.texts() : undefined;
  // `gsub data` writes these two beside numbered labels.
  const [names, classes] = [await texts('names'), await texts('classes')];
  let index = 0;
  for await (const picture of array.pictures(layout)) {
    const label =
      labels?.[index] === '-1' && classes
        ? undefined
        : (classes?.[Number(labels?.[index])] ?? labels?.[index]);
    yield {
      ...picture,
      label,
      name: names?.length === sizes[0] ? names[index] : undefined,
      segments: segments?.(index),
    };
    index++;
  }
}
