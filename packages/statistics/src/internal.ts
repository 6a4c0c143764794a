// Shared with the other @gsub packages. Not public: it may change in any release.
// Objects become `profiles`, one for each replicate. A `contrast` of those is described by `intervals` and tested by `permutation`.
export { associationOf } from './association.js';
export { type Block, blocksOf, type Contrast, smallestP } from './contrast.js';
export { type DoseCurve, fitDoseCurve, responseAt } from './dose.js';
export { differenceOf, type Estimate, estimateDifference } from './intervals.js';
export { averageLinkage, type Merge } from './linkage.js';
export { deviationOf, pearson, varianceOf } from './moments.js';
export { type Feature, permutationTest, type TestResult } from './permutation.js';
export { profileOf, robustlyStandardised, type Summary } from './profiles.js';
export { averagePrecisions, chancePrecision, heldOutZPrime } from './quality.js';
export { studentQuantile } from './student.js';
