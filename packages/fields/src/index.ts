export type { Origin } from './origins/origin.js';
export { type OriginOptions, originsOf } from './origins/origins.js';
