export type { ImageShape, VolumeShape } from '@gsub/support/internal';
export type { ImageArray } from './arrays/in-memory.js';
export { type GeneratorOptions, multiSprites, type SceneOptions, sprites } from './generators/sprites.js';
export { type Columns, type ImageBatch, ImageSet, type ImageSource } from './image-set.js';
export { type MultiDSpritesOptions, multiDSprites } from './published/multi-dsprites.js';
export { coloredDSprites, coloredFashionMnist } from './published/recipes.js';
export { fitImage } from './steps/resize.js';
