export { type GeneratorOptions, multiSprites, type SceneOptions, sprites } from './generators.js';
export { type ImageBatch, ImageSet, type ImageSource, type Shape } from './image-set.js';
export { coloredDSprites, coloredFashionMnist } from './recipes.js';
export { fitImage, unfitImage, unfitSegments } from './resize.js';
