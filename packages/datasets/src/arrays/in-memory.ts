import { isVolume, range, sizeOf } from '@gsub/support/internal';
import { type AnySet, ImageSet } from '../image-set.js';
import {
  DataError,
  expectImages,
  type Hooks,
  type Picture,
  type Reading,
  type ReadOptions,
  type Values,
} from '../source.js';
import type { LoadedImages, PrepareOptions } from '../steps/preparation.js';
import { preparePictures } from '../steps/prepare.js';
import { FOR_STORED_VALUES, prepareSet } from '../steps/prepare-set.js';
import { layoutOfShape, sizeAlong } from './layout.js';
import { picturesOfArray } from './pictures.js';

/** Images in one row-major array, such as [count, height, width, channels]. It is read as the same .npy file would be. */
export interface ImageArray {
  readonly shape: readonly number[];
  readonly values: ArrayLike<number>;
  readonly names?: readonly string[];
  /** Each image's class. */
  readonly labels?: ArrayLike<string | number>;
}

const NAME = 'the array';

const isNumbers = (values: ArrayLike<number>): values is Values =>
  /^(Uint|Int|Float)(8|16|32)Array$|^Float64Array$/.test(values.constructor.name);

export function* picturesOf(array: ImageArray, reading: Reading): Generator<Picture> {
  const { shape, values: given, names, labels } = array;
  if (sizeOf(shape) !== given.length)
    throw new DataError(
      NAME,
      `the shape [${shape.join(', ')}] needs ${sizeOf(shape)} values, and it has ${given.length}`,
    );
  // A canvas gives clamped bytes, and Node a Buffer.
  const isBytes = given instanceof Uint8ClampedArray || given instanceof Uint8Array;
  const values = isBytes
    ? new Uint8Array(given.buffer, given.byteOffset, given.length)
    : isNumbers(given)
      ? given
      : Float64Array.from(given);
  const layout = layoutOfShape(NAME, shape, reading);
  const count = sizeAlong(shape, layout, 'n');
  expectImages(reading, count);
  for (const [what, list] of Object.entries({ names, labels })) {
    if (list && list.length !== count)
      throw new DataError(NAME, `it has ${list.length} ${what} for ${count} images`);
  }
  const type = values.constructor.name.replace('Array', '').toLowerCase();
  let index = 0;
  for (const picture of picturesOfArray(values, { shape }, layout, type)) {
    yield { ...picture, name: names?.[index], label: labels && String(labels[index]) };
    index++;
  }
}

/** `loadImages` for what is in memory. The values of an `ImageSet` are taken as scaled already. */
export async function prepareImages(
  data: AnySet | ImageArray,
  options: PrepareOptions & Pick<ReadOptions, 'layout' | 'volumes' | 'spacing' | 'pixelSize'>,
  hooks: Hooks = {},
): Promise<LoadedImages> {
  const { like, layout, volumes, spacing, pixelSize, count = Infinity } = options;
  const reading: Reading = {
    ...hooks,
    layout,
    volumes,
    spacing,
    pixelSize,
    remembered: like,
    isForOldRun: like && like.reading === undefined,
    notes: [],
    skipped: [],
    progress: { done: 0 },
  };
  const { notes, skipped } = reading;
  if (data instanceof ImageSet) {
    const stray = ([...FOR_STORED_VALUES, 'layout', 'spacing', 'pixelSize'] as const).find(
      (name) => options[name] !== undefined,
    );
    if (stray)
      throw new TypeError(
        `\`${stray}\` does not apply to an ImageSet, which is scaled already. Pass { shape, values }.`,
      );
    if (volumes && !isVolume(data.shape))
      throw new TypeError(`\`volumes\` needs a depth, and this ImageSet is ${data.shape.join('×')}.`);
    if (data.count === 0) throw new DataError('the ImageSet', 'it holds no images');
    const set = count < data.count ? data.select(range(count)) : data;
    return {
      ...prepareSet('the ImageSet', set, options, {
        source: { shape: set.shape, type: 'float32' },
        extra: hooks.extra === 'detail' ? 'detail' : undefined,
      }),
      notes,
      skipped,
    };
  }
  if (!Array.isArray(data?.shape) || typeof data.values?.length !== 'number')
    throw new TypeError(
      'The images must be a path, an ImageSet or { shape, values }. For a tensor, pass its shape and `await tensor.data()`.',
    );
  const prepared = await preparePictures(NAME, picturesOf(data, reading), options, reading);
  return { ...prepared, preparation: { ...prepared.preparation, layout }, notes, skipped };
}
