export { type ArrayStream, encodeNpy, encodeNpz, encodePng } from './encode.js';
export {
  dataSetNames,
  generatorNames,
  type LoadedImages,
  type LoadOptions,
  loadImages,
  type Preparation,
} from './load-images.js';
export { readArray, type StoredArray } from './read-array.js';
export { RECIPES as recipeNames, type Recipe, type Split } from './source.js';
