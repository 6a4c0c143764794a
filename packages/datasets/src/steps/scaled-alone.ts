import { channelsOf } from '@gsub/support/internal';
import type { Picture } from '../source.js';
import { mended } from './ground.js';
import { scaled } from './intensity.js';
import { levelsOf } from './levels.js';
import type { Preparation } from './preparation.js';

/** A picture at its own size, with its values scaled as those of a set were. */
export function scaledAlone(
  picture: Picture,
  { intensity = { rule: 'each' } }: Pick<Preparation, 'intensity'>,
): Float32Array {
  const { shape, white, type, alpha } = picture;
  const levels = levelsOf(picture);
  const channels = channelsOf(shape);
  const stored = (levels.missing > 0 ? mended(picture) : picture).values;
  const values = scaled(intensity, { levels, white, type }, stored, channels, 1);
  for (let at = channels - 1; alpha && at < values.length; at += channels)
    values[at] = stored[at] / (white ?? 1);
  return values;
}
