// For the other packages. It may change in any release.
export { unfitImage, unfitSegments } from '../resize.js';
export { dataSetNames, generatorNames } from './load-images.js';
export { RECIPES as recipeNames } from './source.js';
