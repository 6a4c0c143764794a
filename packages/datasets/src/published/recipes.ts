import { Random, type Seed } from '@gsub/random';
import type { ImageSet } from '../image-set.js';

export function checkGrey(call: string, { shape }: ImageSet): void {
  if (shape[2] !== 1)
    throw new RangeError(`${call}: the recipe colours grey images, but these have ${shape[2]} channels.`);
}

function tint(grey: Float32Array, random: Random): Float32Array {
  const [red, green, blue] = random.fill(new Float32Array(3), 0.5, 1);
  const image = new Float32Array(3 * grey.length);
  for (let i = 0; i < grey.length; i++) {
    image[3 * i] = grey[i] * red;
    image[3 * i + 1] = grey[i] * green;
    image[3 * i + 2] = grey[i] * blue;
  }
  return image;
}

/**
 * The paper's Colored-dSprites: each channel of a grey image is scaled by its own factor from 0.5 to 1.
 * @example
 * const coloured = coloredDSprites((await loadImages('dsprites')).images, 1);
 */
export function coloredDSprites(grey: ImageSet, seed: Seed = 0): ImageSet {
  checkGrey('coloredDSprites', grey);
  return grey.with({
    shape: [grey.shape[0], grey.shape[1], 3],
    image: (index) => tint(grey.image(index), new Random(seed).fork('colour', index)),
  });
}

const CANVAS = 64;
const REACH = 18;
const ANGLES = 32;

/**
 * The paper's FashionMNIST: on a black 64×64 canvas, turned by a multiple of 360°/32, shifted up to 18 pixels and coloured.
 * @example
 * const scattered = coloredFashionMnist((await loadImages('fashion-mnist')).images, 1);
 */
export function coloredFashionMnist(grey: ImageSet, seed: Seed = 0): ImageSet {
  checkGrey('coloredFashionMnist', grey);
  const [height, width] = grey.shape;
  if (Math.max(height, width) > CANVAS - 2 * REACH) {
    throw new RangeError(
      `coloredFashionMnist: the recipe takes images up to 28×28, but these are ${height}×${width}.`,
    );
  }
  const image = (index: number): Float32Array => {
    const random = new Random(seed).fork('scatter', index);
    const [row, column] = [0, 1].map(() => (CANVAS - 1) / 2 + random.integer(2 * REACH + 1) - REACH);
    const angle = (2 * Math.PI * random.integer(ANGLES)) / ANGLES;
    const [cos, sin, source] = [Math.cos(angle), Math.sin(angle), grey.image(index)];
    const at = (r: number, c: number): number =>
      r >= 0 && r < height && c >= 0 && c < width ? source[r * width + c] : 0;
    const placed = new Float32Array(CANVAS * CANVAS);
    for (let i = 0; i < placed.length; i++) {
      const [down, right] = [Math.floor(i / CANVAS) - row, (i % CANVAS) - column];
      const [y, x] = [
        cos * down + sin * right + (height - 1) / 2,
        cos * right - sin * down + (width - 1) / 2,
      ];
      if (y <= -1 || y >= height || x <= -1 || x >= width) continue;
      const [r, c] = [Math.floor(y), Math.floor(x)];
      const blend = (line: number): number => (c + 1 - x) * at(line, c) + (x - c) * at(line, c + 1);
      placed[i] = (r + 1 - y) * blend(r) + (y - r) * blend(r + 1);
    }
    return tint(placed, random);
  };
  return grey.with({ shape: [CANVAS, CANVAS, 3], image, segments: undefined });
}
