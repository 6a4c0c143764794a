// Shared with the other @gsub packages. Not public: it may change in any release.

export { anchorOf } from './anchor/anchor.js';
export { axesOf, isMirror, product, times, transposed } from './matrices.js';
export { type AnyGroup, exactPart, isEuclidean, motionsOf, onGrain } from './motions.js';
export { suitsCentred } from './templates/crowding.js';
export { type Match, Matcher } from './templates/matcher.js';
export { type AngleBank, angleAt } from './templates/plane/angle-bank.js';
export { Resampler } from './templates/resampler.js';
export { PARTS, RINGS, type Sampler } from './templates/spectrum.js';
export { quantileOf } from './templates/survey.js';
export { spherePoints } from './templates/volume/harmonics.js';
