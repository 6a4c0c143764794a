export type { Examples, TrainingData } from './examples.js';
export { type FitOptions, fit, type Progress } from './fit.js';
export { registerGradients } from './gradients/register.js';
export type { HostTensor, HostTensors } from './host-tensor.js';
export { Dense, type DenseOptions } from './layers/dense.js';
export { crossEntropy, meanSquaredError } from './layers/losses.js';
export type { Observations, Points, Prediction } from './meta-learning/points.js';
export type { TaskOptions } from './meta-learning/tasks.js';
export type { Batch, Blueprint, Objective, Trainable } from './model.js';
export type { OptimiserName } from './optimiser.js';
export { Parameters } from './parameters.js';
export {
  fetchModel,
  type ModelClass,
  type ModelFiles,
  parseModel,
  type RunConfig,
  restore,
  type SavedModel,
  serialiseModel,
} from './saving/saved-model.js';
export { type Schedule, warmCosine } from './schedule.js';
export type { Threads } from './threads.js';
export type { Checkpoint } from './trainer.js';
