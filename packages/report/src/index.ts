export type { Loss } from './loss-curve.js';
export type { Picture } from './picture.js';
export { type Cell, type Report, renderReport, type Section } from './report.js';
export type { Placed } from './thumbnail-map.js';
