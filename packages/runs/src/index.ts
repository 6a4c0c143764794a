// training/ and explore/ make a run, and run.ts applies one, through jobs/ and report/. They see a model only as kinds/ presents it,
// and files only through `#host`, which is node/host.ts under Node and browser-host.ts elsewhere.

export { type Exploration, explore } from './explore/explore.js';
export type { Check } from './jobs/check.js';
export type { Codes } from './jobs/encode.js';
export type { Evaluation } from './jobs/evaluate.js';
export type { Images, Segments } from './jobs/images.js';
export type { Predictions } from './jobs/predict.js';
export type { Duplicates, Neighbours } from './jobs/similar.js';
export type { Result } from './jobs/task.js';
export type { JobName } from './kinds/network.js';
export { openRun, type RunSource } from './open-run.js';
export type { BackendName, Data, DataOptions, JobOptions, Progress, Watch } from './options/common.js';
export type { ExploreOptions } from './options/exploring.js';
export type { ModelName } from './options/models.js';
export type { CompareOptions, Comparison, Exported, ExportOptions } from './options/results.js';
export { compare, exportRun } from './results.js';
export type { Run } from './run.js';
export type { Training } from './training/outcome.js';
export { train } from './training/train.js';
export type { TrainOptions } from './training/train-options.js';
