import { pauser } from '@gsub/support/internal';
import type { ImageSet } from '../image-set.js';
import { DataError, named, type Pictures, type Reading } from '../source.js';
import { canConvert, convertChannels } from './channels.js';
import { Collection, type Size, type SizeChoice } from './collection.js';
import type { LoadedImages, Preparation, PrepareOptions } from './preparation.js';
import { detectRange, NEARLY_ONE } from './range.js';
import { fitImage, fitSegments } from './resize.js';

export type Prepared = Pick<LoadedImages, 'images' | 'preparation' | 'originals'>;

export function sizeChoice({ size = 'own', like }: PrepareOptions): SizeChoice {
  const choice = like
    ? ([like.shape[0], like.shape[1]] as const)
    : typeof size === 'number'
      ? ([size, size] as const)
      : size;
  const isSide = (side: number): boolean => Number.isInteger(side) && side > 0;
  if (choice === 'own' || choice === 'auto' || (choice?.length === 2 && choice.every(isSide))) return choice;
  throw new RangeError(
    `The size must be a positive whole number, two of them, 'own' or 'auto', but got ${size}.`,
  );
}

function refit(
  data: string,
  set: ImageSet,
  size: Size,
  { count, alpha }: { count: number; alpha: boolean },
): ImageSet {
  const [from, { segments, shape }] = [{ count: set.shape[2], alpha: false }, set];
  if (!canConvert(from, { count, alpha }))
    throw new DataError(data, `its images have ${from.count} channels, and cannot be read as ${count}`);
  const fits = size.join() === shape.slice(0, 2).join();
  return set.with({
    shape: [...size, count],
    image: (index) =>
      convertChannels(fits ? set.image(index) : fitImage(set.image(index), shape, size), from, {
        count,
        alpha,
      }),
    segments: segments && ((index) => (fits ? segments(index) : fitSegments(segments(index), shape, size))),
  });
}

/** Fits images whose values are scaled already, and that are made on demand. */
export function prepareSet(
  data: string,
  made: ImageSet,
  options: PrepareOptions,
  rest: Omit<Preparation, 'shape' | 'alpha'>,
): Prepared {
  const [choice, { like }] = [sizeChoice(options), options];
  const alpha = like?.alpha ?? false;
  const images = refit(data, made, typeof choice === 'string' ? [made.shape[0], made.shape[1]] : choice, {
    count: like?.shape[2] ?? made.shape[2],
    alpha,
  });
  return {
    images,
    preparation: { shape: images.shape, alpha, ...rest },
    originals: new Array(made.count).fill(made.shape),
  };
}

function rangeOf(
  data: string,
  { extremes, type }: Collection,
  { range, like }: PrepareOptions,
  notes: string[],
): Pick<Preparation, 'range' | 'rangeGiven'> {
  const unnamed = extremes.low <= extremes.high;
  if (range === 'auto' && !unnamed)
    throw new DataError(data, "`range: 'auto'` is for arrays. For image files give `range: [LOW, HIGH]`");
  const given = range === 'auto' ? ([extremes.low, extremes.high] as const) : range;
  if (given && !(given[0] < given[1])) throw new DataError(data, `the range ${given.join(' to ')} is empty`);
  if (given) return { range: given, rangeGiven: true };
  // A few dark images must not be scaled otherwise than the many that the model learnt from.
  const remembered = like?.source.type === type && like.range;
  if (
    remembered &&
    (like.rangeGiven || (extremes.low >= 0 && extremes.high > NEARLY_ONE && extremes.high <= remembered[1]))
  ) {
    return { range: remembered, rangeGiven: like.rangeGiven };
  }
  return unnamed ? { range: detectRange(data, type, extremes, notes) } : {};
}

/** Holds pictures in memory at one size, with one set of channels, and scaled from 0 to 1. */
export async function preparePictures(
  name: string,
  pictures: Pictures,
  options: PrepareOptions & {
    /** Keep the size and the channels, for a recipe whose result is fitted instead. */
    asStored?: boolean;
  },
  { notes, skipped }: Reading,
): Promise<Prepared> {
  const { like, count = Infinity, signal, asStored } = options;
  const choice = asStored ? 'own' : sizeChoice(options);
  const collection = new Collection(name, choice, choice !== 'own');
  const pause = pauser();
  try {
    for await (const picture of pictures) {
      collection.add(picture);
      options.onImage?.(collection.kinds.length);
      await pause();
      if (collection.kinds.length >= count || signal?.aborted) break;
    }
  } catch (error) {
    throw named(name, error);
  }
  signal?.throwIfAborted();
  if (collection.kinds.length === 0) {
    const [first] = skipped;
    throw new DataError(
      name,
      first ? `none of its images can be read. ${first.name}: ${first.reason}` : 'it holds no images',
    );
  }
  const channels =
    like && !asStored ? { count: like.shape[2], alpha: like.alpha } : collection.channels(choice !== 'own');
  const scaling = rangeOf(name, collection, options, notes);
  const images = collection.finish(channels, scaling.range ?? [0, 1], scaling.rangeGiven ?? false);
  const originals = collection.kinds.map(({ original }) => original);
  const source = { shape: originals[0], type: collection.type };
  return {
    images,
    originals,
    preparation: { shape: images.shape, alpha: channels.alpha, source, ...scaling },
  };
}
