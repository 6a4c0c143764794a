// Shared with the other @gsub packages. Not public: it may change in any release.
export { placeBuffers } from './arena.js';
export { current, isLive } from './live.js';
export { type Plan, providePlanner } from './planner.js';
export { boundCall } from './replayed.js';
export type { Schedule } from './schedule.js';
export type { KernelStep, Operand, Step } from './trace.js';
export { derived, derivedFromTensor, tensorFrom } from './tracer.js';
