// A mask's pixels as one number each, whatever its channels.
import { argMax, channelsOf, DataError, gridOf, plural, range, sizeOf } from '@gsub/support/internal';
import type { Plane } from '../objects/planes.js';
import type { Raster } from '../raster.js';

export type Ids = Plane<Float64Array>;

const coloursOf = ({ shape, alpha }: Raster): number => channelsOf(shape) - Number(alpha ?? false);

function isGrey(mask: Raster): boolean {
  const { values } = mask;
  const [channels, colours] = [channelsOf(mask.shape), coloursOf(mask)];
  for (let at = 0; colours > 1 && at < values.length; at += channels)
    for (let k = 1; k < colours; k++) if (values[at + k] !== values[at]) return false;
  return true;
}

function isColour(mask: Raster): boolean {
  const { values, white, areStains } = mask;
  if (coloursOf(mask) === 3) return !areStains && (white !== undefined || values instanceof Uint8Array);
  // An array of RGBA does not say that its last channel is opacity.
  return channelsOf(mask.shape) === 4 && values.every((value, i) => i % 4 < 3 || value === 255);
}

function idsBy(mask: Raster, read: (at: number) => number): Ids {
  const { shape, values, alpha } = mask;
  const [width, height, depth] = gridOf(shape).reverse();
  const channels = channelsOf(shape);
  const ids = new Float64Array(sizeOf(gridOf(shape)));
  for (let pixel = 0, at = 0; pixel < ids.length; pixel++, at += channels) {
    const id = read(at);
    if (id > 0 && !(alpha && values[at + channels - 1] === 0)) ids[pixel] = id;
  }
  return { depth, height, width, values: ids };
}

/** Each pixel's value, or its channels as the digits of one number. What is transparent, negative or NaN is 0. */
export function packedIds(mask: Raster, colours: number = coloursOf(mask)): Ids {
  const { values, white = 255, isLossy } = mask;
  if (isLossy)
    return idsBy(mask, (at) => Number(values.subarray(at, at + colours).some((value) => value > 127)));
  if (isGrey(mask)) return idsBy(mask, (at) => values[at]);
  return idsBy(mask, (at) => {
    let id = values[at];
    for (let k = 1; k < colours; k++) id = id * (white + 1) + values[at + k];
    return id;
  });
}

/** Whether each channel is a binary mask, and no pixel is in two. */
function isOneHot({ shape, values }: Raster): boolean {
  const channels = channelsOf(shape);
  const on = values.find((value) => value > 0);
  for (let at = 0; at < values.length; at += channels) {
    let count = 0;
    for (let k = 0; k < channels; k++) {
      if (values[at + k] > 0 && (values[at + k] !== on || ++count > 1)) return false;
    }
  }
  return true;
}

/** Where its channels are masks of the same objects, such as cells and their nuclei, the area that each covers. */
export function compartmentAreas(mask: Raster): number[] | undefined {
  if (mask.isLossy || isGrey(mask) || isColour(mask) || isOneHot(mask)) return undefined;
  const areas = range(channelsOf(mask.shape)).fill(0);
  for (let i = 0; i < mask.values.length; i++) if (mask.values[i] > 0) areas[i % areas.length]++;
  return areas;
}

/** `channel` chooses among compartments, or with `isGiven` among any channels. Default: the one that covers most. */
export function idsOf(mask: Raster, file: string, channel?: number, isGiven = false): Ids {
  const { values } = mask;
  const channels = channelsOf(mask.shape);
  const areas = compartmentAreas(mask);
  if (isGiven || areas) {
    const chosen = channel ?? argMax(areas as number[]);
    if (chosen >= channels)
      throw new DataError(
        file,
        `it has ${plural(channels, 'channel')}, counted from 0, so \`maskChannel\` cannot be ${chosen}`,
      );
    return idsBy(mask, (at) => values[at + chosen]);
  }
  if (mask.isLossy || isGrey(mask)) return packedIds(mask);
  if (isColour(mask)) return packedIds(mask, 3);
  return idsBy(mask, (at) => 1 + values.subarray(at, at + channels).findIndex((value) => value > 0));
}

/** The values besides 0, rising, and the share of pixels at which one of them gives way to another. */
export function censusOf({ values }: Ids): { numbers: number[]; roughness: number } {
  const distinct = new Set<number>();
  let changes = 0;
  for (let i = 0; i < values.length; i++) {
    if (i > 0 && values[i] === values[i - 1]) continue;
    distinct.add(values[i]);
    changes += Number(values[i] > 0 && values[i - 1] > 0);
  }
  return { numbers: [...distinct].filter(Boolean).sort((a, b) => a - b), roughness: changes / values.length };
}
