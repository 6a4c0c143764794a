// What the command line needs without loading TensorFlow.js. Not public: it may change in any release.

export { checkModelOptions } from '../kinds/catalogue.js';
export { BACKENDS, reportsTo } from './common.js';
export { MODEL_NAMES } from './models.js';
