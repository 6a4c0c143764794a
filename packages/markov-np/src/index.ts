export type { MarkovNeuralProcessConfig, NeuralProcessConfig } from './config.js';
export { type Family, type FamilyOptions, type Functions, randomFunctions } from './families.js';
export { GaussianProcess, type GaussianProcessConfig, type LineObservations } from './gaussian-process.js';
export { type Images, imageFunctions, pixelPlaces } from './images.js';
export { type DrawOptions, MarkovNeuralProcess, neuralProcess, type SampleOptions } from './process.js';
export { type PlayOptions, playWheel, type Regret, wheels } from './wheel.js';
