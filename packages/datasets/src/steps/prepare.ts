import {
  channelsOf,
  gridOf,
  isVolume,
  pauser,
  plural,
  range,
  shapeOn,
  UsageError,
  withoutUndefined,
} from '@gsub/support/internal';
import {
  DataError,
  EmptyShard,
  isFormat1,
  named,
  type Original,
  type Picture,
  type Pictures,
  READING_VERSION,
  type Reading,
} from '../source.js';
import { Collection } from './collection.js';
import { FieldCutter } from './field-cutter.js';
import { fitIntensity, givenRange, noteMisfits } from './fit-intensity.js';
import type { Intensity, Item } from './intensity.js';
import { ofShard, withPagesAsChannels } from './pages.js';
import { PixelSizes } from './pixel-sizes.js';
import type { LoadedImages, Preparation, PrepareOptions } from './preparation.js';
import { rangeOfFormat1 } from './range.js';
import { stepFor } from './resize.js';
import { channelsFor, selected } from './select-channels.js';
import type { SizeChoice } from './shelf.js';
import { checkSpacing, withSpacing } from './spacing.js';
import { Trimming } from './trimming.js';

export type Prepared = Pick<
  LoadedImages,
  'images' | 'preparation' | 'originals' | 'orders' | 'steps' | 'heldValues'
>;

export function sizeChoice({ size = 'own', like }: PrepareOptions): SizeChoice {
  const choice = like ? gridOf(like.shape) : size;
  const sides = typeof choice === 'number' ? [choice] : choice;
  const isSide = (side: number): boolean => Number.isInteger(side) && side > 0;
  if (
    sides === 'own' ||
    sides === 'auto' ||
    (Array.isArray(sides) && sides.length > 0 && sides.every(isSide))
  )
    return choice;
  throw new RangeError(
    `The size must be a positive whole number, one for each axis, 'own' or 'auto', but got ${size}.`,
  );
}

function checkScaling({ range, intensity, raw }: PrepareOptions): void {
  if ([range, intensity, raw].filter(Boolean).length > 1)
    throw new UsageError('Choose one of `range`, `intensity` and `raw`.');
  if (range !== undefined && range !== 'auto' && !(range?.length === 2 && range.every(Number.isFinite)))
    throw new RangeError(`\`range\` must be two numbers or 'auto', but got ${range}.`);
}

interface Scaling {
  readonly stored: Pick<Preparation, 'range' | 'rangeGiven' | 'intensity'>;
  intensityOf(item: Item): Intensity;
}

function scalingOf(data: string, collection: Collection, options: PrepareOptions, reading: Reading): Scaling {
  const { like, raw, range, intensity: rule } = options;
  const { notes } = reading;
  if (like && isFormat1(reading) && !raw && !range && !rule) {
    const stored = rangeOfFormat1(data, collection.items, like, notes);
    const rangeOf = ({ white }: Item) =>
      white && !stored.rangeGiven ? ([0, white] as const) : (stored.range ?? ([0, 1] as const));
    return { stored, intensityOf: (item) => ({ rule: 'given', ranges: [rangeOf(item)] }) };
  }
  const remembered = raw || range || rule ? undefined : like?.intensity;
  if (remembered) noteMisfits(collection, remembered, notes);
  const intensity: Intensity = raw
    ? { rule: 'raw' }
    : range
      ? { rule: 'given', ranges: [givenRange(data, collection, range)] }
      : (remembered ?? fitIntensity(collection, rule, notes));
  const isArray = intensity.rule === 'nominal' && intensity.storage !== 'picture';
  const isLinear =
    (intensity.rule === 'fitted' || intensity.rule === 'given') && intensity.ranges.length === 1;
  return {
    stored: {
      range: isArray ? [0, intensity.white] : isLinear ? intensity.ranges[0] : undefined,
      rangeGiven: intensity.rule === 'given' || undefined,
      intensity: like && isFormat1(reading) ? undefined : intensity,
    },
    intensityOf: () => intensity,
  };
}

function noteLosses({ items, shelf }: Collection, raw: boolean | undefined, notes: string[]): void {
  const flawed = items.filter(({ levels }) => levels.missing > 0);
  const missing = flawed.reduce((sum, { levels }) => sum + levels.missing, 0);
  if (missing > 0 && !raw)
    notes.push(
      `Put the background in place of ${plural(missing, 'NaN or infinite value')}, in ${plural(flawed.length, 'image')}.`,
    );
  const size = shelf.settle();
  const cut = shelf.kinds.filter(({ extent, scale }) => stepFor(extent, size) > 1.001 * scale);
  if (cut.length > 0)
    notes.push(
      `Cropped ${plural(cut.length, 'image')} that did not fit ${size.join('×')} at the common scale.`,
    );
}

type Options = PrepareOptions & {
  /** Keep the size and the channels, for a recipe whose result is fitted instead. */
  asStored?: boolean;
};

interface Steps {
  readonly trimming: Trimming;
  readonly pixels: PixelSizes;
  readonly cutter: FieldCutter;
}

function collectionFor(
  name: string,
  options: Options,
  reading: Reading,
  { cutter, pixels }: Steps,
): Collection {
  const { like, asStored, raw = false } = options;
  const size = asStored ? 'own' : sizeChoice(options);
  const common = cutter.objects ? 'objects' : options.keepSize || pixels.differ ? 'images' : undefined;
  const scale = asStored ? undefined : like ? like.scale : common;
  const { extra = like?.extra } = reading;
  const isWanted = !asStored && !(extra === 'detail if ragged' && scale);
  return new Collection(
    name,
    { size, scale, edgeMedian: isFormat1(reading), keepsVoxels: raw },
    { hidden: size === 'own' || raw, nan: raw, extra: isWanted ? extra : undefined },
  );
}

const sourceOf = ({ shape, window, type, spacing, pixelSize }: Picture): Preparation['source'] => ({
  shape: window ? shapeOn(window.grid, channelsOf(shape)) : shape,
  type,
  ...(spacing && { spacing }),
  ...(pixelSize && { pixelSize }),
});

/** Undefined where there is no picture. */
async function collect(
  name: string,
  pictures: Pictures,
  options: Options,
  reading: Reading,
  steps: Steps,
): Promise<{ collection: Collection; source: Preparation['source'] } | undefined> {
  const { count = Infinity, signal } = options;
  const { masksOf, shard, progress = { done: 0 } } = reading;
  const { trimming, pixels, cutter } = steps;
  const fields = masksOf ? withPagesAsChannels(pictures, reading) : pictures;
  const pause = pauser();
  let found: Awaited<ReturnType<typeof collect>>;
  let read = 0;
  for await (const stored of trimming.apply(shard ? ofShard(fields, shard, reading) : fields)) {
    found ??= { collection: collectionFor(name, options, reading, steps), source: sourceOf(stored) };
    const { items } = found.collection;
    const picture = pixels.apply(withSpacing(stored, reading));
    const channels = channelsFor(name, picture, options);
    const cut: Omit<Original, 'channels'> = cutter.objects
      ? await cutter.cut(picture, channels)
      : { field: picture, items: [picture] };
    const kept = cut.items.slice(0, count - items.length).map((item) => selected(item, channels));
    for (const item of kept) found.collection.add(item);
    if (kept.length > 0 && !options.asStored)
      await reading.onOriginal?.({
        ...cut,
        objects: cut.objects?.slice(0, kept.length),
        channels: channels ?? range(channelsOf(cut.field.shape) - Number(cut.field.alpha ?? false)),
        items: kept,
      });
    const done = progress.done || ++read;
    // With `count`, the reading ends at whichever comes first.
    const isCounted = items.length / count > done / (progress.total ?? Infinity);
    options.onImage?.(
      items.length,
      isCounted ? { done: items.length, total: count } : { done, total: progress.total },
    );
    const pausing = pause();
    if (pausing) await pausing;
    if (items.length >= count || signal?.aborted) break;
  }
  return found;
}

/** Holds pictures in memory at one size, with one set of channels, and scaled from 0 to 1. */
export async function preparePictures(
  name: string,
  pictures: Pictures,
  options: Options,
  reading: Reading,
): Promise<Prepared> {
  const { like, signal, asStored, raw = false } = options;
  const { notes, skipped } = reading;
  let steps: Steps;
  let found: Awaited<ReturnType<typeof collect>>;
  try {
    checkScaling(options);
    checkSpacing(reading.spacing);
    sizeChoice(options);
    steps = {
      trimming: new Trimming(name, options, reading),
      pixels: new PixelSizes(name, reading, raw || Boolean(asStored)),
      cutter: new FieldCutter(name, options, reading),
    };
    found = await collect(name, pictures, options, reading, steps).catch((error) =>
      Promise.reject(error instanceof UsageError ? error : named(name, error)),
    );
  } finally {
    await reading.masksOf?.close();
  }
  const { trimming, pixels, cutter } = steps;
  signal?.throwIfAborted();
  if (reading.shard && !found?.collection.items.length) throw new EmptyShard();
  cutter.conclude();
  if (!found?.collection.items.length) {
    const [first] = skipped;
    throw new DataError(
      name,
      first ? `none of its images can be read. ${first.name}: ${first.reason}` : 'it holds no images',
    );
  }
  const { collection, source } = found;
  const { shelf } = collection;
  notes.push(...trimming.notes());
  pixels.conclude();
  noteLosses(collection, raw, notes);
  const to = like && !asStored ? { count: channelsOf(like.shape), alpha: like.alpha } : collection.channels();
  const { stored, intensityOf } = scalingOf(name, collection, options, reading);
  const images = collection.finish(to, intensityOf, reading);
  const preparation: Preparation = {
    shape: images.shape,
    alpha: to.alpha,
    source,
    ...stored,
    scale: shelf.scale,
    selectChannels: options.selectChannels ?? like?.selectChannels,
    objects: cutter.objects,
    reading: like ? like.reading : READING_VERSION,
    ...withoutUndefined({
      spacing: reading.spacing,
      pixelSize: pixels.common,
      isPixelSizeGiven: pixels.isGiven || undefined,
      extra: images.detail ? ('detail' as const) : images.silhouette && ('silhouette' as const),
      crop: trimming.crop,
      marks: trimming.marks?.length ? trimming.marks : undefined,
    }),
  };
  return {
    images,
    preparation,
    heldValues: (index) => shelf.valuesOf(index),
    ...(reading.shard && { orders: collection.orders }),
    ...((isVolume(images.shape) || shelf.kinds.some(({ zoom }) => zoom !== 1)) &&
      !cutter.objects && { steps: shelf.kinds.map(({ steps }) => steps) }),
    originals: shelf.kinds.map(({ original }, i) =>
      images.columns?.object?.[i] === undefined ? original : images.shape,
    ),
  };
}
