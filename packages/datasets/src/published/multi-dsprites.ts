import { Random, type Seed } from '@gsub/random';
import { anyOf, checkSettings } from '@gsub/support/internal';
import { paintedScenes } from '../generators/scenes.js';
import type { ImageSet } from '../image-set.js';
import { checkGrey } from './recipes.js';

export interface MultiDSpritesOptions {
  /** How many scenes. Default: as many as there are sprites. Scene i is the same whatever the count. */
  count?: number;
  seed?: Seed;
  /** Gives a scene's sprites all one colour, so that only their shapes tell them apart. Default `false`. */
  oneColour?: boolean;
}

const MOST_SPRITES = 4;

/**
 * Multi-dSprites (Kabra et al.) by its published recipe: one to four of the grey sprites, each in a uniformly random colour,
 * on a ground of a random colour. Later sprites hide earlier ones. It has `segments`.
 * @example
 * const scenes = multiDSprites((await loadImages('dsprites')).images, { count: 3200 });
 */
export function multiDSprites(grey: ImageSet, options: MultiDSpritesOptions = {}): ImageSet {
  checkGrey('multiDSprites', grey);
  checkSettings('multiDSprites', options, { count: 'count', oneColour: [true, false], ...anyOf('seed') });
  const { count = grey.count, seed = 0, oneColour = false } = options;
  const [height, width] = grey.shape;
  return paintedScenes(count, [height, width], (index) => {
    const random = new Random(seed).fork('multi-dsprites', index);
    const sprites = 1 + random.integer(MOST_SPRITES);
    const colours = Array.from({ length: 1 + sprites }, () => random.fill(new Float32Array(3), 0, 1));
    const segments = new Uint8Array(height * width);
    for (let object = 1; object <= sprites; object++) {
      const sprite = grey.image(random.integer(grey.count));
      for (let pixel = 0; pixel < segments.length; pixel++) if (sprite[pixel] > 0.5) segments[pixel] = object;
    }
    return { segments, colours: oneColour ? colours.fill(colours[1], 1) : colours };
  });
}
