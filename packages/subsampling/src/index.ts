// A finder (finders/) says where each item is, and frames/ moves it to its canonical view and back. layers/ has the
// paper's subsampling, layer by layer, and checker/ measures any network's equivariance. All are made of ops/.

export type { ImageList, Templates } from '@gsub/poses';
export { learnTemplates, type TemplateOptions } from '@gsub/poses';
export type { AnyGroup } from '@gsub/poses/internal';
export {
  assertEquivariant,
  type CheckOptions,
  type EquivarianceError,
  measureEquivariance,
  type Network,
} from './checker/checker.js';
export { type FeatureMap, featureMap, type Like, type MapLike, move, type Signal } from './feature-map.js';
export { byTemplates } from './finders/by-templates.js';
export type { FinderName } from './finders/catalogue.js';
export { moments } from './finders/moments.js';
export { phi, salient } from './finders/phi.js';
export { byScore, type PoseFinder, strongest, type Views } from './finders/pose-finder.js';
export { centred, fromFrame, toFrame } from './frames/canonical-frame.js';
export { type FrameOptions, findFrames } from './frames/find-frames.js';
export type { Frames } from './frames/frames.js';
export { type WrapOptions, wrap } from './frames/wrap.js';
export { blurPool, polyphaseSample } from './layers/comparisons.js';
export { padTo } from './layers/pad.js';
export {
  type Cosets,
  moveSubsampled,
  type Subsampled,
  subsample,
  type UpsampleOptions,
  upsample,
} from './layers/subsample.js';
export type { Border } from './ops/window.js';
