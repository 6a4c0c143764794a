import type { ImageShape } from '@gsub/support/internal';
import { sizeOf } from '@gsub/support/internal';
import { DataError, named, noteOnce, type Picture, type Reading } from '../../../source.js';
import { type Input, inputOfBytes } from '../../containers/input.js';
import { segmentsOfMasks } from '../arrays/named-arrays.js';
import type { Reader } from '../reader.js';
import { plainPicture } from './plain-arrays.js';
import { type Feature, parseExample, records } from './records.js';

type Features = Map<string, Feature>;

/** DeepMind's multi-object files store no shapes, but each has its own sizes. */
const SCENES: { shape: ImageShape; entities: number; entitiesFirst: boolean }[] = [
  { shape: [64, 64, 1], entities: 4, entitiesFirst: false }, // Multi-dSprites, binarized
  { shape: [64, 64, 3], entities: 6, entitiesFirst: false }, // colored_on_grayscale
  { shape: [64, 64, 3], entities: 5, entitiesFirst: false }, // colored_on_colored
  { shape: [240, 320, 3], entities: 11, entitiesFirst: true }, // CLEVR
  { shape: [35, 35, 3], entities: 4, entitiesFirst: true }, // Tetrominoes
];

function scene(features: Features): Picture | undefined {
  const [values, masks] = ['image', 'mask'].map((name) => features.get(name)?.singleBytes());
  if (!values || !masks) return undefined;
  const known = SCENES.find(
    ({ shape, entities }) =>
      values.length === sizeOf(shape) && masks.length === shape[0] * shape[1] * entities,
  );
  if (!known)
    throw new Error(
      `its ${values.length} image values and ${masks.length} mask values fit none of Multi-dSprites, CLEVR and Tetrominoes`,
    );
  const pixels = known.shape[0] * known.shape[1];
  const segments = known.entitiesFirst
    ? segmentsOfMasks(masks, pixels, pixels, 1)
    : segmentsOfMasks(masks, pixels, 1, known.entities);
  const entities =
    features.get('visibility')?.numbers().filter(Boolean).length ?? new Set(segments).add(0).size;
  return { shape: known.shape, values, white: 255, type: 'uint8', segments, objects: entities - 1 };
}

const USUAL = /^(images?(\/encoded|_raw)?|img)$/;

function imageKey(features: Features, isEncoded: (key: string) => boolean, given?: string): string {
  const keys = [...features.keys()].sort();
  const encoded = keys.filter(isEncoded);
  const found =
    encoded.length > 0 && given === undefined
      ? encoded
      : keys.filter((key) => isEncoded(key) || plainPicture(features, key));
  const usual = found.filter((key) => USUAL.test(key));
  const candidates =
    given === undefined ? (usual.length === 1 ? usual : found) : found.filter((key) => key === given);
  if (candidates.length === 1) return candidates[0];
  if (candidates.length > 1)
    throw new Error(`several features hold images: ${candidates.join(', ')}. Choose one with \`key\``);
  const listed = keys.slice(0, 6).join(', ') + (keys.length > 6 ? ` and ${keys.length - 6} more` : '');
  throw new Error(
    `it holds no images${given === undefined ? '' : ` in "${given}"`}. Its features are ${listed || 'empty'}. A list of numbers that is not a square needs height and width beside it`,
  );
}

function textOf(features: Features, pattern: RegExp): string | undefined {
  const [, feature] = [...features].find(([key]) => pattern.test(key)) ?? [];
  const numbers = feature?.numbers();
  return numbers?.length === 1 ? String(numbers[0]) : feature?.string()?.toString();
}

/** `readerOf` finds the reader of an image that a record holds encoded. */
export async function* recordPictures(
  input: Input,
  reading: Reading,
  readerOf: (input: Input) => Reader | undefined,
): AsyncGenerator<Picture> {
  const reader = await input.stream();
  let number = 0;
  let key = '';
  try {
    for await (const record of records(reader)) {
      const place = `record ${++number}`;
      let features: Features;
      try {
        features = parseExample(record);
      } catch (cause) {
        throw new DataError(input.file, `${place} is not a tf.train.Example`, { cause });
      }
      const composed = scene(features);
      if (composed) {
        yield composed;
        continue;
      }
      const inner = (name: string): Input =>
        inputOfBytes(place, features.get(name)?.string() ?? Buffer.alloc(0));
      // A BMP's two letters also begin some arrays.
      const isEncoded = (name: string): boolean => {
        const { holds, format } = readerOf(inner(name)) ?? {};
        return holds === 'pictures' && !(format === 'BMP' && plainPicture(features, name));
      };
      const known = reading.remembered?.key;
      key ||= imageKey(features, isEncoded, reading.key ?? (features.has(known ?? '') ? known : undefined));
      const own = {
        label: textOf(features, /^(label|image\/class\/label)$/),
        name: textOf(features, /^(image\/)?file_?name$/),
      };
      let picture: Picture | undefined;
      try {
        if (isEncoded(key))
          for await (const page of (await (readerOf(inner(key)) as Reader).load()).read(inner(key), reading))
            picture ??= page;
        else picture = plainPicture(features, key);
        if (!picture) throw new Error(`its "${key}" is damaged, or is not an image`);
      } catch (error) {
        reading.skipped.push({ name: place, reason: named(place, error).reason });
      }
      if (number === 1 && picture && !picture.white)
        noteOnce(reading, `Read the feature "${key}" as images of ${picture.shape.join('×')}.`);
      if (picture) yield { ...picture, ...own };
    }
  } finally {
    await reader.close();
  }
}
