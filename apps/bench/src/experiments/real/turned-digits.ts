import type { ImageSet } from '@gsub/datasets';
import { loadImages } from '@gsub/datasets/node';
import { Random, type Seed } from '@gsub/random';
import { sharedFile } from '../shared-file.js';

export const SIDE = 50;

export interface Placement {
  /** Anticlockwise, in radians. */
  readonly angle: number;
  /** Down and right, in pixels. */
  readonly shift: readonly number[];
}

/** Turns a square image about its middle and shifts it onto a square of `side`, bilinearly, on `ground`. Nothing wraps. */
export function placed(
  source: Float32Array,
  from: number,
  side: number,
  { angle, shift }: Placement,
  ground = 0,
): Float32Array {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return new Float32Array(side * side).map((_, i) => {
    const u = Math.floor(i / side) - (side - 1) / 2 - shift[0];
    const v = (i % side) - (side - 1) / 2 - shift[1];
    const [y, x] = [(from - 1) / 2 + cos * u + sin * v, (from - 1) / 2 + cos * v - sin * u];
    let value = ground;
    for (let r = Math.max(0, Math.floor(y)); r < Math.min(from, y + 1); r++)
      for (let c = Math.max(0, Math.floor(x)); c < Math.min(from, x + 1); c++)
        value += (1 - Math.abs(y - r)) * (1 - Math.abs(x - c)) * (source[r * from + c] - ground);
    return value;
  });
}

/** A uniform angle, and a shift of N(0, 5²) pixels that is at most 11. */
export function placementOf(seed: Seed, index: number): Placement {
  const random = new Random(seed).fork('placement', index);
  return {
    angle: random.uniform(0, 2 * Math.PI),
    shift: [0, 1].map(() => Math.max(-11, Math.min(11, 5 * random.normal()))),
  };
}

export const loadDigits = async (count?: number): Promise<ImageSet> =>
  (
    await loadImages(sharedFile('mnist/t10k-images-idx3-ubyte.gz') ?? 'mnist', {
      defaultSplit: 'test',
      count,
    })
  ).images;

/** MNIST's digits on 50×50, turned and shifted, with Gaussian noise that is not clipped. */
export function turnedDigits(digits: ImageSet, noise: number, seed: Seed): ImageSet {
  const made = Array.from({ length: digits.count }, (_, index) => {
    const image = placed(digits.image(index), digits.shape[0], SIDE, placementOf(seed, index));
    const random = new Random(seed).fork('noise', index);
    return noise > 0 ? image.map((value) => value + noise * random.normal()) : image;
  });
  return digits.with({ shape: [SIDE, SIDE, 1], image: (index) => made[index].slice() });
}
