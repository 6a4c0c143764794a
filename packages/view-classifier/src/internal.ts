// Shared with the other @gsub packages. Not public: it may change in any release.

export {
  fadeAt,
  PATCH,
  type Patch,
  patchOf,
  randomJitter,
  SOFTNESS,
  VIEW,
  VIEW_STEP,
  viewOf,
} from './steerable/patches.js';
export { blurMatrix, SPOTTING, spot } from './steerable/spotting.js';
export { gainFor, SteerableClassifier } from './steerable/steerable-classifier.js';
export { linearPart, ViewClassifier, type ViewClassifierConfig } from './view-classifier.js';
