// Shared with the other @gsub packages. Not public: it may change in any release.

export { type BatchCorrection, batchCorrector, fitBatch } from './batches.js';
export { clusterRows, nearestPrototypes } from './clusters/clusters.js';
export { kMeans, NearestOf } from './clusters/prototypes.js';
export { finerLevels } from './clusters/tree.js';
export { squaredDistance } from './distances.js';
export { evened, leadingAxes, principalAxes } from './eigen.js';
export { type CountEstimate, estimateCounts, type HeldOut } from './labels/counts.js';
export {
  type Discriminant,
  type Guesses,
  guessLabels,
  probabilitiesOf,
  trainDiscriminant,
} from './labels/discriminant.js';
export { fitLogistic, logitsOf, softmax } from './labels/logistic.js';
export {
  graphOf,
  type Landmarks,
  landmarksAmong,
  MOST_LANDMARKS,
  placeOnMap,
} from './maps/landmarks.js';
export { fitMap } from './maps/umap.js';
export { mapByUmapJs } from './maps/umap-js.js';
export { approximateNeighbours } from './neighbours/approximate.js';
export { exactNeighbours, type NeighbourGraph } from './neighbours/graph.js';
export { closeGroups, outlierScores } from './neighbours/oddities.js';
