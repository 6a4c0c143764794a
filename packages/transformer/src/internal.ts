// Shared with the other @gsub packages. Not public: it may change in any release.
export { Encoder, type Precision } from './encoder.js';
export { readWeights, type Weights } from './weights.js';
