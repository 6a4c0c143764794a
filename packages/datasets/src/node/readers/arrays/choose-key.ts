import { DataError, noteOnce, type Reading, SPLITS, type Split, splitChoice } from '../../../source.js';
import { NUMBER_TYPES } from '../number-types.js';

type Arrays = ReadonlyMap<string, { readonly shape: readonly number[]; readonly code: string }>;

const IMAGE_KEYS = ['images', 'imgs', 'image', 'x', 'data'];
export const LABEL_KEYS: readonly string[] = ['labels', 'label', 'y', 'targets', 'ans'];
export const MASK_KEYS: readonly string[] = ['segments', 'masks', 'mask'];

/** The key that is one of `words`, alone or joined to the split as in train_images, x_train and train/images. */
export function findKey(arrays: Arrays, words: readonly string[], split?: Split): string | undefined {
  const wanted = words.flatMap((word) => (split ? [`${split}_${word}`, `${word}_${split}`] : [word]));
  const spelt = (key: string): string => key.toLowerCase().replaceAll('/', '_');
  return wanted.map((name) => [...arrays.keys()].find((key) => spelt(key) === name)).find(Boolean);
}

/** Which of a file's arrays holds the images, and of which part. */
export function chooseKey(path: string, arrays: Arrays, reading: Reading): { key: string; split?: Split } {
  const list = (keys: Iterable<string>): string => {
    const all = [...keys].map((key) => `${key} [${arrays.get(key)?.shape.join(', ')}]`);
    return all.slice(0, 12).join(', ') + (all.length > 12 ? ` and ${all.length - 12} more` : '') || 'nothing';
  };
  const splits = SPLITS.filter((split) => findKey(arrays, IMAGE_KEYS, split));
  const remembered = reading.remembered?.key?.replace(/^\//, '');
  const chosen =
    reading.key?.replace(/^\//, '') ??
    (splits.length === 0 && arrays.has(remembered ?? '') ? remembered : undefined);
  if (chosen !== undefined) {
    if (!arrays.has(chosen))
      throw new DataError(path, `it has no array "${chosen}" for \`key\`. It has ${list(arrays.keys())}`);
    return { key: chosen, split: splits.find((split) => findKey(arrays, IMAGE_KEYS, split) === chosen) };
  }
  if (splits.length > 0) {
    const split = reading.split ?? splits.find((name) => name === reading.defaultSplit) ?? splits[0];
    const key = findKey(arrays, IMAGE_KEYS, split);
    if (!key) throw new DataError(path, `it has no ${split} part. Choose ${splitChoice(splits)}`);
    if (!reading.split && splits.length > 1)
      noteOnce(
        reading,
        `Read ${key}. For another part, pass ${splitChoice(splits.filter((other) => other !== split))}.`,
      );
    reading.splitRead = split;
    return { key, split };
  }
  const withAxes = (least: number): Arrays =>
    new Map(
      [...arrays].filter(
        ([key, { shape, code }]) =>
          shape.filter((size) => least > 2 || size > 8).length >= least &&
          code in NUMBER_TYPES &&
          !MASK_KEYS.includes(key),
      ),
    );
  const stacks = withAxes(3).size > 0 || !reading.inFolder ? withAxes(3) : withAxes(2);
  const usual = IMAGE_KEYS.flatMap((word) => findKey(stacks, [word]) ?? []);
  const candidates =
    usual.length > 0 ? usual : [...(stacks.size > 0 || arrays.size > 1 ? stacks : arrays).keys()];
  if (candidates.length === 1) return { key: candidates[0] };
  if (candidates.length === 0) throw new DataError(path, `it holds no images, only ${list(arrays.keys())}`);
  throw new DataError(
    path,
    `several arrays could be the images: ${list(candidates)}. Choose one with \`key\``,
  );
}
