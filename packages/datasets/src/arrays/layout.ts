import { type Shape, sizeOf } from '@gsub/support/internal';
import { DataError, noteOnce, type Reading, wantsVolumes } from '../source.js';

/** An axis this short is taken for channels. */
const FEW = 4;

/** In a file of one image, as a folder's are, there may be this many. */
const MOST_STAINS = 8;

function guessLayout(file: string, shape: readonly number[], reading: Reading): string {
  const { isOneOfMany: inFolder, remembered } = reading;
  const learnt = remembered?.intensity && remembered.source.shape;
  const isLearnt = (layout: string): boolean =>
    layout.length === shape.length && shapeIn(shape, layout).join() === String(learnt);
  const asLearnt = ['hw', 'hwc', 'chw', 'dhw', 'dhwc', 'cdhw', 'dchw'].find(isLearnt);
  if (asLearnt) return asLearnt;
  const described = `the shape [${shape.join(', ')}]`;
  const unclear = (choices: string): DataError =>
    new DataError(file, `${described} is ambiguous. Say which it is with \`layout: ${choices}\``);
  if (wantsVolumes(reading)) return guessVolumes(file, shape, reading);
  const [first, second, third, fourth] = shape;
  if (shape.length === 2) {
    const side = Math.sqrt(second);
    if (!inFolder && first !== second && side >= 8 && Number.isInteger(side)) {
      throw new DataError(
        file,
        `${described} may be flattened ${side}×${side} images. Reshape it, or read one image with \`layout: 'hw'\``,
      );
    }
    if (Math.min(first, second) <= FEW)
      throw new DataError(
        file,
        `${described} is a table, not images. To read it as one, pass \`layout: 'hw'\``,
      );
    return 'hw';
  }
  if (shape.length === 3) {
    if (third <= FEW && first > FEW && second > FEW) return 'hwc';
    if (third <= MOST_STAINS && inFolder && Math.min(first, second) > MOST_STAINS) return 'hwc';
    if (first <= MOST_STAINS && inFolder && Math.min(second, third) > MOST_STAINS) {
      if (first > 1)
        noteOnce(
          reading,
          `Took the first axis of ${first} for channels. For as many images, pass \`layout: 'nhw'\`.`,
        );
      return 'chw';
    }
    if (first === second && second !== third) throw unclear("'nhw', 'hwn' or 'hwc'");
    if (first === 3)
      noteOnce(
        reading,
        `Read ${described} as three grey images. For one colour image, pass \`layout: 'chw'\`.`,
      );
    return 'nhw';
  }
  if (shape.length !== 4)
    throw new DataError(
      file,
      `${described} is not images, which have 2 to 4 axes such as [count, height, width, channels]${shape.length === 5 ? '. For volumes, pass `volumes`' : ''}`,
    );
  const isLast = fourth <= FEW !== second <= FEW ? fourth <= FEW : second === third;
  if (fourth <= FEW === second <= FEW && (second === third) === (third === fourth))
    throw new DataError(
      file,
      `${described} is ambiguous. Say which it is with \`layout: 'nhwc' or 'nchw'\`, or pass \`volumes\``,
    );
  const channels = isLast ? fourth : second;
  if (channels > FEW)
    noteOnce(
      reading,
      `Took the axis of ${channels} in [${shape.join(', ')}] for channels. If these are volumes, pass \`volumes\`.`,
    );
  return isLast ? 'nhwc' : 'nchw';
}

function guessVolumes(file: string, shape: readonly number[], reading: Reading): string {
  const described = `[${shape.join(', ')}]`;
  if (shape.length < 3 || shape.length > 5)
    throw new DataError(
      file,
      `the shape ${described} is not volumes, which have 3 to 5 axes such as [count, depth, height, width, channels]`,
    );
  const [first, second, third] = shape;
  const last = shape[shape.length - 1];
  if (shape.length === 3) return 'dhw';
  if (last <= FEW) return 'dhwc'.padStart(shape.length, 'n');
  const [taken, other] =
    shape.length === 5
      ? [third <= FEW && second > FEW ? 'ndchw' : second > last ? 'ndhwc' : 'ncdhw', '']
      : second <= FEW
        ? ['dchw', 'ndhw']
        : reading.isOneOfMany && first <= MOST_STAINS
          ? ['cdhw', 'ndhw']
          : ['ndhw', first > 1 && first <= FEW ? 'cdhw' : ''];
  if (other)
    noteOnce(reading, `Took ${described} for the axes ${taken}. Otherwise, pass \`layout: '${other}'\`.`);
  return taken;
}

const AXIS_NAMES: readonly [RegExp, string][] = [
  [/^(x|w|width|cols?|columns?)$/i, 'w'],
  [/^(y|h|height|rows?)$/i, 'h'],
  [/^(z|d|depth|slices?)$/i, 'd'],
  [/^(c|ch|channels?|bands?)$/i, 'c'],
];

/** The layout that a file's names for its axes give. Undefined where they do not make images, or the volumes that are wanted. */
export function layoutOfNames(names: readonly unknown[], reading: Reading): string | undefined {
  const letters = names
    .map((name) => AXIS_NAMES.find(([pattern]) => pattern.test(String(name)))?.[1] ?? 'n')
    .join('');
  const layout = wantsVolumes(reading) ? letters : letters.replaceAll('d', 'n');
  const wanted = wantsVolumes(reading) ? /^c?dhn*w$/ : /^c?hn*w$/;
  return wanted.test([...layout].sort().join('')) ? layout : undefined;
}

/** Names each axis with one of the letters n, d, h, w and c. */
export function layoutOfShape(
  file: string,
  shape: readonly number[],
  reading: Reading,
  /** What the format itself suggests. */
  guess = (): string => guessLayout(file, shape, reading),
): string {
  const { layout: given, remembered } = reading;
  if (sizeOf(shape) === 0)
    throw new DataError(file, `it holds no images: its shape is [${shape.join(', ')}]`);
  const known = remembered?.layout?.toLowerCase() ?? '';
  const fits =
    known.length === shape.length && shapeIn(shape, known).join() === remembered?.source.shape.join();
  const layout = given?.toLowerCase() ?? (fits ? known : undefined) ?? guess();
  // A file's own axes may have several n, such as time and depth.
  const letters = given === undefined ? /^c?(d?h)?n*w$/ : /^c?(d?h)?n?w$/;
  if (!letters.test([...layout].sort().join('')) || layout.length !== shape.length) {
    throw new DataError(
      file,
      `\`layout: '${given}'\` must name each axis of [${shape.join(', ')}] once, with h, w and perhaps n, d and c`,
    );
  }
  if (wantsVolumes(reading) && !layout.includes('d'))
    throw new DataError(file, `\`layout: '${layout}'\` has no d for the depth, which \`volumes\` needs`);
  return layout;
}

export const sizeAlong = (shape: readonly number[], layout: string, axis: string): number =>
  shape[layout.indexOf(axis)] ?? 1;

/** The letters of one item's axes, in the order that it is held in. */
export const axesOf = (layout: string): string[] =>
  [...'dhwc'].filter((axis) => axis === 'c' || layout.includes(axis));

/** One item's shape. */
export const shapeIn = (shape: readonly number[], layout: string): Shape =>
  axesOf(layout).map((axis) => sizeAlong(shape, layout, axis)) as readonly number[] as Shape;
