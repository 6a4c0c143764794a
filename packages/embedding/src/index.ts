// describer.ts measures an object: its likeness to templates, its scattering transform and its outlines.
// learn-embedding.ts weighs those for a set, and embedder.ts applies the weights.
export { Embedder, type Embedding } from './embedder.js';
export { type EmbeddingOptions, learnEmbedding } from './learn-embedding.js';
