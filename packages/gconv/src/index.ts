// ops/ has convolution and pooling as functions, layers/ gives them weights, and models/ puts those behind a pose.

export type { ImageShape, VolumeShape } from '@gsub/support/internal';
export { GroupConvolution, type LayerOptions, Lifting, Projection } from './layers/layers.js';
export { Normalisation, type NormalisationOptions } from './layers/normalisation.js';
export { InvariantClassifier, type InvariantClassifierConfig } from './models/classifier.js';
export type { PoseName } from './models/model-pose.js';
export { EquivariantUNet, type EquivariantUNetConfig } from './models/unet.js';
export { type ConvolveOptions, convolve, lift, project, type ResampleOptions } from './ops/convolve.js';
export { cosetPool, globalPool, groupPool, type Pooling, poolToSubgroup } from './ops/pool.js';
