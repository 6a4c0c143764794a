// Shared with the other @gsub packages. Not public: it may change in any release.

export { sampler } from './examples.js';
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
export type { Findings } from './model.js';
export { ADAM_STEP, type AdamStep } from './optimiser.js';
export { METRICS_FILE, type Metric, metricLines, STATE_FILE, stateFile } from './saving/checkpoint-files.js';
export { decodeAnyTensors, decodeSafetensors, safetensorsParts } from './saving/safetensors.js';
export { CONFIG_FILE, configOf, formatConfig, MODEL_FILE, stagedFiles } from './saving/saved-model.js';
export { TensorCollector, withTensors } from './saving/tensor-references.js';
export { trainingOf } from './saving/training-settings.js';
