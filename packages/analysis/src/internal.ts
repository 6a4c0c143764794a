// Shared with the other @gsub packages. Not public: it may change in any release.

export { type Guesses, guessLabels } from './discriminant.js';
export { squaredDistance } from './distances.js';
export { dot, eigensystem, meanOf, principalAxes, projector } from './linear-algebra.js';
export { fitLogistic, logitsOf, softmax } from './logistic.js';
export { approximateNeighbours } from './neighbours/approximate.js';
export { exactNeighbours, type NeighbourGraph } from './neighbours/graph.js';
export { MOST_LAID_OUT, mapOf } from './neighbours/map.js';
export { closeGroups, outlierScores } from './neighbours/oddities.js';
