// Shared with the other @gsub packages. Not public: it may change in any release.
export { SQUARED_ERROR } from './losses.js';
export { ADAM_STEP, type AdamStep } from './optimiser.js';
export { decodeSafetensors } from './safetensors.js';
export { SATURATE, saturate } from './saturate.js';
