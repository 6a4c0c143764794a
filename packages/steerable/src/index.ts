// A steerable map is an ordinary feature map on p4 or p4m, whose channels hold its fields as each of the grid's frames sees them
// (fields/). So a steerable convolution is a group convolution with a filter made from a basis (filters/), and is exact as that is.

export { FieldType } from './fields/field-type.js';
export {
  concatenate,
  fieldValues,
  restrict,
  type SteerableMap,
  steerableMap,
} from './fields/steerable-map.js';
export { SteerableConvolution, SteerableLifting, type SteerableOptions } from './layers/convolution.js';
export { pointwise, SteerableRelu } from './layers/nonlinearities.js';
export { SteerableNormalisation } from './layers/normalisation.js';
export { blur, fieldPool, globalFieldPool, windowMax } from './layers/pool.js';
