// Shared with the other @gsub packages. Not public: it may change in any release.

export { constant, normalNoise } from './constants.js';
export { SQUARED_ERROR } from './losses.js';
export { Mlp } from './mlp.js';
export { ADAM_STEP, type AdamStep } from './optimiser.js';
export { pointsFrom, type ReadPoints, readObservations, readPoints, shapedLike, toTensor } from './points.js';
export { decodeSafetensors } from './safetensors.js';
export { SATURATE, saturate } from './saturate.js';
export { checkSettings, type SettingRule } from './settings.js';
export { checkObservedRange, drawSplit, generatedTasks } from './tasks.js';
