// Shared with the other @gsub packages. Not public: it may change in any release.
// A Workspace is memory for matrices, with a table of kernels that work in it. kernels/ has that table in plain
// JavaScript, and @gsub/wasm replaces it with faster twins.

export type { PatchKernels } from './kernels/patches.js';
export type { ArrayKernels } from './kernels/plain.js';
export {
  covarianceOf,
  dot,
  type Eigensystem,
  eigensystem,
  meanOf,
  projector,
  withLargestPositive,
} from './linear-algebra.js';
export { assertFinite, firstNonFinite, hashOf } from './scan.js';
export { type Matrix, provideKernels, roundUp, Workspace } from './workspace.js';
