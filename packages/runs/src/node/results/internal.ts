// For the benchmarks. It may change in any release.
export { objectsOf } from './compare.js';
export { readExplored } from './stored-table.js';
