// Shared with the other @gsub packages. Not public: it may change in any release.
export { useArrayKernels } from './load.js';
