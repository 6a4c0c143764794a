import { channelsOf, gridOf, shapeOn } from '@gsub/support/internal';
import type { AnySet } from '../image-set.js';
import { DataError, READING_VERSION } from '../source.js';
import { canConvert, convertChannels } from './channels.js';
import type { Preparation, PrepareOptions } from './preparation.js';
import { type Prepared, sizeChoice } from './prepare.js';
import { fitSegments, groundColour, resample, stepFor } from './resize.js';
import { sizeFor } from './shelf.js';

/** What needs stored values, and so does not apply to images that are scaled already. */
export const FOR_STORED_VALUES = [
  'range',
  'intensity',
  'selectChannels',
  'findObjects',
  'keepEdges',
  'minArea',
  'oneObject',
  'crop',
  'findIn',
  'diameter',
  'polarity',
] as const;

/** Fits images whose values are scaled already, and that are made on demand. */
export function prepareSet(
  data: string,
  made: AnySet,
  options: PrepareOptions,
  { extra = options.like?.extra, ...rest }: Omit<Preparation, 'shape' | 'alpha'>,
): Prepared {
  const { like } = options;
  const { shape, segments } = made;
  const choice = sizeChoice(options);
  const size = typeof choice === 'string' ? gridOf(shape) : sizeFor(choice, shape);
  const from = { count: channelsOf(shape), alpha: false };
  const to = { count: channelsOf(like?.shape ?? shape), alpha: like?.alpha ?? false };
  if (!canConvert(from, to))
    throw new DataError(data, `its images have ${from.count} channels, and cannot be read as ${to.count}`);
  const fits = size.join() === gridOf(shape).join();
  const common = like ? like.scale : options.keepSize ? Math.max(1, stepFor(shape, size)) : undefined;
  const scale = common ?? stepFor(shape, size);
  const fit = (image: Float32Array): Float32Array =>
    fits ? image : new Float32Array(resample(image, shape, size, scale, groundColour(image, shape)));
  const isSame = fits && from.count === to.count;
  const images = made.with({
    shape: shapeOn(size, to.count),
    ...(!isSame && { image: (index: number) => convertChannels(fit(made.image(index)), from, to) }),
    ...(!fits &&
      extra === 'detail' && {
        detail: (index: number) => ({
          shape: shapeOn(gridOf(shape), to.count),
          values: convertChannels(made.image(index), from, to),
          step: scale,
        }),
      }),
    segments:
      segments && ((index) => (fits ? segments(index) : fitSegments(segments(index), shape, size, scale))),
    columns:
      fits || scale === 1 ? made.columns : { ...made.columns, scale: new Array(made.count).fill(scale) },
  });
  const intensity = like
    ? like.intensity
    : (rest.intensity ?? { rule: 'nominal', white: 1, storage: 'floats' });
  return {
    images,
    preparation: {
      shape: images.shape,
      alpha: to.alpha,
      ...rest,
      intensity,
      scale: common,
      ...((images.detail || extra === 'detail') && { extra: 'detail' }),
      reading: like ? like.reading : READING_VERSION,
    },
    originals: new Array(made.count).fill(shape),
  };
}
