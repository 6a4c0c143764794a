import type { Levels } from './levels.js';

/** The stored values that become 0 and 1. */
export type Range = readonly [number, number];

/** Reconstructions and resampled images overshoot 0 to 1 a little. */
export const NEARLY_ONE = 1.5;

/** How stored values become the model's, which run from about 0 to 1. */
export type Intensity =
  | Nominal
  /** One range for each channel, from robust percentiles. */
  | { readonly rule: 'fitted'; readonly ranges: readonly Range[] }
  /** The same, through asinh((value − low) / softening). */
  | { readonly rule: 'asinh'; readonly ranges: readonly Range[]; readonly softenings: readonly number[] }
  /** The range that the user gave, for all channels. */
  | { readonly rule: 'given'; readonly ranges: readonly Range[] }
  /** Each image by its own percentiles. */
  | { readonly rule: 'each' }
  | { readonly rule: 'raw' };

/** From 0 to the white that the format names, or that the values evidently have. */
export interface Nominal {
  readonly rule: 'nominal';
  readonly white: number;
  readonly storage: Storage;
}

/** A picture's format names its white. An array's does not. */
export type Storage = 'picture' | 'bytes' | 'integers' | 'floats';

export interface Item {
  readonly levels: Levels;
  readonly white?: number;
  readonly type: string;
}

export const storageOf = ({ white, type }: Pick<Item, 'white' | 'type'>): Storage =>
  white ? 'picture' : /float|double/.test(type) ? 'floats' : type === 'uint8' ? 'bytes' : 'integers';

/**
 * The run's white, unless this image is evidently in other units, as an 8-bit PNG is for a run on arrays from 0 to 1.
 * It looks at nothing but the image, so that the batch cannot matter.
 */
export function whiteFor(item: Item, { white, storage }: Nominal): number {
  const { highs, isWhole } = item.levels;
  const high = Math.max(...highs);
  const own = storageOf(item);
  const wasEightBit = white === 255 && (storage === 'picture' || storage === 'bytes');
  if (item.white) {
    const isWidened = white === 255 && item.white > white && (!wasEightBit || high <= white);
    return isWidened ? white : item.white;
  }
  if (high <= NEARLY_ONE)
    return storage === 'picture' || (own === 'floats' && storage !== 'floats') ? 1 : white;
  if (white === 1) return isWhole || storage !== 'floats' ? (high <= 255 ? 255 : 65535) : 1;
  if (own === 'bytes') return 255;
  return wasEightBit && isWhole && high > NEARLY_ONE * white ? 65535 : white;
}

/** Leaves −0.5 to 1.5 as it is, and bends the rest smoothly into −1 to 2, so that no hot pixel swamps a loss. */
const bounded = (value: number): number =>
  value > 1.5 ? 2 - 0.25 / (value - 1) : value < -0.5 ? -1 - 0.25 / value : value;

/** Where grey meets a run on colour, or the reverse, all channels take the widest range. */
function rangeFor(ranges: readonly Range[], channel: number, channels: number): Range {
  if (ranges.length === channels) return ranges[channel];
  return [Math.min(...ranges.map(([low]) => low)), Math.max(...ranges.map(([, high]) => high))];
}

/** What one channel of one image has as black and white. */
export function rangeOf(intensity: Intensity, item: Item, channel: number): Range {
  const { lows, highs } = item.levels;
  if (intensity.rule === 'raw') return [0, 1];
  if (intensity.rule === 'nominal') return [0, whiteFor(item, intensity)];
  if (intensity.rule !== 'each') return rangeFor(intensity.ranges, channel, lows.length);
  return [lows[channel], highs[channel] > lows[channel] ? highs[channel] : Infinity];
}

/** The results for every stored value, in the few ranges that a set has. */
const tables = new Map<string, Float32Array>();

function tableOf(size: number, gain: number, low: number, high: number): Float32Array {
  const key = `${size} ${gain} ${low} ${high}`;
  if (tables.size > 32) tables.clear();
  const table =
    tables.get(key) ??
    new Float32Array(size).map((_, value) => bounded((value / gain - low) / (high - low) || 0));
  tables.set(key, table);
  return table;
}

const NEGATIVE_ZERO = -(2 ** 31);

/** Whether scaling would give these very bits back, as for floats that run from 0 to 1 already. */
function isScaledAlready(
  intensity: Intensity,
  item: Item,
  stored: ArrayLike<number>,
  channels: number,
): stored is Float32Array {
  const { lows, least, most, missing } = item.levels;
  if (!(stored instanceof Float32Array) || intensity.rule !== 'nominal' || lows.length !== channels)
    return false;
  if (whiteFor(item, intensity) !== 1 || missing > 0 || bounded(least) !== least || bounded(most) !== most)
    return false;
  // A loop is several times quicker than `includes`.
  const bits = new Int32Array(stored.buffer, stored.byteOffset, stored.length);
  for (let i = 0; i < bits.length; i++) if (bits[i] === NEGATIVE_ZERO) return false;
  return true;
}

/** Scales an image's channels, but not its opacity. `gain` is what its values were multiplied by when they were stored. */
export function scaled(
  intensity: Intensity,
  item: Item,
  stored: ArrayLike<number>,
  channels: number,
  gain: number,
): Float32Array {
  if (gain === 1 && isScaledAlready(intensity, item, stored, channels)) return stored.slice();
  const values = new Float32Array(stored.length);
  for (let channel = 0; channel < item.levels.lows.length; channel++) {
    const [low, high] = rangeOf(intensity, item, channel);
    if (intensity.rule === 'raw') {
      for (let i = channel; i < values.length; i += channels) values[i] = stored[i] / gain;
    } else if (intensity.rule === 'given') {
      for (let i = channel; i < values.length; i += channels)
        values[i] = (stored[i] / gain - low) / (high - low) || 0;
    } else if (intensity.rule === 'asinh') {
      const softening = intensity.softenings[channel] ?? intensity.softenings[0];
      const top = Math.asinh((high - low) / softening);
      for (let i = channel; i < values.length; i += channels)
        values[i] = bounded(Math.asinh((stored[i] / gain - low) / softening) / top || 0);
    } else if (intensity.rule !== 'each' && (stored instanceof Uint8Array || stored instanceof Uint16Array)) {
      const table = tableOf(256 ** stored.BYTES_PER_ELEMENT, gain, low, high);
      for (let i = channel; i < values.length; i += channels) values[i] = table[stored[i]];
    } else {
      for (let i = channel; i < values.length; i += channels)
        values[i] = bounded((stored[i] / gain - low) / (high - low) || 0);
    }
  }
  return values;
}
