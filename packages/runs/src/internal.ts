// Shared with the site and the benchmarks. Not public: it may change in any release.
export { collect, mapImages, placeOf, take, takeRows, tensorOf, withTensor } from './jobs/batches.js';
