import { Random, type Seed } from '@gsub/random';
import { anyOf, checkSettings } from '@gsub/support/internal';
import { ImageSet } from '../image-set.js';
import { rasterise, SPRITE_KINDS, type Sprite } from './outlines.js';
import { paintedScenes } from './scenes.js';

export interface GeneratorOptions {
  /** Default 10,000. Image i is the same whatever the count. */
  count?: number;
  seed?: Seed;
  /** The side of the images. Default 64. */
  size?: number;
}

/** Labels and the order of training take memory for each image, though the pixels take none. */
const MOST_IMAGES = 20_000_000;
const LARGEST_SIDE = 16_384;

/** Refuses a number of images that cannot be generated. */
export function assertCount(call: string, count: number): void {
  if (!Number.isInteger(count) || count < 1 || count > MOST_IMAGES)
    throw new RangeError(
      `${call}: count must be a whole number from 1 to ${MOST_IMAGES.toLocaleString('en')}, not ${count}.`,
    );
}

function checked(call: string, options: GeneratorOptions, ...others: string[]): Required<GeneratorOptions> {
  checkSettings(call, options, anyOf('count', 'seed', 'size', ...others));
  const { count = 10_000, seed = 0, size = 64 } = options;
  assertCount(call, count);
  if (!Number.isInteger(size) || size < 8 || size > LARGEST_SIDE)
    throw new RangeError(`${call}: size must be a whole number from 8 to ${LARGEST_SIDE}, not ${size}.`);
  return { count, seed, size };
}

/** `largest` is a radius, as a fraction of the side. The sprite lies wholly in the image. */
function randomSprite(random: Random, size: number, largest: number, smallest = 0.5): Sprite {
  const kind = random.integer(SPRITE_KINDS.length);
  const radius = size * largest * random.uniform(smallest, 1);
  const [row, column] = [0, 1].map(() => random.uniform(radius, size - 1 - radius));
  return { kind, row, column, radius, angle: random.uniform(0, 2 * Math.PI) };
}

const colour = (random: Random, low: number): Float32Array => random.fill(new Float32Array(3), low, 1);

/**
 * One coloured square, ellipse or heart on black, at any position, angle and scale. The label is its kind.
 * @example
 * const first = sprites({ count: 100, size: 32 }).image(0);
 */
export function sprites(options: GeneratorOptions = {}): ImageSet {
  const { count, seed, size } = checked('sprites', options);
  const streamOf = (index: number): Random => new Random(seed).fork('sprites', index);
  return new ImageSet({
    count,
    shape: [size, size, 3],
    classes: SPRITE_KINDS,
    labels: new Int32Array(count).map((_, index) => streamOf(index).integer(SPRITE_KINDS.length)),
    image(index) {
      const random = streamOf(index);
      const [sprite, ink] = [randomSprite(random, size, 0.25), colour(random, 0.5)];
      const image = new Float32Array(size * size * 3);
      rasterise(sprite, size, (pixel) => image.set(ink, 3 * pixel));
      return image;
    },
  });
}

export interface SceneOptions extends GeneratorOptions {
  /** The fewest and the most objects. Default [1, 4]. */
  objects?: readonly [number, number];
}

/**
 * Sprites of any colour on a ground of any colour, as in Multi-dSprites. Later ones hide earlier ones. It has `segments`.
 * @example
 * const scenes = multiSprites({ count: 100, objects: [2, 3] });
 */
export function multiSprites(options: SceneOptions = {}): ImageSet {
  const { count, seed, size } = checked('multiSprites', options, 'objects');
  const { objects = [1, 4] } = options;
  const [fewest, most] = Array.isArray(objects) ? objects : [-1, -1];
  if (!(Number.isInteger(fewest) && Number.isInteger(most) && fewest >= 0 && fewest <= most && most <= 255))
    throw new RangeError(
      `multiSprites: objects must be the fewest and the most, up to 255, as in [1, 4], but got ${JSON.stringify(objects)}.`,
    );
  return paintedScenes(count, [size, size], (index) => {
    const random = new Random(seed).fork('scenes', index);
    const colours = Array.from({ length: 1 + fewest + random.integer(most - fewest + 1) }, () =>
      colour(random, 0),
    );
    const segments = new Uint8Array(size * size);
    for (let object = 1; object < colours.length; object++) {
      rasterise(randomSprite(random, size, 0.24, 0.6), size, (pixel) => {
        segments[pixel] = object;
      });
    }
    return { segments, colours };
  });
}
