export { type ArrayStream, encodeNpy, encodeNpz, encodePng } from './encode.js';
export {
  type LoadedImages,
  type LoadOptions,
  loadImages,
  type Preparation,
} from './load-images.js';
export { readArray, type StoredArray } from './read-array.js';
export type { Recipe, Split } from './source.js';
