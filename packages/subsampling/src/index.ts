export { centred, fromFrame, toFrame } from './canonical-frame.js';
export {
  assertEquivariant,
  type CheckOptions,
  type EquivarianceError,
  measureEquivariance,
  type Network,
} from './checker.js';
export { blurPool, polyphaseSample } from './comparisons.js';
export { type FeatureMap, featureMap, type Like, move, type Signal } from './feature-map.js';
export { type AnyGroup, type FrameOptions, type Frames, findFrames } from './find-frames.js';
export { moments } from './moments.js';
export { padTo } from './pad.js';
export { phi, salient } from './phi.js';
export { byScore, type PoseFinder, strongest, type Views } from './pose-finder.js';
export {
  type Cosets,
  moveSubsampled,
  type Subsampled,
  subsample,
  type UpsampleOptions,
  upsample,
} from './subsample.js';
export type { Border } from './window.js';
export { type WrapOptions, wrap } from './wrap.js';
