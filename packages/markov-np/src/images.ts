import { checkSettings } from '@gsub/support/internal';
import type { Examples, TaskOptions } from '@gsub/train';
import { generatedTasks } from '@gsub/train/internal';

/** An `ImageSet` of `@gsub/datasets` is one. */
export interface Images {
  readonly count: number;
  /** [height, width, channels] */
  readonly shape: readonly number[];
  image(index: number): Float32Array;
}

/**
 * Each pixel's row and column as an x, in the order of the pixels. The longer side runs from −1 to 1.
 * @example
 * const x = pixelPlaces([28, 28]); // [784, 2]
 */
export function pixelPlaces([height, width]: readonly number[]): number[][] {
  const half = Math.max(height, width) / 2;
  return Array.from({ length: height * width }, (_, i) => [
    (Math.floor(i / width) - (height - 1) / 2) / half,
    ((i % width) - (width - 1) / 2) / half,
  ]);
}

/** Stored values repeat exactly, and a flow would win endless likelihood by narrowing on them. */
const DITHER = 0.02;

/**
 * Images as functions from `pixelPlaces` to channels, with a little noise. Each task has other pixels. Default: 200,000 of 256.
 * @example
 * const tasks = imageFunctions(sprites({ size: 16 }));
 */
export function imageFunctions(images: Images, options: TaskOptions = {}): Examples {
  checkSettings('imageFunctions', options, { count: 'count', points: 'count', seed: 'any' });
  const [places, channels] = [pixelPlaces(images.shape), images.shape[2]];
  const { count = 200_000, points = Math.min(256, places.length), seed = 0 } = options;
  if (points > places.length)
    throw new RangeError(
      `imageFunctions: the images have ${places.length} pixels, which is fewer than ${points} points.`,
    );
  return generatedTasks('imageFunctions', count, seed, (random, index) => {
    const [image, pixels] = [images.image(index % images.count), random.permutation(places.length)];
    const y = new Float32Array(points * channels).map(
      (_, i) =>
        image[pixels[Math.floor(i / channels)] * channels + (i % channels)] + DITHER * random.normal(),
    );
    return {
      x: {
        shape: [points, 2],
        values: new Float32Array(2 * points).map((_, i) => places[pixels[i >> 1]][i & 1]),
      },
      y: { shape: [points, channels], values: y },
    };
  });
}
