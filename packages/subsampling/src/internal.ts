// Shared with the other @gsub packages. Not public: it may change in any release.

export {
  assertLayout,
  isFeatureMap,
  layoutOf,
  like,
  MOVE,
  type MoveAttrs,
  mapLayout,
  mapShape,
} from './feature-map.js';
export { finderOf, IMAGE_FINDERS, type ImageFinderName } from './finders/catalogue.js';
export { groundOf, HISTOGRAM } from './finders/mass.js';
export { REFERENCE } from './finders/moments.js';
export { blurTaps } from './finders/phi.js';
export { findFramesIn } from './frames/find-frames.js';
export { splitFrames } from './frames/split-frames.js';
export { averageWindow } from './layers/average-window.js';
export { MAP_ROWS, type MapRowsAttrs, mapRows } from './ops/map-rows.js';
export { hasKernel, linear, reshape, runKernel, scoped } from './ops/ops.js';
export { fromTable, type RowMap, transposeRows } from './ops/row-map.js';
export { WARP, type WarpAttrs, warp } from './ops/warp.js';
export { neighbourTable, turningWindowTable, turnOffset, windowOffsets } from './ops/window.js';
