export type { Metric } from '../saving/checkpoint-files.js';
export { fitRun, type RunOptions } from './fit-run.js';
export { readConfig, readMetrics, readModel, saveModel } from './run-files.js';
export { workerThreads } from './worker-threads.js';
