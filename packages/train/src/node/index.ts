export { fitRun, type RunOptions } from './fit-run.js';
export { type Metric, readConfig, readMetrics, readModel, saveModel } from './run-files.js';
export { workerThreads } from './worker-threads.js';
