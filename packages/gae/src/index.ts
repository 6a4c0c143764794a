export type { Stage } from './architecture.js';
export { ConvAutoencoder, type ConvAutoencoderConfig } from './conv-autoencoder.js';
export { type Encoding, GroupAutoencoder, type GroupAutoencoderConfig } from './group-autoencoder.js';
