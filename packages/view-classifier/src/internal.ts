// Shared with @gsub/runs. Not public: it may change in any release.
export { linearPart, ViewClassifier, type ViewClassifierConfig } from './view-classifier.js';
