// Shared with the other @gsub packages. Not public: it may change in any release.
export { fastStages, paperStages } from './architecture.js';
export { codeOf, drawPosterior } from './latents.js';
export { Paint } from './paint.js';
export { Trunk } from './trunk.js';
