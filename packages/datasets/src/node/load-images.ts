import { existsSync } from 'node:fs';
import type { Seed } from '@gsub/random';
import type { ImageSet, ImageShape } from '../image-set.js';
import { coloredDSprites, coloredFashionMnist } from '../recipes.js';
import { fitImage, fitSegments } from '../resize.js';
import { type FetchOptions, fetchPublished, GENERATORS, PUBLISHED } from './catalogue.js';
import { canConvert, convertChannels } from './channels.js';
import { cropClevr } from './clevr.js';
import { Collection, type Size, type SizeChoice } from './collection.js';
import { openPictures } from './open-pictures.js';
import { detectRange, NEARLY_ONE, type Range } from './range.js';
import {
  DataError,
  named,
  type Pictures,
  RECIPES,
  type Reading,
  type ReadOptions,
  type Recipe,
} from './source.js';

/** How images were made ready for a model. It is plain JSON: store it, and pass it as `like` to treat new files alike. */
export interface Preparation {
  readonly shape: ImageShape;
  readonly alpha: boolean;
  /** The first image as it was stored. A remembered recipe, layout or range applies only to data of this kind. */
  readonly source: { readonly shape: ImageShape; readonly type: string };
  readonly range?: Range;
  /** Whether the range was given, not worked out. */
  readonly rangeGiven?: boolean;
  readonly recipe?: Recipe;
  readonly key?: string;
  readonly layout?: string;
}

export interface LoadOptions extends ReadOptions, FetchOptions {
  /** `'own'`, the default, keeps a size that all images share, and `'auto'` only a square one up to 128. Others become 64×64. */
  size?: number | SizeChoice;
  /** The stored values for black and white. `'auto'` takes the least and the greatest. Default: by the format, or worked out. */
  range?: Range | 'auto';
  /** One of the paper's preparations. */
  recipe?: Recipe;
  /** Read only the first so many images. For a generator, how many to make. */
  count?: number;
  /** For generators and recipes. */
  seed?: Seed;
  like?: Preparation;
  /** Called with the number of images read so far. */
  onImage?: (count: number) => void;
}

export interface LoadedImages {
  readonly images: ImageSet;
  readonly preparation: Preparation;
  /** The file or folder that was read. A generator has none. */
  readonly path?: string;
  /** Each image's shape before it was fitted. */
  readonly originals: readonly ImageShape[];
  /** Files that could not be read, or are not images. */
  readonly skipped: readonly { readonly name: string; readonly reason: string }[];
  /** What was assumed, and the option that changes it. */
  readonly notes: readonly string[];
}

export const generatorNames: readonly string[] = Object.keys(GENERATORS);
export const dataSetNames: readonly string[] = [...generatorNames, ...Object.keys(PUBLISHED)];

const COLOURINGS: Partial<Record<Recipe, typeof coloredDSprites>> = {
  'colored-dsprites': coloredDSprites,
  'colored-fashion-mnist': coloredFashionMnist,
};

function sizeChoice({ size = 'own', like }: LoadOptions): SizeChoice {
  const choice = like
    ? ([like.shape[0], like.shape[1]] as const)
    : typeof size === 'number'
      ? ([size, size] as const)
      : size;
  if (typeof choice === 'string' || choice.every((side) => Number.isInteger(side) && side > 0)) return choice;
  throw new RangeError(`loadImages: the size must be a positive whole number, or two, but got ${size}.`);
}

/** Fits a set that is made on demand. */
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

function finishMade(
  data: string,
  made: ImageSet,
  options: LoadOptions,
  rest: Omit<Preparation, 'shape' | 'alpha'>,
): Pick<LoadedImages, 'images' | 'preparation' | 'originals'> {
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

function generate(name: string, options: LoadOptions): LoadedImages {
  const { count, seed = 0, split = options.defaultSplit ?? 'train' } = options;
  const ignored = (['recipe', 'range', 'key', 'layout', 'labels'] as const).find(
    (option) => options[option] !== undefined,
  );
  if (ignored) throw new DataError(name, `--${ignored} does not apply to a generator`);
  const choice = sizeChoice(options);
  const made = GENERATORS[name]({
    count,
    seed: split === 'train' ? seed : `${seed}/${split}`,
    size: typeof choice === 'string' ? undefined : Math.min(...choice),
  });
  const notes =
    split === 'train' ? [] : [`Made ${split} images, which differ from the training images of any seed.`];
  return {
    ...finishMade(name, made, options, { source: { shape: made.shape, type: 'float32' } }),
    skipped: [],
    notes,
  };
}

async function* inPart(
  pictures: Pictures,
  { has, end }: { has(index: number): boolean; end: number },
): Pictures {
  let index = 0;
  for await (const picture of pictures) {
    if (has(index)) yield picture;
    if (++index >= end) return;
  }
}

function rangeOf(
  data: string,
  { extremes, type }: Collection,
  { range, like }: LoadOptions,
  notes: string[],
): Pick<Preparation, 'range' | 'rangeGiven'> {
  const unnamed = extremes.low <= extremes.high;
  if (range === 'auto' && !unnamed)
    throw new DataError(data, '--range auto is for arrays. For image files give --range LOW,HIGH');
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

/** The run's recipe, if the data's first image is of the kind that it was applied to. */
async function rememberedRecipe(path: string, options: LoadOptions): Promise<Recipe | undefined> {
  if (!options.like?.recipe) return undefined;
  for await (const { shape } of openPictures(path, {
    ...options,
    remembered: options.like,
    notes: [],
    skipped: [],
  })) {
    return shape.join() === options.like.source.shape.join() ? options.like.recipe : undefined;
  }
  return undefined;
}

/**
 * Reads images from a file, a folder or a zip, or by the name of a data set. A path that exists wins over a name.
 * Anything unreadable throws an error that names the file and the cause.
 */
export async function loadImages(data: string, options: LoadOptions = {}): Promise<LoadedImages> {
  const { like, count = Infinity } = options;
  if (options.recipe && !RECIPES.includes(options.recipe))
    throw new RangeError(`loadImages: the recipe must be one of ${RECIPES.join(', ')}.`);
  const isName = !existsSync(data) && dataSetNames.includes(data);
  if (isName && data in GENERATORS) return generate(data, options);
  if (!isName && !existsSync(data)) {
    throw new DataError(
      data,
      `there is no such file or folder${/^[\w-]*$/.test(data) ? `, and the data sets are ${dataSetNames.join(', ')}` : ''}`,
    );
  }
  const published = isName ? PUBLISHED[data] : undefined;
  const split = options.split ?? options.defaultSplit;
  if (published && split === 'val')
    throw new DataError(data, 'it has no val part. Choose --split train or test');
  const path = published ? await fetchPublished(data, split ?? 'train', options) : data;
  const reading: Reading = {
    ...options,
    remembered: like,
    notes: [],
    skipped: [],
    splitRead: published && split,
  };
  const { notes, skipped } = reading;
  if (published && !options.split && split === 'test')
    notes.push('Read the test part. For the other, pass --split train.');
  const recipe = options.recipe ?? published?.recipe ?? (await rememberedRecipe(path, options));
  const colouring = recipe && COLOURINGS[recipe];

  let pictures: Pictures = openPictures(path, reading);
  if (recipe && !colouring) pictures = cropClevr(path, pictures, recipe === 'clevr6' ? 6 : Infinity, notes);
  if (published?.part) pictures = inPart(pictures, published.part(split));
  const choice = colouring ? 'own' : sizeChoice(options);
  const collection = new Collection(
    path,
    recipe && !colouring && typeof choice === 'string' ? [64, 64] : choice,
    choice !== 'own',
  );
  try {
    for await (const picture of pictures) {
      collection.add(picture);
      options.onImage?.(collection.kinds.length);
      if (collection.kinds.length >= count) break;
    }
  } catch (error) {
    throw named(path, error);
  }
  if (collection.kinds.length === 0) {
    throw new DataError(
      path,
      skipped.length > 0
        ? `none of its images can be read. ${skipped[0].name}: ${skipped[0].reason}`
        : 'it holds no images',
    );
  }
  if (options.split && !reading.splitRead)
    throw new DataError(path, 'it has no parts for --split to choose from');

  const channels =
    like && !colouring ? { count: like.shape[2], alpha: like.alpha } : collection.channels(choice !== 'own');
  const scaling = rangeOf(path, collection, options, notes);
  const images = collection.finish(channels, scaling.range ?? [0, 1], scaling.rangeGiven ?? false);
  if (options.labels !== undefined && !images.names)
    throw new DataError(path, '--labels is for folders and zips, whose images have names');
  const originals = collection.kinds.map(({ original }) => original);
  const source = {
    shape: recipe && !colouring ? ([240, 320, originals[0][2]] as const) : originals[0],
    type: collection.type,
  };
  const how = { source, ...scaling, recipe, key: options.key, layout: options.layout };
  if (colouring)
    return {
      ...finishMade(path, colouring(images, options.seed), options, how),
      path,
      skipped,
      notes,
    };
  return {
    images,
    preparation: { shape: images.shape, alpha: channels.alpha, ...how },
    path,
    originals,
    skipped,
    notes,
  };
}
