import { type ImageShape, mean, quantile, range, sampleOf } from '@gsub/support/internal';
import type { Raster } from '../raster.js';
import { isOnlyTexture } from './empty.js';
import { boxBlur, mapped, type Plane, reframed } from './planes.js';
import { grown, type Labels, typicalOf } from './regions.js';
import { flattened, type Segmentation, segment } from './segment.js';

type Image = Raster & { readonly shape: ImageShape };

export interface FindOptions {
  /** The channel to find objects in, counted from 0. Default: the one with the most regular objects, which then grow into the others. */
  findIn?: number;
  /** A typical object's width in pixels. Default: measured in each field. */
  diameter?: number;
  /** Whether objects are brighter or darker than the ground. Default: measured in each channel. */
  polarity?: 'bright' | 'dark';
}

/** The mean of some channels, smoothed. */
function planeOf({ shape: [height, width, count], values }: Image, channels: readonly number[]): Plane {
  const sum = new Float32Array(height * width);
  for (const channel of channels)
    for (let i = 0; i < sum.length; i++) sum[i] += values[i * count + channel] / channels.length;
  return boxBlur({ height, width, values: sum }, 1);
}

const negated = (plane: Plane): Plane => mapped(plane, (value) => -value);

/** The right way up, what the background leaves is strong and sparse. The wrong way, it is noise, or all the gaps. */
function hasDarkObjects(plane: Plane): boolean {
  const small = reframed(plane, 0, Math.ceil(Math.min(plane.height, plane.width) / 200));
  const radius = Math.min(small.height, small.width) / 6;
  const [dark, bright] = [negated(small), small].map((each) => {
    const { values } = flattened(each, radius);
    return quantile(values, 0.998) - 4 * mean(values);
  });
  return dark > bright;
}

/** How many of a channel's objects are of about one size, less some of those that are not. Large ones count a little more. */
function regularity({ regions }: Segmentation): number {
  const usual = typicalOf(regions, ({ area }) => area);
  return regions.reduce(
    (sum, { area }) => sum + area ** 0.25 * (area > usual / 2 && area < 2 * usual ? 1 : -0.25),
    0,
  );
}

/** With `takesTexture`, as for runs of release e55aa01, the mottling of an empty field counts as objects. */
export function findObjects(
  field: Image,
  { findIn, diameter, polarity, takesTexture }: FindOptions & { takesTexture?: boolean },
  selected?: readonly number[],
): Labels {
  const channels =
    findIn === undefined ? (selected ?? range(field.shape[2] - Number(field.alpha ?? false))) : [findIn];
  const isColour = channels.length === 3 && field.white !== undefined && !field.areStains;
  const grey = isColour ? planeOf(field, channels) : undefined;
  // A light colour picture is of light that has passed through the objects, however much of it they cover.
  const isLit = grey && quantile(sampleOf(grey.values, 1, 0, 10_000), 0.25) > (field.white as number) / 3;
  const planes = grey && isLit ? [grey] : channels.map((channel) => planeOf(field, [channel]));
  // Stained cells may cover a smear so evenly that it looks like noise.
  const filled = takesTexture || isLit ? planes : planes.filter((plane) => !isOnlyTexture(plane));
  if (filled.length === 0) {
    const [height, width] = field.shape;
    return { height, width, values: new Int32Array(height * width) };
  }
  const found = filled.map((plane) => {
    const isDark = polarity ? polarity === 'dark' : isLit || hasDarkObjects(plane);
    return segment(isDark ? negated(plane) : plane, diameter);
  });
  const [best] = found.toSorted((a, b) => regularity(b) - regularity(a));
  if (found.length === 1) return best.labels;
  const anywhere = mapped(best.signal, (_, i) => Number(found.some(({ signal }) => signal.values[i])));
  return grown(best.labels, anywhere.values, best.width / 2);
}
