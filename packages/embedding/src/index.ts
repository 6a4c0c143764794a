// cutter.ts finds an object and cuts it out. Each file of blocks/ measures one kind of feature on that, and learns weights
// for them. learn-embedding.ts does so for a set, and embedder.ts applies the weights.
export { Embedder, type Embedding } from './embedder.js';
export { type EmbeddingOptions, learnEmbedding } from './learn-embedding.js';
