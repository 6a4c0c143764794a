// Shared with the other @gsub packages. Not public: it may change in any release.
// The network (network/) gives each pixel a logit for being in an object, and a vector towards that object's middle, as Cellpose's does.
// learning/ makes those targets from masks, and applying/ runs it over a field of any size and follows the vectors to objects.

export { coverOf, doubtAbout } from './applying/doubts.js';
export { SPOT, seenIn, viewOf } from './applying/field-pose.js';
export { type Field, INTENSITY, normalised } from './applying/intensity.js';
export { objectsFrom } from './applying/objects.js';
export { fieldOutputs, type SegmentOptions, segmentField } from './applying/segment-field.js';
export { CROP, type Example, exampleOf, randomCrops, typicalDiameter } from './learning/crops.js';
export { f1Of, type Matches, matchObjects } from './matching.js';
export { HEAD, type Layer, type Ops, REACH, STRIDE, uNet } from './network/architecture.js';
export { Segmenter, type SegmenterConfig } from './network/segmenter.js';
export { shippedSegmenters } from './shipped.js';
