import { channelsOf, gridOf, quantile, sampleOf } from '@gsub/support/internal';
import type { Picture } from '../source.js';
import { edgeOf } from './resize.js';

/** A colour that this much of the edge has exactly is no accident of noise. */
const SHARE = 0.05;

/**
 * An image's ground (background) colour: the median of its edge. In a tight crop the object may hold most of the edge,
 * so flat black or white there comes first.
 */
export function groundOf({ shape, values, white }: Pick<Picture, 'shape' | 'values' | 'white'>): number[] {
  const channels = channelsOf(shape);
  const edge = edgeOf(shape);
  const each = (read: (channel: number) => number): number[] =>
    Array.from({ length: channels }, (_, k) => read(k));
  const along = (channel: number): number[] => edge.map((at) => values[at + channel]).filter(Number.isFinite);
  const median = each((k) =>
    quantile(along(k).length > 0 ? along(k) : sampleOf(values, channels, k, 1e4), 0.5),
  );
  const share = (places: readonly number[], colour: readonly number[]): number =>
    places.filter((at) => colour.every((value, k) => values[at + k] === value)).length / places.length;
  const corners = gridOf(shape)
    .reduce((found, size) => found.flatMap((at) => [at * size, (at + 1) * size - 1]), [0])
    .map((pixel) => pixel * channels);
  const level = Math.max(...median);
  if (white) {
    const blank = each(() => white);
    const isLit = share(corners, blank) >= (level === white ? 0.75 : 0.5);
    if (level > white / 10 && isLit && share(edge, blank) >= SHARE) return blank;
  }
  const darkest = each((k) => quantile(along(k), 0));
  const isBlack = darkest.every((value) => value >= 0 && value < level / 10);
  // Faint counts of photons also reach 0, and there the median is right.
  const isFaint =
    level < 10 &&
    Number.isInteger(level) &&
    edge.some((at) => values[at] > darkest[0] && values[at] !== level);
  return isBlack && !isFaint && share(edge, darkest) >= SHARE ? darkest : median;
}

/** A copy with ground in place of NaN and infinity. A channel that has nothing else stays NaN. */
export function mended(picture: Picture): Picture {
  const ground = groundOf(picture);
  const values = picture.values.slice();
  for (let i = 0; i < values.length; i++)
    if (!Number.isFinite(values[i])) values[i] = ground[i % ground.length];
  return { ...picture, values };
}
