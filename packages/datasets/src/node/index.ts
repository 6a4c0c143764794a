export type { LoadOptions } from '../load-options.js';
export type { Recipe, Split } from '../source.js';
export type { LoadedImages, Preparation } from '../steps/preparation.js';
export { loadImages } from './load-images.js';
export { readArray, type StoredArray } from './read-array.js';
export { type ArrayStream, encodeNpy, encodeNpz, encodePng } from './writers/encode.js';
