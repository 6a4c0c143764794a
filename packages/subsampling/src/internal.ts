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
export { FINDERS, finderOf } from './finders/catalogue.js';
export { groundOf } from './finders/mass.js';
export { blurTaps } from './finders/phi.js';
export { type Match, Matcher } from './finders/templates/matcher.js';
export { type AngleBank, angleAt } from './finders/templates/plane/angle-bank.js';
export { Resampler } from './finders/templates/resampler.js';
export { PARTS, RINGS, type Sampler } from './finders/templates/spectrum.js';
export { quantileOf } from './finders/templates/survey.js';
export { spherePoints } from './finders/templates/volume/harmonics.js';
export { anchorOf } from './frames/anchor.js';
export { assertFinite } from './frames/find-frames.js';
export { exactPart, isEuclidean, motionsOf } from './frames/frames.js';
export { splitFrames } from './frames/split-frames.js';
export { averageWindow } from './layers/average-window.js';
export { MAP_ROWS, type MapRowsAttrs, mapRows } from './ops/map-rows.js';
export { hasKernel, linear, reshape, runKernel, scoped } from './ops/ops.js';
export { fromTable, type RowMap, transposeRows } from './ops/row-map.js';
export { WARP, type WarpAttrs, warp } from './ops/warp.js';
export { boxPoints, neighbourTable, turnOffset, windowOffsets } from './ops/window.js';
