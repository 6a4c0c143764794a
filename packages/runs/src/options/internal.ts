// What the command line needs without loading TensorFlow.js. Not public: it may change in any release.
export { BACKENDS, reportsTo } from './common.js';
export { checkModelOptions, MODEL_NAMES } from './models.js';
