// For the command and the benchmarks. It may change in any release.

export { viewRun } from '../view/view.js';
export { objectsOf } from './compare.js';
export { flatColumns } from './export.js';
export { readExplored } from './stored-table.js';
