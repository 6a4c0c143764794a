// Shared with the other @gsub packages. Not public: it may change in any release.
export { prepareImages } from './arrays/in-memory.js';
export { machineMemory, shrunk } from './arrays/limits.js';
export { prepareCells } from './generators/cells.js';
export type { AnySet } from './image-set.js';
export { LOAD_OPTIONS, type LoadOptions } from './load-options.js';
export { naturalOrder } from './natural-order.js';
export { connectedParts } from './objects/regions.js';
export { EmptyShard, type Hooks, type Picture, RECIPES as recipeNames } from './source.js';
export type { LoadedImages, Preparation } from './steps/preparation.js';
export { INTENSITIES } from './steps/preparation.js';
export { preparePictures } from './steps/prepare.js';
export { unfitImage, unfitSegments } from './steps/resize.js';
export { sidesOf } from './steps/shelf.js';
