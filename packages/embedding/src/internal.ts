// Shared with the other @gsub packages. Not public: it may change in any release.
export { scaleOf } from './learn-embedding.js';
export { linearPart, ViewClassifier, type ViewClassifierConfig } from './view-classifier.js';
