export { InvariantClassifier, type InvariantClassifierConfig } from './classifier.js';
export { type ConvolveOptions, convolve, lift, project, type ResampleOptions } from './convolve.js';
export { GroupConvolution, type LayerOptions, Lifting, Projection } from './layers.js';
export type { ImageShape } from './model-checks.js';
export { Normalisation, type NormalisationOptions } from './normalisation.js';
export { cosetPool, globalPool, groupPool, type Pooling, poolToSubgroup } from './pool.js';
export { EquivariantUNet, type EquivariantUNetConfig } from './unet.js';
