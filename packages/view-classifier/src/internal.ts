// Shared with @gsub/runs. Not public: it may change in any release.

export { fadeAt, PATCH, SOFTNESS, VIEW, VIEW_STEP } from './steerable/patches.js';
export { blurMatrix, SPOTTING } from './steerable/spotting.js';
export { gainFor, SteerableClassifier } from './steerable/steerable-classifier.js';
export { linearPart, ViewClassifier, type ViewClassifierConfig } from './view-classifier.js';
