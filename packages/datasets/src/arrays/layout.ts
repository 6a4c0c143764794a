import { sizeOf } from '@gsub/support/internal';
import { DataError, noteOnce, type Reading } from '../source.js';

/** An axis this short is taken for channels. */
const FEW = 4;

/** In a file of one image, as a folder's are, there may be this many. */
const MOST_STAINS = 8;

function guessLayout(file: string, shape: readonly number[], reading: Reading): string {
  const { files = [], remembered } = reading;
  const inFolder = files.length > 1;
  const learnt = remembered?.intensity && remembered.source.shape;
  const isLearnt = (layout: string): boolean =>
    layout.length === shape.length &&
    [...'hwc'].every((axis, i) => sizeAlong(shape, layout, axis) === learnt?.[i]);
  const asLearnt = ['hw', 'hwc', 'chw'].find(isLearnt);
  if (asLearnt) return asLearnt;
  const described = `the shape [${shape.join(', ')}]`;
  const unclear = (choices: string): DataError =>
    new DataError(file, `${described} is ambiguous. Say which it is with \`layout: ${choices}\``);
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
      `${described} is not images, which have 2 to 4 axes such as [count, height, width, channels]`,
    );
  if (fourth <= FEW !== second <= FEW) return fourth <= FEW ? 'nhwc' : 'nchw';
  if ((second === third) !== (third === fourth)) return second === third ? 'nhwc' : 'nchw';
  throw unclear("'nhwc' or 'nchw'");
}

/** Names each axis with one of the letters n, h, w and c. */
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
    known.length === shape.length &&
    [...'hwc'].every((axis, i) => sizeAlong(shape, known, axis) === remembered?.source.shape[i]);
  const layout = given?.toLowerCase() ?? (fits ? known : undefined) ?? guess();
  if (!/^c?hn?w$/.test([...layout].sort().join('')) || layout.length !== shape.length) {
    throw new DataError(
      file,
      `\`layout: '${given}'\` must name each axis of [${shape.join(', ')}] once, with h, w and perhaps n and c`,
    );
  }
  return layout;
}

export const sizeAlong = (shape: readonly number[], layout: string, axis: string): number =>
  shape[layout.indexOf(axis)] ?? 1;
