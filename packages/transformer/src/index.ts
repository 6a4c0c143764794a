// weights.ts reads a model's file. vision-transformer.ts runs it by tfjs's ops on any backend, and encoder.ts by our kernels, on plain arrays.
export { type TransformerOptions, VisionTransformer } from './vision-transformer.js';
