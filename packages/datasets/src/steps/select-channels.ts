import { channelsOf, gridOf, plural, shapeOn } from '@gsub/support/internal';
import { DataError, type Picture } from '../source.js';
import { pickChannels } from './channels.js';
import type { PrepareOptions } from './preparation.js';

/** The given channels, or the run's where the picture has as many as the run's files had. */
export function channelsFor(
  data: string,
  { shape, name }: Picture,
  { selectChannels, like }: PrepareOptions,
): readonly number[] | undefined {
  const count = channelsOf(shape);
  const chosen =
    selectChannels ?? (like && channelsOf(like.source.shape) === count ? like.selectChannels : undefined);
  const absent = chosen?.find((channel) => channel >= count);
  if (absent === undefined) return chosen;
  throw new DataError(
    data,
    `${name ?? 'it'} has ${plural(count, 'channel')}, counted from 0, so \`selectChannels\` cannot take ${absent}`,
  );
}

export const selected = (picture: Picture, channels?: readonly number[]): Picture =>
  channels
    ? {
        ...picture,
        shape: shapeOn(gridOf(picture.shape), channels.length),
        values: pickChannels(picture.values, channelsOf(picture.shape), channels),
        alpha: false,
      }
    : picture;
