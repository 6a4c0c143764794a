// Shared with the other @gsub packages. Not public: it may change in any release.

export { cell as csvCell, csvLine, needsMark } from './csv.js';
export { DataError } from './data-error.js';
export { displayBytes, flattened, projection } from './display.js';
export { shortest, writeShortest } from './float-text.js';
export { parseJson } from './json.js';
export { naturalOrder } from './natural-order.js';
export {
  argMax,
  groupBy,
  joinRows,
  mean,
  medianOf,
  nthLeast,
  range,
  rowsOf,
  sizeOf,
  spaced,
} from './numbers.js';
export { fromBase64, type Packed, pack, toBase64, unpack } from './packed.js';
export { pauser } from './pause.js';
export { peek } from './peek.js';
export { assertFullPrecision } from './precision.js';
export { anyOf, checkSettings, pick, type SettingRule, UsageError, withoutUndefined } from './settings.js';
export {
  boxPoints,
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
export { isFloat, quantile, sampleOf, type Values, zerosLike } from './values.js';
export { figure, listed, plural } from './words.js';
