// Shared with the other @gsub packages. Not public: it may change in any release.

export {
  EPSILON as NORMALISE_EPSILON,
  NORMALISE,
  NORMALISE_GRADIENTS,
  type NormaliseAttrs,
} from './layers/normalisation.js';
export { ImageCache } from './models/image-cache.js';
export { checkConfig, checkImages } from './models/model-checks.js';
export {
  defaultGroup,
  ModelPose,
  packPoses,
  poseNames,
  storedPose,
  unpackPoses,
} from './models/model-pose.js';
export { TrunkGrid } from './models/trunk-grid.js';
export { FILTER_OPTIONS } from './ops/convolve.js';
export { LIFTED_PHI, liftedPhi } from './ops/lifted-phi.js';
export type { Plan } from './ops/plan.js';
export { orderFreeMean, sharedMax } from './ops/reductions.js';
export { CONVOLVE, CONVOLVE_GRADIENTS, type ConvolveAttrs } from './ops/run-plan.js';
