// Shared with the other @gsub packages. Not public: it may change in any release.

export { connectedParts, MASK_KINDS, PLACES } from '@gsub/fields/internal';
export { naturalOrder } from '@gsub/support/internal';
export { picturesOf as picturesInMemory, prepareImages } from './arrays/in-memory.js';
export { machineMemory, shrunk } from './arrays/limits.js';
export { prepareCells } from './generators/cells.js';
export type { AnySet, Detail } from './image-set.js';
export { LOAD_OPTIONS, type LoadOptions } from './load-options.js';
export type { SegmenterId } from './source.js';
export {
  EmptyShard,
  type Extra,
  type Findings,
  type Hooks,
  type Original,
  type Picture,
  RECIPES as recipeNames,
  type Reading,
} from './source.js';
export { groundOf } from './steps/ground.js';
export type { LoadedImages, Preparation } from './steps/preparation.js';
export { INTENSITIES } from './steps/preparation.js';
export { preparePictures } from './steps/prepare.js';
export { unfitImage, unfitSegments } from './steps/resize.js';
export { scaledAlone } from './steps/scaled-alone.js';
export { sidesOf } from './steps/shelf.js';
export { stretchOf } from './steps/spacing.js';
export { type WholeField, wholeFields } from './steps/whole-fields.js';
