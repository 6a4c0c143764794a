// Shared with the other @gsub packages. Not public: it may change in any release.
// `origins/` reads names, `masks/` and `outlines/` make labels of a segmentation, `objects/` finds and cuts out objects,
// and `measures/` measures them.
export { enlarged, mergeMasks, reductionOf } from './masks/fit-masks.js';
export { MASK_KINDS, type MaskKind, type MaskOptions, MaskSurvey } from './masks/kinds.js';
export { MaskLabeller } from './masks/mask-labeller.js';
export { byProductsAmong, isNamedMask } from './masks/mask-names.js';
export { mayPair, type Pair, pairMasks } from './masks/pair-masks.js';
export { labelsAsReleased } from './masks/released.js';
export { channelWords, describeGroups } from './measures/describe.js';
export { type MeasuredColumn, Measurements } from './measures/measurements.js';
export type { Field } from './measures/object-rows.js';
export { thresholdedObject } from './measures/threshold.js';
export { asOneObject, liesOnNothing, objectNames, silhouetteOf } from './objects/cut-objects.js';
export { cutOut } from './objects/cut-out.js';
export { type FindOptions, findObjects } from './objects/find.js';
export { connectedParts, type Part } from './objects/parts.js';
export { type Labels, type Region, regionsOf } from './objects/regions.js';
export { ObjectTally } from './objects/tally.js';
export { GUID } from './origins/namings.js';
export { type Origin, type ParsedName, PLACES, type Subject } from './origins/origin.js';
export { type OriginOptions, type ParsedNames, parseNames } from './origins/origins.js';
export { rowNumber, rowOf, wellAt, wellOf } from './origins/wells.js';
export { stemOf } from './origins/words.js';
export { cocoDrawings } from './outlines/coco.js';
export { geoJsonDrawings } from './outlines/geojson.js';
export { imageJDrawing, isImageJRoi } from './outlines/imagej.js';
export { type Drawing, drawOutlines, type Window } from './outlines/outline.js';
export type { Raster } from './raster.js';
