// Shared with the other @gsub packages. Not public: it may change in any release.
// `design` finds the replicates, `features` gives each its profile, and `outcome` sets a group against the control.
// `analysis` does that for all groups. `tables` and `report/` present it.
export { type Analysis, analyse } from './analysis.js';
export type { Condition, Gallery, Objects, Question } from './inputs.js';
export { FIGURE_FILE, reportOf } from './report/report.js';
export { sentencesOf } from './report/sentences.js';
export { tablesOf } from './tables.js';
