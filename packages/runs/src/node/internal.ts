// Shared with the command line and the tools. Not public: it may change in any release.
export { chooseBackend } from '../backend.js';
export { fitEmbedding } from '../explore/fit-embedding.js';
export { segmenterHook } from '../fields/segmenter-hook.js';
export { openWithoutAutoencoder, preparationIn } from '../open-run.js';
export { POSE_HEADINGS } from '../poses.js';
export { trainBesideBaseline } from '../training/train.js';
export { exploreOnShards } from './explore-on-shards.js';
export { encodeShard, mergeShards, type ShardOptions, shardFolder } from './shards.js';
export { installedBindings } from './tensorflow.js';
export { publishedWeights } from './weights.js';
