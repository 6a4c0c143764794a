// Shared with the other @gsub packages. Not public: it may change in any release.

export { averageWindow } from './average-window.js';
export { isFeatureMap, layoutOf, like, MOVE, type MoveAttrs, mapLayout, mapShape } from './feature-map.js';
export { assertFinite, exactPart } from './find-frames.js';
export { MAP_ROWS, type MapRowsAttrs, mapRows } from './map-rows.js';
export { hasKernel, linear, reshape, runKernel, scoped } from './ops.js';
export { blurTaps } from './phi.js';
export { fromTable, type RowMap, transposeRows } from './row-map.js';
export { splitFrames } from './split-frames.js';
export { WARP, type WarpAttrs, warp } from './warp.js';
export { boxPoints, neighbourTable, turnOffset, windowOffsets } from './window.js';
