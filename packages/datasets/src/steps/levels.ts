import { channelsOf, isFloat, sizeOf } from '@gsub/support/internal';
import type { Picture, Values } from '../source.js';

/** What one image's values are like. */
export interface Levels {
  /** For each channel, its darkest and brightest values without the outer thousandth, so that a hot pixel does not count. */
  readonly lows: readonly number[];
  readonly highs: readonly number[];
  /** Over all channels, with nothing left out. */
  readonly least: number;
  readonly most: number;
  readonly isWhole: boolean;
  /** How many values are NaN or infinite. They count for nothing else. */
  readonly missing: number;
}

const MOST_TRIMMED = 64;
const darkest = new Float64Array(MOST_TRIMMED);
const brightest = new Float64Array(MOST_TRIMMED);

/** Puts `value` into a falling list of `count`, and returns the list's last. */
function rank(list: Float64Array, count: number, value: number): number {
  let at = count - 1;
  for (; at > 0 && list[at - 1] < value; at--) list[at] = list[at - 1];
  list[at] = value;
  return list[count - 1];
}

/** Fills `brightest`, and `darkest` with negated values. Returns how many values are not finite. */
function scan(values: Values, first: number, step: number, count: number): number {
  darkest.fill(-Infinity, 0, count);
  brightest.fill(-Infinity, 0, count);
  let low = Infinity;
  let high = -Infinity;
  let missing = 0;
  for (let i = first; i < values.length; i += step) {
    const value = values[i];
    if (value >= low && value <= high) continue;
    if (!Number.isFinite(value)) missing++;
    else {
      if (value > high) high = rank(brightest, count, value);
      if (value < low) low = -rank(darkest, count, -value);
    }
  }
  return missing;
}

function areWhole(values: Values): boolean {
  for (let i = 0; i < values.length; i++) if (Math.floor(values[i]) < values[i]) return false;
  return true;
}

export function levelsOf({ shape, values, alpha }: Picture): Levels {
  const channels = channelsOf(shape);
  const pixels = sizeOf(shape) / channels;
  const count = pixels < 100 ? 1 : Math.min(MOST_TRIMMED, 2 + Math.round(pixels / 1000));
  const lows: number[] = [];
  const highs: number[] = [];
  let least = Infinity;
  let most = -Infinity;
  let missing = 0;
  for (let channel = 0; channel < channels - Number(alpha ?? false); channel++) {
    const lost = scan(values, channel, channels, count);
    const last = Math.max(0, Math.min(count, (pixels - lost) >> 1) - 1);
    // A few bright pixels on a flat ground are all that there is to see.
    const place = -darkest[last] < brightest[last] ? last : 0;
    lows.push(-darkest[place]);
    highs.push(brightest[place]);
    least = Math.min(least, -darkest[0]);
    most = Math.max(most, brightest[0]);
    missing += lost;
  }
  return { lows, highs, least, most, isWhole: !isFloat(values) || areWhole(values), missing };
}
