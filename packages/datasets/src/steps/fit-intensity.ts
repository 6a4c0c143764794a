import { plural, quantile, range, sampleOf } from '@gsub/support/internal';
import { DataError } from '../source.js';
import type { Collection } from './collection.js';
import {
  type Intensity,
  type Item,
  NEARLY_ONE,
  type Nominal,
  type Range,
  rangeOf,
  storageOf,
  whiteFor,
} from './intensity.js';
import type { PrepareOptions } from './preparation.js';

const MOST_FITTED = 20_000;

const spread = <T>(all: readonly T[], most: number): T[] =>
  all.filter((_, i) => i % Math.ceil(all.length / most) === 0);

/** The largest of the images' reaches that is no outlier: within their 99th percentile, and twice their 90th. */
function robustReach(reaches: readonly number[]): number {
  const limit = Math.min(quantile(reaches, reaches.length < 100 ? 1 : 0.99), 2 * quantile(reaches, 0.9));
  return reaches.reduce((most, reach) => (reach <= limit ? Math.max(most, reach) : most), 0);
}

/** Undefined where every image is flat. */
function fittedRange(items: readonly Item[], channel: number): Range | undefined {
  const ranges = items
    .map(({ levels: { lows, highs } }) => [lows[channel] ?? lows[0], highs[channel] ?? highs[0]])
    .filter(([low, high]) => low < high);
  if (ranges.length === 0) return undefined;
  const middle = quantile(
    ranges.map(([low, high]) => (low + high) / 2),
    0.5,
  );
  const floor = quantile(
    ranges.map(([low]) => low),
    0.5,
  );
  const reach = (from: number, side: 0 | 1): number =>
    robustReach(ranges.map((own) => Math.max(0, side ? own[1] - from : from - own[0])));
  return [middle - reach(middle, 0), floor + reach(floor, 1)];
}

/** The white that images of one format evidently have, if they fill enough of it. */
function evidentWhite(items: readonly Item[], channels: number, areStains: boolean): number | undefined {
  const least = items.reduce((low, { levels }) => Math.min(low, levels.least), Infinity);
  const most = items.reduce((high, { levels }) => Math.max(high, levels.most), -Infinity);
  const isWhole = items.every(({ levels }) => levels.isWhole);
  const isByte = least >= 0 && most <= 255 && (isWhole || most >= 32);
  const white =
    items[0].white ??
    (least > -0.5 && most <= NEARLY_ONE
      ? 1
      : isByte
        ? 255
        : least >= 0 && most <= 65535 && isWhole
          ? 65535
          : undefined);
  if (white === undefined) return undefined;
  const sample = spread(items, MOST_FITTED);
  const fills = range(channels).flatMap((channel) => {
    const [, high] = fittedRange(sample, channel) ?? [];
    return high === undefined ? [] : high >= white / (white > 255 ? 4 : 8);
  });
  // One dim channel of a colour picture is just its colour.
  const isFilled =
    areStains || white > 255 ? !fills.includes(false) : fills.length === 0 || fills.includes(true);
  return isFilled ? white : undefined;
}

function nominalOf({ items, areStains }: Collection, channels: number): Nominal | undefined {
  const whites = [...new Set(items.map(({ white }) => white))];
  const groups = whites.map((white) => items.filter((item) => item.white === white));
  const evident = groups.map((group) => evidentWhite(group, channels, areStains));
  const index = evident.findIndex(Boolean);
  // Values with no evident range cannot be set beside those that have one, except in the files' own units.
  if (index < 0 || whites.some((white, i) => !white && !evident[i])) return undefined;
  return { rule: 'nominal', white: evident[index] as number, storage: storageOf(groups[index][0]) };
}

/** Black is the sky, and the curve turns logarithmic at three times its noise. */
function asinhOf(collection: Collection, ranges: readonly Range[]): Intensity {
  const fits = ranges.map(([low, high], channel) => {
    const skies = spread(range(collection.items.length), 200).map((index) => {
      const sample = collection.sample(index, (values, channels) =>
        sampleOf(values, channels, channel % channels, 2000),
      );
      const sky = quantile(sample, 0.5);
      return [
        sky,
        1.4826 *
          quantile(
            sample.map((value) => Math.abs(value - sky)),
            0.5,
          ),
      ];
    });
    const [sky, noise] = [0, 1].map((i) =>
      quantile(skies.map((each) => each[i]).filter(Number.isFinite), 0.5),
    );
    const black = sky < high ? sky : low;
    return { range: [black, high] as const, softening: Math.max(3 * noise || 0, (high - black) / 1000) };
  });
  return {
    rule: 'asinh',
    ranges: fits.map((fit) => fit.range),
    softenings: fits.map((fit) => fit.softening),
  };
}

const short = (value: number): number => Number(value.toPrecision(4));
const inWords = (ranges: readonly Range[]): string =>
  ranges.map((each) => each.map(short).join(' to ')).join(', ');

export function givenRange(data: string, { items }: Collection, given: Range | 'auto'): Range {
  const [low, high] =
    given === 'auto'
      ? items.reduce(
          ([a, b], { levels }) => [Math.min(a, levels.least), Math.max(b, levels.most)],
          [Infinity, -Infinity],
        )
      : given;
  if (low < high) return [low, high];
  throw new DataError(data, `the range ${low} to ${high} is empty`);
}

/** Chooses how a set is scaled, and says so where that is not by the format's own range. */
export function fitIntensity(
  collection: Collection,
  rule: PrepareOptions['intensity'],
  notes: string[],
): Intensity {
  if (rule === 'each') return { rule };
  const channels = collection.items.reduce((most, { levels }) => Math.max(most, levels.lows.length), 1);
  const nominal = rule === undefined || rule === 'auto' ? nominalOf(collection, channels) : undefined;
  if (nominal) return nominal;
  const sample = spread(collection.items, MOST_FITTED);
  const ranges = range(channels).map((channel): Range => {
    const flats = sample
      .map(({ levels }) => levels.highs[channel] ?? levels.highs[0])
      .filter(Number.isFinite);
    const low = Math.min(0, quantile(flats, 0) || 0);
    return fittedRange(sample, channel) ?? [low, Math.max(low + 1, quantile(flats, 1) || 0)];
  });
  if (rule === 'asinh') {
    const asinh = asinhOf(collection, ranges);
    notes.push(`Scaled by asinh, with ${inWords('ranges' in asinh ? asinh.ranges : [])} as black to white.`);
    return asinh;
  }
  notes.push(
    `Fitted ${inWords(ranges)} as black to white, from percentiles of ${channels > 1 ? 'each channel' : 'the values'}. To change that, pass \`range: [LOW, HIGH]\` or \`intensity\`.`,
  );
  return { rule: 'fitted', ranges };
}

/** Says where new images do not suit a stored scaling. */
export function noteMisfits({ items }: Collection, intensity: Intensity, notes: string[]): void {
  const converted = items.filter(
    (item) => intensity.rule === 'nominal' && !item.white && whiteFor(item, intensity) !== intensity.white,
  );
  if (converted.length > 0)
    notes.push(
      `Took ${plural(converted.length, 'image')} as running from 0 to ${rangeOf(intensity, converted[0], 0)[1]}, unlike the run's. To change that, pass \`range: [LOW, HIGH]\`.`,
    );
  const isOutside = (item: Item): boolean =>
    item.levels.highs.every((high, channel) => {
      const [black, white] = rangeOf(intensity, item, channel);
      const level = (high - black) / (white - black);
      return high > item.levels.lows[channel] && (level > 4 || level < 0.01);
    });
  if (intensity.rule !== 'raw' && 2 * items.filter(isOutside).length > items.length)
    notes.push(
      `Most of these images are far darker or brighter than the run's ${inWords([rangeOf(intensity, items[0], 0)])}. If they are in other units, pass \`range: [LOW, HIGH]\`.`,
    );
}
