import { Random, type Seed } from '@gsub/random';
import { ImageSet } from './image-set.js';
import { rasterise, SPRITE_KINDS, type Sprite } from './outlines.js';

export interface GeneratorOptions {
  /** Default 10,000. Image i is the same whatever the count. */
  count?: number;
  seed?: Seed;
  /** The side of the images. Default 64. */
  size?: number;
}

function checked(
  call: string,
  { count = 10_000, seed = 0, size = 64 }: GeneratorOptions,
): Required<GeneratorOptions> {
  if (!Number.isInteger(count) || count < 1)
    throw new RangeError(`${call}: count must be a whole number from 1, not ${count}.`);
  if (!Number.isInteger(size) || size < 8)
    throw new RangeError(`${call}: size must be a whole number from 8, not ${size}.`);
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

/** One coloured square, ellipse or heart on black, at any position, angle and scale. The label is its kind. */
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

/** Sprites of any colour on a ground of any colour, as in Multi-dSprites. Later ones hide earlier ones. It has `segments`. */
export function multiSprites({ objects: [fewest, most] = [1, 4], ...options }: SceneOptions = {}): ImageSet {
  const { count, seed, size } = checked('multiSprites', options);
  const scene = (index: number): { segments: Uint8Array; colours: Float32Array[] } => {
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
  };
  return new ImageSet({
    count,
    shape: [size, size, 3],
    segments: (index) => scene(index).segments,
    image(index) {
      const { segments, colours } = scene(index);
      const image = new Float32Array(size * size * 3);
      for (let i = 0; i < image.length; i++) image[i] = colours[segments[(i / 3) | 0]][i % 3];
      return image;
    },
  });
}
