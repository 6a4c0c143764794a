import { anyOf, type SettingRule } from '@gsub/support/internal';
import type { ImageSet, ImageShape } from '../image-set.js';
import type { Recipe } from '../source.js';
import type { SizeChoice } from './collection.js';
import type { Range } from './range.js';

/** How images were made ready for a model. It is plain JSON: store it, and pass it as `like` to treat new files alike. */
export interface Preparation {
  readonly shape: ImageShape;
  readonly alpha: boolean;
  /** The first image as it was stored. A remembered recipe, layout or range applies only to data of this kind. */
  readonly source: { readonly shape: ImageShape; readonly type: string };
  readonly range?: Range;
  /** Whether the range was given, not worked out. */
  readonly rangeGiven?: boolean;
  readonly recipe?: Recipe;
  readonly key?: string;
  readonly layout?: string;
}

export interface PrepareOptions {
  /** `'own'`, the default, keeps a size that all images share, and `'auto'` only a square one up to 128. Others become 64×64. */
  size?: number | SizeChoice;
  /** The stored values for black and white. `'auto'` takes the least and the greatest. Default: by the format, or worked out. */
  range?: Range | 'auto';
  /** Read only the first so many images. For a generator, how many to make. */
  count?: number;
  /** Prepare the images as an earlier call did. */
  like?: Preparation;
  /** Called with the number of images read so far. */
  onImage?: (count: number) => void;
  /** Ends the call with the signal's reason. */
  signal?: AbortSignal;
}

export const PREPARE_OPTIONS: Record<keyof PrepareOptions, SettingRule> = {
  ...anyOf('size', 'range', 'like', 'signal'),
  count: 'any',
  onImage: 'function',
};

export interface LoadedImages {
  readonly images: ImageSet;
  readonly preparation: Preparation;
  /** The file or folder that was read. A generator has none. */
  readonly path?: string;
  /** Each image's shape before it was fitted. */
  readonly originals: readonly ImageShape[];
  /** Files that could not be read, or are not images. */
  readonly skipped: readonly { readonly name: string; readonly reason: string }[];
  /** What was assumed, and the option that changes it. */
  readonly notes: readonly string[];
}
