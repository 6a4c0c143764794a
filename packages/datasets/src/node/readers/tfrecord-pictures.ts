import { sizeOf } from '@gsub/support/internal';
import type { ImageShape } from '../../image-set.js';
import { DataError, named, type Picture, type Reading } from '../../source.js';
import type { ByteReader } from '../containers/byte-reader.js';
import { decodeImage, isImage } from './image-file.js';
import { segmentsOfMasks } from './npz.js';
import { type Feature, parseExample, records } from './tfrecord.js';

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

function imageKey(features: Features, given?: string): string {
  const keys = [...features.keys()].sort();
  const encoded = keys.filter((key) => isImage(features.get(key)?.string() ?? Buffer.alloc(0)));
  const usual = encoded.filter((key) => /^(image(\/encoded|_raw)?|img)$/.test(key));
  const candidates =
    given === undefined ? (usual.length === 1 ? usual : encoded) : encoded.filter((key) => key === given);
  if (candidates.length === 1) return candidates[0];
  if (candidates.length > 1)
    throw new Error(`several features hold images: ${candidates.join(', ')}. Choose one with \`key\``);
  const listed = keys.slice(0, 6).join(', ') + (keys.length > 6 ? ` and ${keys.length - 6} more` : '');
  throw new Error(
    `it holds no images${given === undefined ? '' : ` in "${given}"`}. Its features are ${listed || 'empty'}`,
  );
}

function textOf(features: Features, pattern: RegExp): string | undefined {
  const [, feature] = [...features].find(([key]) => pattern.test(key)) ?? [];
  const numbers = feature?.numbers();
  return numbers?.length === 1 ? String(numbers[0]) : feature?.string()?.toString();
}

export async function* tfRecordPictures(reader: ByteReader, reading: Reading): AsyncGenerator<Picture> {
  let [number, key] = [0, ''];
  for await (const record of records(reader)) {
    const place = `record ${++number}`;
    let features: Features;
    try {
      features = parseExample(record);
    } catch (cause) {
      throw new DataError(reader.file, `${place} is not a tf.train.Example`, { cause });
    }
    const composed = scene(features);
    if (composed) {
      yield composed;
      continue;
    }
    const known = reading.remembered?.key;
    key ||= imageKey(features, reading.key ?? (features.has(known ?? '') ? known : undefined));
    const pages = await decodeImage(features.get(key)?.string() ?? Buffer.alloc(0), place).catch((error) =>
      named(place, error),
    );
    if (pages instanceof DataError) reading.skipped.push({ name: place, reason: pages.reason });
    else
      yield {
        ...pages[0],
        label: textOf(features, /^(label|image\/class\/label)$/),
        name: textOf(features, /^(image\/)?file_?name$/),
      };
  }
}
