import { INTENSITIES, recipeNames } from '@gsub/datasets/internal';
import type { BackendName, DataOptions } from '@gsub/runs';
import { BACKENDS } from '@gsub/runs/options/internal';
import { UsageError } from '@gsub/support/internal';
import { InvalidArgumentError, Option } from 'commander';

function numbers(
  text: string,
  separator: RegExp,
  counts: number[],
  isValid: (value: number) => boolean,
  expected: string,
): number[] {
  const values = text.split(separator).map((part) => (part.trim() === '' ? Number.NaN : Number(part)));
  if (counts.includes(values.length) && values.every(isValid)) return values;
  throw new InvalidArgumentError(`Expected ${expected}.`);
}

export const whole =
  (least: number, most: number = Number.MAX_SAFE_INTEGER) =>
  (text: string): number => {
    const expected = `a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : ''}`;
    return numbers(text, /,/, [1], (n) => Number.isInteger(n) && n >= least && n <= most, expected)[0];
  };

export const decimal = (text: string): number => numbers(text, /,/, [1], Number.isFinite, 'a number')[0];

export const positive = (text: string): number =>
  numbers(text, /,/, [1], (n) => n > 0 && n < Infinity, 'a number above 0')[0];

export const fraction = (text: string): number =>
  numbers(text, /,/, [1], (n) => n >= 0 && n <= 1, 'a number from 0 to 1')[0];

export const pair = (text: string): number[] =>
  numbers(text, /,/, [2], Number.isFinite, 'two numbers, as in 3,-5');

export function shard(text: string): number[] {
  const expected = 'a number and a count, as in 3/8';
  const [index, count] = numbers(text, /\//, [2], (n) => Number.isInteger(n) && n >= 0, expected);
  if (count < 1 || index > count) throw new InvalidArgumentError(`Expected ${expected}.`);
  return [index, count];
}

/** Not an InvalidArgumentError, which would print the password. */
export function redisUrl(text: string): string {
  if (/^rediss?:\/\/./.test(text) && URL.canParse(text)) return text;
  throw new UsageError('--queue must be a Redis address, as in redis://host:6379.');
}

export const shift = (text: string): number[] =>
  numbers(text, /,/, [1, 2, 3], Number.isFinite, 'a number for each axis, as in 3,-5');

function size(text: string): number[] {
  const sides = numbers(
    text,
    /[x×]/,
    [1, 2, 3],
    (n) => Number.isInteger(n) && n > 0 && n <= 4096,
    'a side up to 4096, as in 64, 48x64 or 16x32x32',
  );
  // A sweep's runs are named after their options, in which one side has always been a pair.
  return sides.length === 1 ? [sides[0], sides[0]] : sides;
}

export const option = (
  flags: string,
  description: string,
  parse?: ((text: string) => unknown) | readonly string[],
): Option => {
  const made = new Option(flags, description);
  if (!parse) return made;
  return typeof parse === 'function' ? made.argParser((text: string) => parse(text)) : made.choices(parse);
};

/** Commas part the items, except within a pattern's braces. The flag may also be repeated. */
export const listOption = (flags: string, description: string): Option =>
  new Option(flags, description).argParser((text: string, earlier: string[] = []) => [
    ...earlier,
    ...text.split(/,(?![^{]*\})/),
  ]);

const readingOptions = (): Option[] =>
  [
    option('--count <n>', 'read only the first n images, or generate n', whole(1)),
    option('--seed <n>', 'seeds everything random (default: 0)', whole(0)),
    option('--split <part>', 'the part to read, where the data has parts', ['train', 'val', 'test']),
    option('--recipe <name>', "one of the paper's preparations", recipeNames),
    option('--key <name>', 'the array, FITS extension, OME series or TFRecord feature that holds the images'),
    option('--layout <axes>', "an array's axes, as in nhwc, nchw or hwn; for volumes, ndhw; for signals, nw"),
    option('--volumes', 'stacks are 3D volumes, and not sets of images'),
    option(
      '--spacing <z,y,x>',
      "a voxel's size in any one unit, as in 2,0.5,0.5 (default: the file's)",
      (text) =>
        numbers(text, /,/, [3], (n) => n > 0 && n < Infinity, 'three numbers above 0, as in 2,0.5,0.5'),
    ),
    option('--range <low,high>', 'the stored values for black and white, or "auto"', (text) =>
      text === 'auto' ? text : pair(text),
    ),
    option('--labels <csv>', 'a table of file names and labels'),
    option('--label-column <heading>', 'its column of labels, where it has several'),
    listOption('--include <patterns>', 'read only the files that match, as in "*_DAPI.tif,plate1/*"'),
    listOption('--exclude <patterns>', 'leave out the files that match'),
    listOption(
      '--channel-suffixes <list>',
      'join files whose names differ by these as channels, as in _w1,_w2',
    ),
    option('--select-channels <list>', 'the channels to keep, counted from 0, as in 0,2', (text) =>
      text.split(',').map(whole(0)),
    ),
  ].map((made) => made.helpGroup('Reading the data:'));

const fieldOptions = (): Option[] =>
  [
    option('--masks <path>', 'label or binary masks of the fields: a file, a folder or a pattern'),
    option('--find-objects', 'find objects in fields that have no masks'),
    option('--keep-edges', "keep objects that a field's edge cuts"),
    option('--find-in <channel>', 'the channel to find them in, counted from 0 (default: all)', whole(0)),
    option('--diameter <pixels>', "a typical object's width (default: measured)", positive),
    option('--polarity <kind>', 'how they differ from the background (default: measured)', [
      'bright',
      'dark',
    ]),
  ].map((made) => made.helpGroup('Cutting objects out of fields:'));

export const dataOptions = (): Option[] => [...readingOptions(), ...fieldOptions()];

/** What is fitted once, and stored in a run. */
export const fittingOptions = (): Option[] => [
  option('--size <side>', 'fit the images to this size, as in 64 or 48x64', size),
  option('--keep-size', 'one scale for all images, so that a small object stays small'),
  option(
    '--intensity <rule>',
    'percentiles of the set where it needs them (default), always, of each image, or asinh',
    INTENSITIES,
  ),
];

export interface RunFlags extends DataOptions {
  backend?: BackendName;
  kernels?: 'wasm' | 'native';
}

export const engineOptions = (): Option[] => [
  option('--backend <name>', 'the TensorFlow.js backend (default: wasm)', BACKENDS),
  option(
    '--kernels <kind>',
    "the wasm backend's kernels, which give the same bits (default: native where they are built)",
    ['wasm', 'native'],
  ),
];

export const threadsOption = (): Option =>
  option(
    '--threads <n>',
    'threads that share each batch (default: one for each core, up to 8)',
    whole(1, 256),
  );
