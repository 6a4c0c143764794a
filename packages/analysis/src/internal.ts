// Shared with the other @gsub packages. Not public: it may change in any release.
export { dot, eigensystem, meanOf, principalAxes, projector } from './linear-algebra.js';
export { fitLogistic, logitsOf, softmax } from './logistic.js';
export { exactNeighbours, type NeighbourGraph } from './neighbour-graph.js';
