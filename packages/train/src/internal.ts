// Shared with the other @gsub packages. Not public: it may change in any release.

export { FLATTEN, UNFLATTEN } from './flat.js';
export { constant, normalNoise } from './layers/constants.js';
export { SQUARED_ERROR } from './layers/losses.js';
export { SATURATE, saturate } from './layers/saturate.js';
export { localThreads } from './local-threads.js';
export { Mlp } from './meta-learning/mlp.js';
export {
  pointsFrom,
  type ReadPoints,
  readObservations,
  readPoints,
  shapedLike,
  toTensor,
} from './meta-learning/points.js';
export { checkObservedRange, drawSplit, generatedTasks } from './meta-learning/tasks.js';
export { ADAM_STEP, type AdamStep } from './optimiser.js';
export { decodeSafetensors } from './saving/safetensors.js';
export { configOf, formatConfig } from './saving/saved-model.js';
