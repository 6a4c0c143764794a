import { INTENSITIES } from '@gsub/datasets/internal';
import type { BackendName, DataOptions } from '@gsub/runs';
import { BACKENDS } from '@gsub/runs/options/internal';
import { UsageError } from '@gsub/support/internal';
import { InvalidArgumentError, Option } from 'commander';

export function numbers(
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

export const weightsOption = (): Option =>
  option('--weights <folder>', "a folder with DINOv2's model.safetensors (default: the cache)");

export const threadsOption = (): Option =>
  option(
    '--threads <n>',
    'threads that share each batch (default: one for each core, up to 8)',
    whole(1, 256),
  );
