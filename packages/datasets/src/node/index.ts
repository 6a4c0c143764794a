import type { ImageShape, Shape } from '@gsub/support/internal';
import type * as steps from '../steps/preparation.js';

export type { LoadOptions } from '../load-options.js';
export type { Recipe, Split } from '../source.js';
export { loadImages } from './load-images.js';
export { readArray, type StoredArray } from './read-array.js';
export { type ArrayStream, encodeNpy, encodeNpz, encodePng } from './writers/encode.js';

/** What `loadImages` gives: the images, how they were prepared, and what was assumed or skipped. */
export interface LoadedImages<S extends Shape = ImageShape> extends steps.LoadedImages<S> {}
/** How images were made ready for a model. It is plain JSON: store it, and pass it as `like` to treat new files alike. */
export interface Preparation<S extends Shape = ImageShape> extends steps.Preparation<S> {}
