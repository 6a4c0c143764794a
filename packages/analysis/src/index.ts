export { assignClusters, type Clusters, findClusters } from './clusters/clusters.js';
export { principalCoordinates } from './components.js';
export { distance, type Neighbour, nearest, typicalDistance } from './distances.js';
export { duplicateGroups } from './duplicates.js';
export { umap } from './maps/umap.js';
export type { Vectors } from './vectors.js';
