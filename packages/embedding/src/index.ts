// describer.ts measures an object: its likeness to templates, and its texture, which has a file for images and one for volumes.
// learn-embedding.ts weighs those for a set, and embedder.ts applies the weights.
export { Embedder, type Embedding } from './embedder.js';
export { type EmbeddingOptions, learnEmbedding } from './learn-embedding.js';
