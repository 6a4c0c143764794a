// Shared with the other @gsub packages. Not public: it may change in any release.

export { csvLine, needsMark } from './csv.js';
export { displayBytes, flattened, projection } from './display.js';
export type { PatchKernels } from './kernels/patches.js';
export type { ArrayKernels } from './kernels/plain.js';
export { firstNonFinite, hashOf } from './kernels/scan.js';
export { type Matrix, provideKernels, roundUp, Workspace } from './kernels/workspace.js';
export { argMax, joinRows, mean, nthLeast, range, rowsOf, sizeOf } from './numbers.js';
export { type Packed, pack, toBase64, unpack } from './packed.js';
export { pauser } from './pause.js';
export { peek } from './peek.js';
export { assertFullPrecision } from './precision.js';
export { anyOf, checkSettings, pick, type SettingRule, UsageError } from './settings.js';
export {
  channelsOf,
  edgePoints,
  gridOf,
  type ImageShape,
  inThreeAxes,
  isVolume,
  nounOf,
  type Shape,
  shapeOn,
  type VolumeShape,
} from './shapes.js';
export { figure, plural, shortest } from './words.js';
