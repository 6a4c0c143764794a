export { MetaFunClassifier, type MetaFunClassifierConfig } from './classifier.js';
export type { DescentConfig, PredictOptions } from './descent.js';
export { MetaFun, type MetaFunConfig } from './metafun.js';
export { type EpisodeOptions, episodes, sinusoids } from './tasks.js';
