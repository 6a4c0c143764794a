import { sizeOf } from '@gsub/support/internal';
import { sizeAlong } from '../../arrays/layout.js';
import { SPRITE_KINDS } from '../../generators/outlines.js';
import {
  DataError,
  type Picture,
  type Reading,
  SPLITS,
  type Split,
  splitChoice,
  type Values,
} from '../../source.js';
import { type Entry, withReader } from '../containers/zip.js';
import { type ArrayHeader, readNpyHeader, readNumbers, readTexts } from './array-header.js';
import { arrayPictures, layoutOf } from './array-pictures.js';
import { NUMBER_TYPES } from './number-types.js';

type Arrays = Map<string, { entry: Entry; header: ArrayHeader }>;

const IMAGE_KEYS = ['images', 'imgs', 'image', 'x', 'data'];
const LABEL_KEYS = ['labels', 'label', 'y', 'targets'];
const MASK_KEYS = ['segments', 'masks', 'mask'];

/** The key that is one of `words`, alone or joined to the split as MedMNIST (train_images) and Keras (x_train) do. */
function find(arrays: Arrays, words: readonly string[], split?: Split): string | undefined {
  const wanted = words.flatMap((word) => (split ? [`${split}_${word}`, `${word}_${split}`] : [word]));
  return wanted.map((name) => [...arrays.keys()].find((key) => key.toLowerCase() === name)).find(Boolean);
}

function chooseKey(path: string, arrays: Arrays, reading: Reading): { key: string; split?: Split } {
  const list = (keys: Iterable<string>): string =>
    [...keys].map((key) => `${key} [${arrays.get(key)?.header.shape.join(', ')}]`).join(', ');
  const splits = SPLITS.filter((split) => find(arrays, IMAGE_KEYS, split));
  const known =
    splits.length === 0 && arrays.has(reading.remembered?.key ?? '') ? reading.remembered?.key : undefined;
  const chosen = reading.key ?? known;
  if (chosen !== undefined) {
    if (!arrays.has(chosen))
      throw new DataError(path, `it has no array "${chosen}" for \`key\`. It has ${list(arrays.keys())}`);
    return {
      key: chosen,
      split: splits.find((split) => find(arrays, IMAGE_KEYS, split) === chosen),
    };
  }
  if (splits.length > 0) {
    const split = reading.split ?? splits.find((name) => name === reading.defaultSplit) ?? splits[0];
    const key = find(arrays, IMAGE_KEYS, split);
    if (!key) throw new DataError(path, `it has no ${split} part. Choose ${splitChoice(splits)}`);
    if (!reading.split && splits.length > 1)
      reading.notes.push(
        `Read ${key}. For another part, pass ${splitChoice(splits.filter((other) => other !== split))}.`,
      );
    reading.splitRead = split;
    return { key, split };
  }
  const stacks: Arrays = new Map(
    [...arrays].filter(
      ([key, { header }]) =>
        header.shape.length >= 3 && header.code in NUMBER_TYPES && !MASK_KEYS.includes(key),
    ),
  );
  const usual = IMAGE_KEYS.flatMap((word) => find(stacks, [word]) ?? []);
  const candidates =
    usual.length > 0 ? usual : [...(stacks.size > 0 || arrays.size > 1 ? stacks : arrays).keys()];
  if (candidates.length === 1) return { key: candidates[0] };
  if (candidates.length === 0) throw new DataError(path, `it holds no images, only ${list(arrays.keys())}`);
  throw new DataError(
    path,
    `several arrays could be the images: ${list(candidates)}. Choose one with \`key\``,
  );
}

async function readLabels(
  arrays: Arrays,
  count: number,
  split: Split | undefined,
  notes: string[],
): Promise<string[] | undefined> {
  const key = find(arrays, LABEL_KEYS, split) ?? 'latents_classes';
  const { entry, header } = arrays.get(key) ?? {};
  if (!entry || !header) return undefined;
  const columns = sizeOf(header.shape.slice(1));
  const isDSprites = key === 'latents_classes' && (columns === 5 || columns === 6);
  if (header.shape[0] !== count || header.code === 'O' || (columns !== 1 && !isDSprites)) {
    notes.push(`Left out "${key}", which is not one plain label for each of the ${count} images.`);
    return undefined;
  }
  return withReader(entry.open, async (reader) => {
    await readNpyHeader(reader);
    if (!isDSprites) return readTexts(reader, header);
    // The last five factors are shape, scale, orientation, x and y.
    const factors = await readNumbers(reader, header);
    return Array.from({ length: count }, (_, i) => SPRITE_KINDS[factors[(i + 1) * columns - 5]]);
  });
}

/** Each pixel's entity, from one mask for each. `entityStep` and `pixelStep` say how the masks are laid out. */
export function segmentsOfMasks(
  masks: ArrayLike<number>,
  pixels: number,
  entityStep: number,
  pixelStep: number,
): Uint8Array {
  const segments = new Uint8Array(pixels);
  for (let entity = 1; entity < masks.length / pixels; entity++) {
    for (let pixel = 0; pixel < pixels; pixel++) {
      const at = pixel * pixelStep;
      if (masks[at + entity * entityStep] > masks[at + segments[pixel] * entityStep])
        segments[pixel] = entity;
    }
  }
  return segments;
}

async function readSegments(
  arrays: Arrays,
  key: string | undefined,
  [count, height, width]: number[],
  notes: string[],
): Promise<((index: number) => Uint8Array) | undefined> {
  const { entry, header } = arrays.get(key ?? '') ?? {};
  if (!entry || !header) return undefined;
  const pixels = height * width;
  const shape = header.shape.join().replace(/,1$/, '');
  const isMasks = shape === [count, header.shape[1], height, width].join();
  const values: Values | undefined =
    isMasks || shape === [count, height, width].join()
      ? await withReader(entry.open, async (reader) => readNumbers(reader, await readNpyHeader(reader)))
      : undefined;
  if (!values || (!isMasks && values.some((value) => value !== (value & 255)))) {
    notes.push(`Left out "${key}", which does not give each pixel an object from 0 to 255.`);
    return undefined;
  }
  const item = (index: number): Values =>
    values.subarray((index * values.length) / count, ((index + 1) * values.length) / count);
  return (index) =>
    isMasks ? segmentsOfMasks(item(index), pixels, pixels, 1) : Uint8Array.from(item(index));
}

export async function* npzPictures(
  path: string,
  entries: readonly Entry[],
  reading: Reading,
): AsyncGenerator<Picture> {
  const arrays: Arrays = new Map();
  for (const entry of entries)
    arrays.set(entry.name.slice(0, -'.npy'.length), {
      entry,
      header: await withReader(entry.open, readNpyHeader),
    });
  const { key, split } = chooseKey(path, arrays, reading);
  const reader = await (entries.find(({ name }) => name === `${key}.npy`) as Entry).open();
  try {
    const header = await readNpyHeader(reader);
    const layout = layoutOf(reader.file, header, reading);
    const sizes = [...'nhw'].map((axis) => sizeAlong(header.shape, layout, axis));
    arrays.delete(key);
    const labels = await readLabels(arrays, sizes[0], split, reading.notes);
    const segments = await readSegments(arrays, find(arrays, MASK_KEYS, split), sizes, reading.notes);
    const texts = async (name: string): Promise<string[] | undefined> => {
      const { entry, header } = arrays.get(name) ?? {};
      return entry && /^[US]/.test(header?.code ?? '')
        ? withReader(entry.open, async (from) => readTexts(from, await readNpyHeader(from)))
        : undefined;
    };
    // `gsub data` writes these two beside numbered labels.
    const [names, classes] = [await texts('names'), await texts('classes')];
    let index = 0;
    for await (const picture of arrayPictures(reader, header, layout)) {
      const label =
        labels?.[index] === '-1' && classes
          ? undefined
          : (classes?.[Number(labels?.[index])] ?? labels?.[index]);
      yield {
        ...picture,
        label,
        name: names?.length === sizes[0] ? names[index] : undefined,
        segments: segments?.(index),
      };
      index++;
    }
  } finally {
    await reader.close();
  }
}
