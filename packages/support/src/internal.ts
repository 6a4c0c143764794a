// Shared with the other @gsub packages. Not public: it may change in any release.

export { displayBytes } from './display.js';
export { argMax, joinRows, mean, range, rowsOf, sizeOf } from './numbers.js';
export { pauser } from './pause.js';
export { assertFullPrecision } from './precision.js';
export { anyOf, checkSettings, pick, type SettingRule, UsageError } from './settings.js';
export { figure, plural, shortest } from './words.js';
