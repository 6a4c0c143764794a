export { type GeneratorOptions, multiSprites, type SceneOptions, sprites } from './generators.js';
export { type ImageBatch, ImageSet, type ImageShape, type ImageSource } from './image-set.js';
export { coloredDSprites, coloredFashionMnist } from './recipes.js';
export { fitImage } from './resize.js';
