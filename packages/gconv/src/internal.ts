// Shared with the other @gsub packages. Not public: it may change in any release.
export { LIFTED_PHI, liftedPhi } from './lifted-phi.js';
export { checkConfig, checkImages, motionsOf } from './model-checks.js';
export { NORMALISE, NORMALISE_GRADIENTS, type NormaliseAttrs } from './normalisation.js';
export type { Plan } from './plan.js';
export { CONVOLVE, CONVOLVE_GRADIENTS, type ConvolveAttrs } from './run-plan.js';
export { TrunkGrid } from './trunk-grid.js';
