import { existsSync } from 'node:fs';
import type { Seed } from '@gsub/random';
import {
  channelsOf,
  checkSettings,
  type ImageShape,
  type VolumeShape,
  withoutUndefined,
} from '@gsub/support/internal';
import { prepareCells } from '../generators/cells.js';
import { assertCount } from '../generators/sprites.js';
import type { ImageSet } from '../image-set.js';
import { LOAD_OPTIONS, type LoadOptions } from '../load-options.js';
import { cropClevr } from '../published/clevr.js';
import { type MultiDSpritesOptions, multiDSprites } from '../published/multi-dsprites.js';
import { coloredDSprites, coloredFashionMnist } from '../published/recipes.js';
import {
  DataError,
  type Hooks,
  type Pictures,
  type Reading,
  type Recipe,
  splitChoice,
  wantsVolumes,
} from '../source.js';
import type { LoadedImages, Preparation } from '../steps/preparation.js';
import { preparePictures, sizeChoice } from '../steps/prepare.js';
import { FOR_STORED_VALUES, prepareSet } from '../steps/prepare-set.js';
import { isHeld } from './containers/held.js';
import { splitPattern } from './folders/listing.js';
import { UserTables } from './folders/user-tables.js';
import { withInnerMasks } from './masks/inner-masks.js';
import { openMasks } from './masks/open-masks.js';
import { openPictures } from './open-pictures.js';
import { fetchPublished, GENERATORS, PUBLISHED } from './published/catalogue.js';

export const generatorNames: readonly string[] = Object.keys(GENERATORS);
export const dataSetNames: readonly string[] = ['cells', ...generatorNames, ...Object.keys(PUBLISHED)];

/** The recipes that make colour images from grey ones. */
const COLOURINGS: Partial<Record<Recipe, (grey: ImageSet, options: MultiDSpritesOptions) => ImageSet>> = {
  'colored-dsprites': (grey, { seed }) => coloredDSprites(grey, seed),
  'colored-fashion-mnist': (grey, { seed }) => coloredFashionMnist(grey, seed),
  'multi-dsprites': multiDSprites,
  'one-colour-dsprites': (grey, options) => multiDSprites(grey, { ...options, oneColour: true }),
};

/** These draw on all of the images, so `count` and `split` are of the scenes. */
const makesScenes = (recipe?: Recipe): boolean =>
  recipe === 'multi-dsprites' || recipe === 'one-colour-dsprites';

const seedOf = ({ seed = 0, defaultSplit = 'train', split = defaultSplit }: LoadOptions): Seed =>
  split === 'train' ? seed : `${seed}/${split}`;

const FOR_FILES = [
  'recipe',
  'key',
  'layout',
  'volumes',
  'spacing',
  'include',
  'exclude',
  'channelSuffixes',
  'namePattern',
  'masks',
  'maskKind',
  'maskChannel',
  'maskBackground',
] as const;

function refuseFor(generator: string, options: LoadOptions, names: readonly (keyof LoadOptions)[]): void {
  const ignored = names.find((name) => options[name] !== undefined);
  if (ignored) throw new DataError(generator, `\`${ignored}\` does not apply to a generator`);
}

function generate(name: string, options: LoadOptions): LoadedImages {
  const { count, split = options.defaultSplit ?? 'train' } = options;
  refuseFor(name, options, [...FOR_STORED_VALUES, ...FOR_FILES, 'labels', 'pixelSize']);
  const choice = sizeChoice(options);
  const made = GENERATORS[name]({
    count,
    seed: seedOf(options),
    size: typeof choice === 'string' ? undefined : Math.min(...[choice].flat()),
  });
  const notes =
    split === 'train' ? [] : [`Made ${split} images, which differ from the training images of any seed.`];
  return {
    ...prepareSet(name, made, options, { source: { shape: made.shape, type: 'float32' } }),
    skipped: [],
    notes,
  };
}

async function generateCells(options: LoadOptions, hooks: Hooks): Promise<LoadedImages> {
  refuseFor('cells', options, FOR_FILES);
  const reading: Reading = { ...options, ...hooks, remembered: options.like, notes: [], skipped: [] };
  (await UserTables.open('cells', [], reading)).useFor({ subjects: [], home: [], areCut: true }, false);
  const prepared = await prepareCells(seedOf(options), options, reading);
  const notes = [
    'These cells are generated. For a folder of that name, write its path.',
    ...reading.notes.filter((note) => !note.startsWith('Cut ')),
  ];
  return { ...prepared, notes, skipped: [], ...(hooks.keepsColumns && { table: reading.table }) };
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
 * Reads images from a file, a folder, a zip or a pattern, or by the name of a data set. A path that exists wins over a name.
 * Anything unreadable throws an error that names the file and the cause.
 * @example
 * const { images: cells, notes, skipped } = await loadImages('cells/', { size: 64 });
 */
export function loadImages(
  data: string,
  options: LoadOptions & ({ volumes: true } | { like: Preparation<VolumeShape> }),
): Promise<LoadedImages<VolumeShape>>;
export function loadImages(data: string, options?: LoadOptions): Promise<LoadedImages<ImageShape>>;
export function loadImages(data: string, options: LoadOptions = {}): Promise<LoadedImages> {
  return loadFields(data, options);
}

/** `loadImages`, with what the other packages need of it. */
export async function loadFields(
  data: string,
  options: LoadOptions,
  hooks: Hooks = {},
): Promise<LoadedImages> {
  checkSettings('loadImages', options, LOAD_OPTIONS);
  if (typeof data !== 'string')
    throw new TypeError(`loadImages: expected a path or the name of a data set, but got ${data}.`);
  const { like } = options;
  const isName = !existsSync(data) && dataSetNames.includes(data);
  if ((isName && !(data in PUBLISHED)) || makesScenes(options.recipe)) assertCount(data, options.count ?? 1);
  if (isName && !(data in PUBLISHED) && hooks.innerMasks)
    throw new DataError(data, '`innerMasks` does not apply to a generator');
  if (isName && !(data in PUBLISHED) && hooks.segmenter?.id)
    throw new DataError(data, '`segmenter` does not apply to a generator');
  if (isName && data === 'cells') return generateCells(options, hooks);
  if (isName && data in GENERATORS) {
    if (hooks.tablePath) throw new DataError(data, '`table` does not apply to a generator');
    return generate(data, options);
  }
  if (!isName && !isHeld(data) && !existsSync(data) && !splitPattern(data)) {
    throw new DataError(
      data,
      `there is no such file or folder${/^[\w-]*$/.test(data) ? `, and the data sets are ${dataSetNames.join(', ')}` : ''}`,
    );
  }
  const published = isName ? PUBLISHED[data] : undefined;
  const split = options.split ?? options.defaultSplit;
  if (published && split === 'val')
    throw new DataError(data, `it has no val part. Choose ${splitChoice(['train', 'test'])}`);
  const path = published ? await fetchPublished(data, split ?? 'train', options) : data;
  const reading: Reading = {
    ...options,
    remembered: like,
    isForOldRun: like && like.reading === undefined,
    notes: [],
    skipped: [],
    findings: {},
    progress: { done: 0 },
    cutsObjects: Boolean(options.masks ?? hooks.segmenter?.id ?? options.findObjects ?? like?.objects),
    splitRead: published && split,
    ...hooks,
  };
  const { notes, skipped } = reading;
  if (published && !options.split && split === 'test')
    notes.push(`Read the test part. For the other, pass ${splitChoice(['train'])}.`);
  const recipe = options.recipe ?? published?.recipe ?? (await rememberedRecipe(path, options));
  if (recipe && wantsVolumes(reading))
    throw new DataError(data, '`recipe` is for images, and not for `volumes`');
  const colouring = recipe && COLOURINGS[recipe];

  if (options.masks !== undefined) reading.masksOf = await openMasks(options.masks, path, reading);
  if (hooks.innerMasks !== undefined)
    reading.masksOf = await withInnerMasks(reading.masksOf, hooks.innerMasks, path, reading);
  let pictures: Pictures = openPictures(path, reading);
  if (recipe && !colouring) pictures = cropClevr(path, pictures, recipe === 'clevr6' ? 6 : Infinity, notes);
  if (published?.part) pictures = inPart(pictures, published.part(split));
  const isCropped = recipe && !colouring;
  const size = isCropped && typeof sizeChoice(options) === 'string' ? 64 : options.size;
  const prepared = await preparePictures(
    path,
    pictures,
    { ...options, size, count: makesScenes(recipe) ? undefined : options.count, asStored: !!colouring },
    reading,
  );
  if (options.split && !reading.splitRead && !makesScenes(recipe))
    throw new DataError(path, 'it has no parts for `split` to choose from');

  const { shape, alpha, source, ...scaling } = prepared.preparation;
  const joinedBy = like?.channelSuffixes ?? like?.channelNames;
  if (like && joinedBy && !like.selectChannels && channelsOf(source.shape) !== channelsOf(like.shape))
    throw new DataError(
      path,
      `the run joins files by ${joinedBy.join(', ')}, and these have no such set. Name theirs with \`channelSuffixes\``,
    );
  const how = {
    source: isCropped ? { ...source, shape: [240, 320, channelsOf(source.shape)] as const } : source,
    ...scaling,
    recipe,
    key: options.key,
    layout: options.layout,
    channelSuffixes: reading.joinedBy,
    ...withoutUndefined({
      channelNames: reading.channelNames,
      namePattern: options.namePattern ?? like?.namePattern,
    }),
  };
  const seed = makesScenes(recipe) ? seedOf(options) : options.seed;
  const result = colouring
    ? prepareSet(path, colouring(prepared.images as ImageSet, { count: options.count, seed }), options, how)
    : { ...prepared, preparation: { shape, alpha, ...how } };
  const { table, texts, findings } = reading;
  return { ...result, path, skipped, notes, findings, ...(table && { table, texts }) };
}
